import type { Plan } from '../../../spec/plan/plan.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { editDistance } from '../../../base/text/suggest.js';
import { toList } from '../../../base/values/shape.js';

/** A field's spellings multiply at each level of nesting, and the first are the usual ones. */
const MAX_SPELLINGS = 64;

const formOf = (name: string): string => name.replace(/[-_./]/g, '').toLowerCase();

/** The keys of a field from the root down, joined by dots. A subcommand's fields sit under its name. */
function keysOf(plan: Plan, field: FieldSpec): string[] {
  const holder = plan.sectionAt(field.owner).field;
  const command = plan.chain.find(({ own }) => own.field === field)?.command;
  const own = command
    ? [command.name, ...command.aliases]
    : [...field.keys, ...(field.flattened ? [''] : [])];
  const starts = holder === undefined ? [''] : keysOf(plan, holder);
  const keys = starts.flatMap((start) => own.map((key) => [start, key].filter(Boolean).join('.')));
  return keys.slice(0, MAX_SPELLINGS);
}

/** What the name of a file stands for: a field, or with `inside` a part of a deep one. */
export interface Named {
  readonly field: FieldSpec;
  readonly inside?: string;
}

/** The names that the files of a mounted folder may have. */
class FileNames {
  private readonly byForm = new Map<string, FieldSpec[]>();
  private readonly byName = new Map<string, FieldSpec>();

  constructor(private readonly plan: Plan) {
    for (const field of plan.fields) {
      if (field.kind === 'extra' || (isSection(field) && !field.nullable)) continue;
      const variables = [...field.env, ...toList(field.unsetBy?.variable)];
      for (const name of [...keysOf(plan, field), ...variables]) {
        const same = this.byForm.get(formOf(name)) ?? [];
        if (!same.includes(field)) this.byForm.set(formOf(name), [...same, field]);
        if (!this.byName.has(name)) this.byName.set(name, field);
      }
    }
  }

  /** The fields that a name may mean: one, or several if it is ambiguous. */
  private fieldsFor(name: string): readonly FieldSpec[] {
    const exact = this.byName.get(name.replaceAll('/', '.'));
    return exact === undefined ? (this.byForm.get(formOf(name)) ?? []) : [exact];
  }

  find(name: string): Named | undefined {
    const [field, rival] = this.fieldsFor(name);
    if (field !== undefined) return rival === undefined ? { field } : undefined;
    for (const { index } of [...name.matchAll(/[-_./]+/g)].reverse()) {
      const deep = this.fieldsFor(name.slice(0, index)).find((each) => each.deep);
      const inside = name
        .slice(index)
        .replace(/^[-_./]+/, '')
        .replaceAll('/', '__');
      if (deep !== undefined && inside !== '') return { field: deep, inside };
    }
    return undefined;
  }

  /** Whether a subfolder may hold a file that is read. */
  isWanted(folder: string): boolean {
    const isStart = [...this.byForm.keys()].some((form) => form.startsWith(formOf(folder)));
    return isStart || this.find(folder)?.inside !== undefined;
  }

  /** The keys that an unread name is one typo or one extension away from. */
  nearMisses(name: string): string[] {
    const typed = [formOf(name), formOf(name.replace(/\.\w{1,4}$|_FILE$/, ''))];
    const isNear = (form: string): boolean =>
      typed.some((each) => each === form || (form.length > 4 && editDistance(each, form, 1) <= 1));
    const fields = [...this.byForm].flatMap(([form, each]) => (isNear(form) ? each : []));
    const start = formOf(name.replace(/[./].*/, ''));
    for (const [form, each] of this.byForm)
      if (form.length > 4 && editDistance(start, form, 1) <= 1)
        fields.push(...each.filter(({ deep }) => deep));
    const shown = [...new Set(fields)].filter(({ hidden }) => !hidden);
    return shown.slice(0, 3).map((field) => keysOf(this.plan, field)[0] ?? field.path);
  }
}

/** The names that the files of a mounted folder may have, for the chosen commands. */
export function fileNamesOf(plan: Plan): FileNames {
  return new FileNames(plan);
}
