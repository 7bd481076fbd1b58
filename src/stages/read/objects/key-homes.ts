// Finds the other levels of a config at which an unknown key would have been known.

import type { Entry } from '../../../base/entries/entry.js';
import { givesOnlyText, isCommandLine, isKeyedByFile } from '../../../base/entries/origin.js';
import { keyForm } from '../../../base/text/names.js';
import type { Draft } from '../../../draft/draft.js';
import type { KeyHome } from '../../../draft/findings.js';
import type { Declarations } from '../../../spec/build/declarations.js';
import { someClass } from '../../../spec/build/search-classes.js';
import { isCommand, type Target } from '../../../spec/plan/names.js';
import type { Plan, Section } from '../../../spec/plan/plan.js';
import { targetsOfKey } from '../../../spec/plan/spellings.js';
import { recordPlansOf } from '../../../spec/plan/variants.js';
import { isSection, isSetByFiles } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Type } from '../../../types/type.js';

const MAX_HOMES = 3;

class HomeSearch {
  readonly homes: KeyHome[] = [];
  /** Each class of records is searched once, since it may hold itself. */
  private readonly seen = new Set<Plan>();
  private recordDepth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly key: string,
    private readonly entry: Entry,
  ) {}

  visitClass(plan: Plan, home: KeyHome): void {
    if (this.seen.has(plan)) return;
    this.seen.add(plan);
    this.visit(plan, plan.root, home);
  }

  private visit(plan: Plan, section: Section, home: KeyHome): void {
    // The keys of a flattened class have been found at its holder.
    const isOwnLevel = section.field?.flattened !== true;
    const targets = isOwnLevel ? targetsOfKey(plan, section, this.key) : [];
    if (targets.some((target) => this.isOffered(target))) this.homes.push(home);
    for (const field of section.fields) {
      if (!this.isOffered(field)) continue;
      const inner = field.flattened ? home : [...home, field.keys[0] ?? field.name];
      if (field.kind === 'nested') this.visit(plan, plan.sectionAt(field.path), inner);
      else if (!isSection(field)) this.visitRecords(field, field.type, inner);
    }
    if (section === plan.own) this.visitCommands(plan, home);
  }

  private isOffered(target: Target): boolean {
    if (target.hidden) return false;
    if (isCommand(target) || !isKeyedByFile(this.entry.origin)) return true;
    return isSetByFiles(target, this.recordDepth > 0);
  }

  private visitRecords(field: FieldSpec, type: Type, home: KeyHome): void {
    if (type.item !== undefined) return this.visitRecords(field, type.item, [...home, undefined]);
    // The key of another variant is at the right level already.
    const plans = field === this.draft.outer?.field ? [this.draft.plan.top] : recordPlansOf(type);
    this.recordDepth++;
    for (const plan of plans) this.visitClass(plan, home);
    this.recordDepth--;
  }

  /** Only a command that declares a field of this name is built. */
  private visitCommands(plan: Plan, home: KeyHome): void {
    const declaresKey = ({ fields }: Declarations): boolean =>
      [...fields.keys()].some((name) => keyForm(name) === keyForm(this.key));
    for (const head of plan.command.subcommands) {
      if (head.hidden || !head.class || !someClass(head.class, declaresKey, true)) continue;
      const child = plan.child(head);
      this.visit(child, child.own, [...home, head.name]);
    }
  }
}

/** The levels at which a key is known. A record that is given as a text of its own has only those inside it. */
export function homesOf(draft: Draft, key: string, entry: Entry): KeyHome[] {
  const isInText = isCommandLine(entry.origin) || givesOnlyText(entry.origin);
  const { top } = (isInText ? draft : draft.root).plan;
  const search = new HomeSearch(draft, key, entry);
  search.visitClass(top, []);
  return search.homes.slice(0, MAX_HOMES);
}
