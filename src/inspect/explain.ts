import type { Draft } from '../draft/draft.js';
import { chainOf } from '../entries/chain.js';
import { fileLine, isInSecret, wordSuffix } from '../wording/places.js';
import { configAt, type Built } from '../draft/built.js';
import { provenanceOf } from './provenance.js';
import { displayValue } from '../types/display/display.js';
import { isInside, pathFrom, type FieldSpec } from '../spec/spec.js';
import { excerpt, escapeControls } from '../text/quoting/quote.js';
import { displayWidth, padding } from '../text/layout/width.js';
import { MASK } from '../text/english.js';
import type { Entry } from '../entries/entry.js';

/** A value wider than this does not push the other rows' sources to the right. */
const WIDEST_COLUMN = 44;

function sourceName(draft: Draft, field: FieldSpec, entry: Entry): string {
  const { kind, variable, path = '', by } = entry.source;
  if (kind === 'argv') return `argv ${field.label}${wordSuffix(entry)}`;
  if (kind === 'env') return `env ${variable}`;
  if (kind === 'file')
    return fileLine(path, entry.at) + (variable === undefined ? '' : ` ${variable}`);
  return by === undefined ? kind : `implied by ${draft.plan.fieldAt(by.path).label}`;
}

function valueText({ draft, values }: Built, field: FieldSpec): string {
  const value = values[field.index];
  if (value === undefined) return '(not set)';
  const chosen = draft.plan.chain.find(({ own }) => own.field === field);
  if (chosen !== undefined) return chosen.command.name;
  return field.secret || isInSecret(draft) ? MASK : excerpt(displayValue(field.type, value), 500);
}

function rowOf(built: Built, field: FieldSpec, from: string): string[] {
  const { draft } = built;
  // One entry for each source, the highest first.
  const layers = chainOf(draft.entries[field.index])
    .reverse()
    .filter((entry, at, all) => entry.source.rank !== all[at - 1]?.source.rank);
  const names = layers.map((entry) => sourceName(draft, field, entry));
  if (names.length === 0 || field.default !== undefined) names.push('default');
  const used = field.merge ? names.length : 1;
  return [
    pathFrom(from, field),
    valueText(built, field),
    names.slice(0, used).join(' + '),
    names.slice(used).join(', '),
  ].map(escapeControls);
}

const HEADINGS = ['Field', 'Value', 'Source', 'Overrides'];

function tableOf(rows: readonly (readonly string[])[]): string {
  const widths = HEADINGS.map(() => 0);
  for (const row of rows) {
    for (const [column, width] of row.map(displayWidth).entries())
      if (width <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] ?? 0, width);
  }
  const lineOf = (row: readonly string[]): string =>
    row.map((cell, column) => cell + padding(cell, widths[column] ?? 0)).join('  ');
  return rows.map((row) => `${lineOf(row).trimEnd()}\n`).join('');
}

/** A table of each field, its value, its source and the sources that it overrode. Secrets are masked. */
export function explain(config: object): string {
  const { built, section } = provenanceOf('explain', config);
  const isListed = (field: FieldSpec): boolean =>
    isInside(field, section.path) &&
    configAt(built, field.owner) !== undefined &&
    (field.kind !== 'nested' || built.values[field.index] === undefined);
  const fields = built.draft.plan.fields.filter(isListed);
  return tableOf([HEADINGS, ...fields.map((field) => rowOf(built, field, section.path))]);
}
