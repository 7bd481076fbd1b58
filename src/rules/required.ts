import { combined } from '../conditions/condition.js';
import { describeRequiredIf } from '../conditions/english.js';
import type { Draft } from '../draft/draft.js';
import { report } from '../draft/issues.js';
import { commandNames, nameOf } from '../draft/naming.js';
import { mainFlag, type FieldSpec } from '../spec/spec.js';
import { Judge } from './evaluate.js';
import { reportThrown } from './relations.js';
import { vocabularyOf } from './unmet.js';

function isMissing(draft: Draft, field: FieldSpec): boolean {
  return (
    draft.givenEntry(field) === undefined &&
    !draft.hasFailed(field) &&
    draft.configAt(field.owner) !== undefined
  );
}

/** `option --token (or set APP_TOKEN)`. */
function describeField(draft: Draft, field: FieldSpec): string {
  const name = nameOf(draft, field);
  const hasFlag = mainFlag(field) !== undefined;
  const [variable] = field.env;
  const alternative =
    variable === undefined || variable === name || draft.outer ? '' : ` (or set ${variable})`;
  if (draft.base !== undefined) return `key ${name}${alternative}`;
  if (field.kind === 'nested') return `options for ${field.path}`;
  const isShadowed = hasFlag && draft.plan.flags.get(field.label)?.field !== field;
  if (hasFlag) return `option ${name}${isShadowed ? ' before the command' : ''}${alternative}`;
  const { rest } = draft.plan;
  if (
    field.kind === 'positional' &&
    rest !== undefined &&
    draft.entries[rest.index] !== undefined
  ) {
    return `argument ${name} before the -- that starts ${rest.label}${alternative}`;
  }
  if (field.kind === 'positional' || field.kind === 'rest') return `argument ${name}${alternative}`;
  return `${variable === undefined ? 'key' : 'variable'} ${name}`;
}

function reportMissing(draft: Draft, field: FieldSpec, why = ''): void {
  draft.fail(field);
  if (field.kind === 'subcommand') {
    const message = `missing command${why}; expected ${commandNames(draft.plan)}`;
    report(draft, () => ({ code: 'missing-command', message, field }));
  } else {
    const message = `missing ${why === '' ? 'required ' : ''}${describeField(draft, field)}${why}`;
    report(draft, () => ({ code: 'missing-required', message, field }));
  }
}

/** Reports the required fields that no source gave. */
export function checkRequired(draft: Draft): void {
  for (const field of draft.plan.required) if (isMissing(draft, field)) reportMissing(draft, field);
}

/** Reports a field whose `@RequiredIf` holds, and that no source gave. */
export function checkRequiredIf(draft: Draft, field: FieldSpec): void {
  if (!isMissing(draft, field) || (field.kind === 'switch' && draft.values[field.index])) return;
  const judge = new Judge(draft, true);
  if (judge.holds(combined('anyOf', field.requiredIf))) {
    const reasons = field.requiredIf.filter((condition) => judge.holds(condition));
    reportMissing(
      draft,
      field,
      `, which is ${describeRequiredIf(reasons, vocabularyOf(draft, true))}`,
    );
  }
  reportThrown(judge, field);
}
