import { chainOf } from '../../base/entries/chain.js';
import { defaultEntry, withRaw, type Entry } from '../../base/entries/entry.js';
import { isVariable } from '../../base/entries/origin.js';
import { compareRanks } from '../../base/entries/rank.js';
import { Refusal } from '../../base/errors/refusal.js';
import { MASK, listOf } from '../../base/text/english.js';
import { variableCase, kebabCase } from '../../base/text/names.js';
import { excerpt } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import type { Unmet, Finding } from '../../draft/findings.js';
import { shownValue } from '../../draft/shown.js';
import {
  describeConflict,
  describeConstraint,
  describeDependsOn,
  describeRequiredIf,
  type Vocabulary,
} from '../../spec/conditions/english.js';
import { visibleNames } from '../../spec/plan/plan.js';
import { holdsMany, isSection, keyOf, separatorOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { leadingHint } from './argv.js';
import { displayBound } from './display.js';
import { userText } from './masking.js';
import { missingAdvice, describeMissing } from './missing.js';
import {
  givenNameOf,
  isConcealed,
  nameOf,
  placeOf,
  ruleNameOf,
  commandList,
  wordSuffix,
} from './places.js';
import { invalidValue } from './values.js';
import type { Wording } from './words.js';

/** Names fields with `name`, and shows their values unless they are secret. */
function vocabularyOf(draft: Draft, name: typeof nameOf): Vocabulary {
  return {
    name: (path) => name(draft, draft.plan.fieldAt(path)),
    value(path, value) {
      const field = draft.plan.fieldAt(path);
      if (isConcealed(draft, field) && value !== undefined) return MASK;
      return excerpt(displayBound(field.type, shownValue(draft, field, value)));
    },
  };
}

function stateOf(names: ReadonlySet<string>, state: string): string[] {
  if (names.size === 0) return [];
  return [`${listOf([...names], 'and')} ${names.size === 1 ? 'is' : 'are'} ${state}`];
}

/**
 * Says which parts of a failed condition are unmet, such as `; --b is missing`. Returns `''` if the
 * user gave none of its fields, because the rule itself then says enough.
 */
function describeUnmet(draft: Draft, values: readonly unknown[], unmet: Unmet): string {
  if (unmet.isUntouched) return '';
  const words = vocabularyOf(draft, ruleNameOf);
  const [given, missing, facts] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { condition, holds } of unmet.causes) {
    if (condition.kind === 'given') {
      (holds ? given : missing).add(words.name(condition.field));
    } else if (condition.kind === 'is') {
      const value = values[draft.plan.fieldAt(condition.field).index];
      const shown = value === undefined ? 'not given' : words.value(condition.field, value);
      facts.add(`${words.name(condition.field)} is ${shown}`);
    } else if (condition.kind === 'when') {
      facts.add(holds ? condition.description : `it is not the case that ${condition.description}`);
    }
  }
  return `; ${[...stateOf(given, 'given'), ...stateOf(missing, 'missing'), ...facts].join(', and ')}`;
}

/**
 * Returns the entry to show for a value that a validator refused. For a collection or a default, it
 * is a new entry that holds the whole final value as text.
 */
function entryToBlame(draft: Draft, field: FieldSpec, value: unknown): Entry {
  const entry = draft.entryOf(field);
  if (entry !== undefined && !entry.ready && !holdsMany(field)) return entry;
  return withRaw(
    entry ?? defaultEntry(value),
    displayBound(field.type, shownValue(draft, field, value)),
  );
}

/** The present name of a field, in the terms of the source that has used an old one. */
function presentNameOf(
  draft: Draft,
  { field, entry, flag, member }: Finding<'former-name'>,
): string {
  if (member !== undefined) {
    // An entry with a key stands in the JSON of a variable, and not in its name.
    const isInVariableName = isVariable(entry.origin) && entry.key === '';
    return `the name ${isInVariableName ? variableCase(kebabCase(member.name)) : member.name}`;
  }
  if (flag !== undefined && field.unsetBy?.long !== undefined) return `--no-${field.unsetBy.long}`;
  if (flag !== undefined) return flag.negated ? field.label.replace('--', '--no-') : field.label;
  const { origin } = entry;
  const [variable = field.unsetBy?.variable] = field.env;
  if (!isVariable(origin) || draft.outer !== undefined)
    return draft.outer === undefined ? keyOf(draft.plan.command, field) : field.path;
  if (variable === undefined) return nameOf(draft, field);
  if (origin.inside !== undefined) return variable + separatorOf(field) + origin.inside;
  return origin.contentOf === undefined ? variable : `${variable}_FILE`;
}

