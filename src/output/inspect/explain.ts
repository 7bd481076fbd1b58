import { chainOf } from '../../base/entries/chain.js';
import { isUnsetting, type Entry } from '../../base/entries/entry.js';
import { MASK } from '../../base/text/english.js';
import { escapeControls, excerpt } from '../../base/text/quote.js';
import { displayWidth, padding } from '../../base/text/width.js';
import { configAt, type Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { isInside, pathFrom } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { provenanceOf } from '../../stages/freeze/provenance.js';
import { displayBound } from '../wording/display.js';
import { maskVariables } from '../wording/masking.js';
import { fileLine, wordSuffix, nameOf } from '../wording/places.js';
import { historyOf, leavesOf, wholeLeafOf, type Leaf } from './leaves.js';

/** A value wider than this does not push the other rows' sources to the right. */
const WIDEST_COLUMN = 44;

function nameOfCause(draft: Draft, path: string): string {
  const field = draft.plan.fieldAt(path);
  return draft.options.isWordless ? nameOf(draft, field) : field.label;
}

function sourceName(draft: Draft, field: FieldSpec, entry: Entry): string {
  const { origin } = entry;
  switch (origin.kind) {
    case 'argv':
      return `argv ${isUnsetting(entry) && field.nullable ? draft.words[entry.word] : field.label}${wordSuffix(entry)}`;
    case 'provider':
      return `provider ${origin.name}`;
    case 'env':
      return `env ${origin.variable}`;
    case 'dotenv':
      return `${fileLine(origin.file.path, entry.line)} ${origin.variable}`;
    case 'file':
    case 'mounted':
      return fileLine(origin.file.path, entry.line);
    case 'implied':
      return `implied by ${nameOfCause(draft, origin.by.path)}`;
    default:
      return origin.kind;
  }
}

function valueText({ value, type, isSecret }: Leaf): string {
  if (value === undefined) return '(not set)';
  if (value === null) return 'null';
  return isSecret ? MASK : excerpt(displayBound(type, value), 500);
}

/** The names of the sources, highest first, each once. */
function sourceNames(draft: Draft, field: FieldSpec, entries: readonly Entry[]): string[] {
  const firsts = entries.filter((entry, at) => entry.origin.rank !== entries[at - 1]?.origin.rank);
  return firsts.map((entry) => maskVariables(draft, sourceName(draft, field, entry)));
}

/**
 * Returns a row for each leaf of a deep field. A secret gets one row, because its keys are secret
 * too.
 */
function leafRows(draft: Draft, field: FieldSpec, path: string, leaf: Leaf): string[][] {
  const leaves = leaf.isSecret ? [] : [...leavesOf(leaf)];
  if (leaves.length > 0)
    return leaves.flatMap(([key, inner]) =>
      leafRows(draft, field, `${path}.${excerpt(key)}`, inner),
    );
  const [source = 'default', ...overridden] = sourceNames(draft, field, historyOf(leaf));
  return [[path, valueText(leaf), source, overridden.join(', ')]];
}

function rowsOf(built: Built, field: FieldSpec, from: string): string[][] {
  const { draft } = built;
  const path = pathFrom(from, field);
  const whole = {
    ...wholeLeafOf(built, field),
    isSecret: draft.isSecret(field) || draft.isInSecret,
  };
  if (field.deep && whole.value !== null) return leafRows(draft, field, path, whole);
  const names = sourceNames(draft, field, chainOf(draft.entryOf(field)).reverse());
  if (names.length === 0 || field.default !== undefined) names.push('default');
  const used = field.merge && whole.value !== null ? names.length : 1;
  const chosen = draft.plan.chain.find(({ own }) => own.field === field);
  const value = chosen?.command.name ?? valueText(whole);
  return [[path, value, names.slice(0, used).join(' + '), names.slice(used).join(', ')]];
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
    (field.kind !== 'nested' || configAt(built, field.path) === undefined);
  const fields = built.draft.plan.fields.filter(isListed);
  const rows = fields.flatMap((field) => rowsOf(built, field, section.path));
  return tableOf([HEADINGS, ...rows.map((row) => row.map(escapeControls))]);
}
