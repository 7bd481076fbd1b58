import type { Draft } from '../draft/draft.js';
import { chainOf } from '../values/chain.js';
import { fileLine, isInSecret, wordSuffix } from '../draft/naming.js';
import { provenanceOf } from '../draft/provenance.js';
import { displayValue } from '../spec/display.js';
import { isInside, pathFrom, type FieldSpec } from '../spec/spec.js';
import { excerpt, escapeControls } from '../text/quote.js';
import { displayWidth, padding } from '../text/width.js';
import { MASK } from '../text/mask.js';
import type { Entry } from '../values/entry.js';

/** A value wider than this does not push the other rows' sources to the right. */
const WIDEST_COLUMN = 44;

function sourceName(draft: Draft, field: FieldSpec, entry: Entry): string {
  const { kind, variable, path, by } = entry.source;
  if (kind === 'argv') return `argv ${field.label}${wordSuffix(entry)}`;
  if (kind === 'env') return `env ${variable}`;
  if (kind === 'file')
    return fileLine(path!, entry.at) + (variable === undefined ? '' : ` ${variable}`);
  return kind === 'implied' ? `implied by ${draft.plan.byPath.get(by!.path)!.label}` : kind;
}

function valueText(draft: Draft, field: FieldSpec): string {
  const value = draft.values[field.index];
  if (value === undefined) return '(not set)';
  if (field.kind === 'subcommand')
    return draft.plan.chain.find(({ own }) => own.field === field)!.command.name;
  return field.secret || isInSecret(draft) ? MASK : excerpt(displayValue(field.type, value), 500);
}

function rowOf(draft: Draft, field: FieldSpec, from: string): string[] {
  // One entry for each source, the highest first.
  const layers = chainOf(draft.entries[field.index])
    .reverse()
    .filter((entry, at, all) => entry.source.rank !== all[at - 1]?.source.rank);
  const names = layers.map((entry) => sourceName(draft, field, entry));
  if (names.length === 0 || field.default !== undefined) names.push('default');
  const used = field.merge ? names.length : 1;
  return [
    pathFrom(from, field),
    valueText(draft, field),
    names.slice(0, used).join(' + '),
    names.slice(used).join(', '),
  ].map(escapeControls);
}

/** A table of each field, its value, its source and the sources that it overrode. Secrets are masked. */
export function explain(config: object): string {
  const { draft, section } = provenanceOf('explain', config);
  const isListed = (field: FieldSpec): boolean =>
    isInside(field, section.path) &&
    draft.configAt(field.owner) !== undefined &&
    (field.kind !== 'nested' || draft.values[field.index] === undefined);
  const rows = [
    ['Field', 'Value', 'Source', 'Overrides'],
    ...draft.plan.fields.filter(isListed).map((field) => rowOf(draft, field, section.path)),
  ];
  const widths = rows[0]!.map((_, at) =>
    Math.max(
      ...rows.map((row) => displayWidth(row[at]!)).filter((width) => width <= WIDEST_COLUMN),
    ),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, at) => cell + padding(cell, widths[at]!))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
