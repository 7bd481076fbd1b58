import type { Plan, Section } from './plan.js';
import type { SubcommandHead, FieldSpec } from '../spec.js';
import { keyForm } from '../../base/text/names.js';

/** The flat spellings of a nested key multiply at each level, and the first are the usual ones. */
const MAX_SPELLINGS = 16;

/** What a key can name. */
export type Target = FieldSpec | SubcommandHead;

/** Whether a key names a subcommand, as opposed to a field. */
export function isCommand(target: Target): target is SubcommandHead {
  return 'spec' in target;
}

const depthOf = ({ path }: FieldSpec): number => path.split('.').length;

/** The keys that an object may have at one section. */
export class KeyTable {
  private readonly exact = new Map<string, Target[]>();
  private readonly loose = new Map<string, Target[]>();
  /** The keys to suggest, each with its field. */
  readonly shown = new Map<string, Target>();
  /** The field that keeps unknown keys. */
  extra: FieldSpec | undefined;

  constructor(plan: Plan, section: Section) {
    // The class's own fields go first, so that they win over the flat names of nested ones.
    this.addFields(plan, section, [''], true);
    const owner = plan.chain.find(({ own }) => own === section);
    for (const command of owner?.command.subcommands ?? []) {
      for (const name of [command.name, ...command.aliases]) this.add(name, command, true);
      if (!command.hidden) this.shown.set(command.name, command);
    }
  }

  /** What the key names: exactly, or else in another letter case and with other `-` and `_`. */
  find(key: string): readonly Target[] {
    return this.exact.get(key) ?? this.loose.get(keyForm(key)) ?? [];
  }

  private addFields(
    plan: Plan,
    section: Section,
    prefixes: readonly string[],
    isOwn: boolean,
  ): void {
    for (const field of section.fields) {
      if (field.kind === 'extra') {
        if (prefixes.includes('')) this.extra ??= field;
        continue;
      }
      for (const prefix of prefixes)
        for (const key of field.keys) this.add(prefix + key, field, isOwn);
      if (!field.hidden) this.shown.set((prefixes[0] ?? '') + field.name, field);
    }
    for (const field of section.fields.filter(({ kind }) => kind === 'nested')) {
      const starts = [
        ...(field.flattened ? [''] : []),
        ...field.keys.flatMap((key) => [`${key}.`, `${key}-`]),
      ];
      const inner = prefixes.flatMap((prefix) => starts.map((start) => prefix + start));
      // Beyond one level, a flat key is spelled with dots throughout or with none.
      const consistent = inner.filter((prefix) => !prefix.includes('.') || !prefix.endsWith('-'));
      this.addFields(plan, plan.sectionAt(field.path), consistent.slice(0, MAX_SPELLINGS), false);
    }
  }

  private add(key: string, target: Target, isOwn: boolean): void {
    for (const [table, name] of [
      [this.exact, key],
      [this.loose, keyForm(key)],
    ] as const) {
      const targets = table.get(name) ?? [];
      const isTaken =
        !isOwn &&
        targets.some((other) => isCommand(other) || depthOf(other) < depthOf(target as FieldSpec));
      if (!isTaken && !targets.includes(target)) table.set(name, [...targets, target]);
    }
  }
}

const tables = new WeakMap<Section, KeyTable>();

/** The key table of a section, made when an object or a file first reaches it. */
export function keysOf(plan: Plan, section: Section): KeyTable {
  let table = tables.get(section);
  if (table === undefined) tables.set(section, (table = new KeyTable(plan, section)));
  return table;
}