/** Whether the source of an entry under an old name has set the field under its new name too. */
function isOverruled(draft: Draft, { field, entry }: Finding<'former-name'>): boolean {
  const { rank } = entry.origin;
  const isNewer = ({ origin }: Entry): boolean =>
    origin.rank.age < rank.age && compareRanks({ ...origin.rank, age: rank.age }, rank) === 0;
  return !field.merge && chainOf(draft.entryOf(field)).some(isNewer);
}

export const RULE_WORDS: Wording<'rules'> = {
  missing({ field, reasons }, draft, plan) {
    const rule = reasons && describeRequiredIf(reasons, vocabularyOf(draft, ruleNameOf));
    const why = rule === undefined ? '' : `, which is ${rule}`;
    const advice = missingAdvice(draft, field);
    if (field.kind === 'subcommand') {
      const message = `missing command${why}${leadingHint(draft, plan) || `; expected ${commandList(visibleNames(plan))}`}`;
      return { code: 'missing-command', message: message + advice, field };
    }
    const message = `missing ${why === '' ? 'required ' : ''}${describeMissing(draft, field)}${why}`;
    return { code: 'missing-required', message: message + advice, field };
  },

  'depends-on'({ field, unmet, values }, draft) {
    const rule = describeDependsOn(field.dependsOn, vocabularyOf(draft, nameOf));
    const message = `${givenNameOf(draft, field)} ${rule}${describeUnmet(draft, values, unmet)}`;
    return { code: 'depends-on', message, field, entry: draft.givenEntry(field), isUnmarked: true };
  },

  conflict({ field, held }, draft) {
    const message = `${givenNameOf(draft, field)} ${describeConflict(held, vocabularyOf(draft, ruleNameOf))}`;
    return { code: 'conflict', message, field, entry: draft.givenEntry(field), isUnmarked: true };
  },

  constraint({ constraint, unmet, values }, draft) {
    const rule = describeConstraint(constraint.condition, vocabularyOf(draft, nameOf));
    const message = constraint.message ?? rule + describeUnmet(draft, values, unmet);
    return { code: 'constraint', message, field: draft.plan.byPath.get(constraint.owner) };
  },

  'when-threw': ({ thrown, field, values }, draft) => ({
    code: 'constraint',
    message: `a rule could not be checked: ${userText(draft, values, thrown)}`,
    field,
  }),

  'failed-validator'({ field, refusal, values }, draft) {
    const reason = 'it did not pass its check';
    if (!isSection(field)) {
      const entry = entryToBlame(draft, field, values[field.index]);
      return invalidValue(
        draft,
        field,
        entry,
        new Refusal({ thrown: refusal.thrown, returned: refusal.returned, reason }),
        values,
      );
    }
    const said = userText(draft, values, refusal.thrown ?? refusal.returned ?? reason);
    return {
      code: 'invalid-value',
      message: field.error ?? `invalid ${field.path}: ${said}`,
      field,
    };
  },

  'derive-threw': ({ field, thrown, values }, draft) => ({
    code: 'invalid-value',
    message: `the default of ${nameOf(draft, field)} could not be worked out: ${
      isConcealed(draft, field)
        ? 'the reason is hidden, as it may show a secret'
        : userText(draft, values, thrown)
    }; give it a value`,
    field,
  }),

  'failed-group'({ group, refusal, values }, draft) {
    const said = refusal.thrown ?? refusal.returned;
    const message =
      said === undefined
        ? `the values of "${group.name}" do not fit together`
        : userText(draft, values, said);
    return { code: 'constraint', message, field: draft.plan.byPath.get(group.owner) };
  },

  'deprecated-command': ({ command: { path, deprecated }, entry }, draft) => ({
    code: 'deprecated',
    message: `the command ${path.slice(path.length > 1 ? 1 : 0).join(' ')} is deprecated${deprecated === '' ? '' : `: ${deprecated}`}`,
    field: draft.plan.chain[path.length - 1]?.own.field,
    entry,
  }),

  'former-name'(finding, draft) {
    const { field, entry, flag } = finding;
    const name = flag === undefined ? placeOf(draft, field, entry) : flag.name + wordSuffix(entry);
    const outcome = isOverruled(draft, finding) ? ', which is given too, and wins' : '';
    return {
      code: 'deprecated',
      message: `${name} is deprecated: use ${presentNameOf(draft, finding)}${outcome}`,
    };
  },

  deprecated({ field, entry }, draft) {
    const name = isSection(field) ? givenNameOf(draft, field) : placeOf(draft, field, entry);
    const message = `${name} is deprecated${field.deprecated === '' ? '' : `: ${field.deprecated}`}`;
    return { code: 'deprecated', message, field, entry };
  },
};
