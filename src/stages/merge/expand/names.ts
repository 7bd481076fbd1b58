import { MAX_DEPTH, MAX_FILE_BYTES } from '../../../base/errors/limits.js';
import { variableIn } from '../../../base/runtime/environment.js';
import type { VariableLog } from '../../../draft/session.js';
import type { Assignment } from '../../../files/formats/dotenv.js';
import { stopExpansion, fillIn } from '../../../files/formats/placeholders.js';

/** A text with its placeholders filled in, and the variables that gave it text. */
export interface ExpandedText {
  readonly text: string;
  readonly names: ReadonlySet<string>;
}

/**
 * The limit on all expanded text together. Each value is also limited to the size of a file, but
 * many such values could still fill the heap.
 */
const MAX_TOTAL = 16 * MAX_FILE_BYTES;

/** Fills placeholders from the environment, and then from the `.env` files, whose own values may have some. */
export class Names {
  /** The assignments of each name, lowest first. */
  private readonly assigned = new Map<string, Assignment[]>();
  private readonly filled = new Map<Assignment, ExpandedText>();
  private total = 0;

  constructor(private readonly variables: VariableLog) {
    for (const assignment of variables.assignments) {
      const same = this.assigned.get(assignment.name) ?? [];
      same.push(assignment);
      this.assigned.set(assignment.name, same);
    }
  }

  /**
   * Fills in the placeholders of a text. For a value in a `.env` file, `variable` is its own name.
   */
  fill(text: string, variable?: string): ExpandedText {
    const own = this.assigned.get(variable ?? '')?.findLast(({ value }) => value === text);
    return this.fillWithin(text, own === undefined ? [] : [own]);
  }

  /** The text of a variable that has been used. */
  textOf(name: string): string | undefined {
    const fromEnv = variableIn(this.variables.env, name);
    if (typeof fromEnv === 'string') return fromEnv;
    const last = this.assigned.get(name)?.at(-1);
    return last && (this.filled.get(last)?.text ?? last.value);
  }

  private fillWithin(text: string, open: readonly Assignment[]): ExpandedText {
    if (this.total > MAX_TOTAL) stopExpansion('too-large');
    const names = new Set<string>();
    const result = fillIn(text, (name, addsText) => {
      const found = this.lookUp(name, open);
      if (addsText && found?.text) for (const used of [name, ...found.names]) names.add(used);
      return found?.text;
    });
    this.total += result.length + names.size;
    return { text: result, names };
  }

  private lookUp(name: string, open: readonly Assignment[]): ExpandedText | undefined {
    const fromEnv = variableIn(this.variables.env, name);
    if (['string', 'number', 'boolean'].includes(typeof fromEnv))
      return { text: String(fromEnv), names: new Set() };
    // As in a shell, `A=${A}:more` takes the assignment before its own.
    const same = this.assigned.get(name) ?? [];
    const current = open.at(-1);
    const assignment = current?.name === name ? same[same.indexOf(current) - 1] : same.at(-1);
    return assignment && this.valueOf(assignment, open);
  }

  private valueOf(assignment: Assignment, open: readonly Assignment[]): ExpandedText {
    if (assignment.quote === "'") return { text: assignment.value, names: new Set() };
    if (open.includes(assignment)) {
      const circle = [...open.slice(open.indexOf(assignment)), assignment];
      stopExpansion(
        'cycle',
        circle.map(({ name }) => name),
      );
    }
    if (open.length >= MAX_DEPTH) stopExpansion('too-deep');
    const filled =
      this.filled.get(assignment) ?? this.fillWithin(assignment.value, [...open, assignment]);
    this.filled.set(assignment, filled);
    return filled;
  }
}
