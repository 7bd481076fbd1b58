import { choicesOf, leafType } from '../../types/type.js';
import { mergingMistakeOf } from './merging.js';
import { throwMistake } from '../mistake.js';
import { holdsMany } from '../queries.js';
import type { FieldSpec } from '../spec.js';

function mistakeOf(field: FieldSpec): string | undefined {
  const { arity, type } = field;
  const takesMany = arity === 'rest' || arity.max > 1;
  if (takesMany && !holdsMany(field))
    return 'its arity takes several words; give it a list, set or map type, such as [String]';
  if (takesMany && field.attachedOnly) return 'attachedOnly takes one word; remove it or the arity';
  if (arity !== 'rest' && arity.min === 0 && field.bare === undefined && !holdsMany(field)) {
    return 'its arity allows no word; add bare to say what the value is then';
  }
  if (field.deep || field.derive !== undefined || field.nullable) {
    const mistake = mergingMistakeOf(field);
    if (mistake !== undefined) return mistake;
  }
  if (field.merge && !field.deep && !holdsMany(field))
    return 'merge is for a list, set or map; remove it';
  if (field.sweep && holdsMany(field))
    return 'a swept option holds one value in each config; give it the type of one item';
  if (field.repeat !== undefined && (type.kind === 'list' || type.kind === 'set')) {
    return 'the repeats of a list accumulate; remove repeat, or bound the list with max';
  }
  if (
    field.configFile &&
    (type.kind === 'map' || !['string', 'path'].includes(leafType(type).kind))
  ) {
    return 'a @ConfigFile is a string or a list of strings';
  }
  if (field.configFile && field.transforms.length > 0)
    return 'a @ConfigFile is read before any @Transform runs; remove the @Transform';
  if (field.optional && field.default !== undefined)
    return 'an optional switch is undefined when absent; remove its initial value, or optional';
  const stray = Object.keys(field.choiceHelp ?? {}).find((name) => !choicesOf(type).includes(name));
  if (stray !== undefined) return `its choiceHelp names "${stray}", which is none of its choices`;
  if (field.prompt && field.count)
    return 'a counted switch is no question of yes or no; remove prompt, or count';
  return undefined;
}

/** Checks that the options of a field fit its type and each other. */
export function checkFieldOptions(field: FieldSpec): void {
  const mistake = mistakeOf(field);
  if (mistake !== undefined) throwMistake(field.declaredAt, mistake);
}
