import { DefinitionError } from '../../base/errors/errors.js';
import type { ConfigClass, Properties } from '../../base/values/shape.js';

/** One use of a decorator, as the user wrote it. The spec judges it later. */
export interface Use {
  readonly decorator: string;
  readonly args: readonly unknown[];
  /** The member that it stands on; absent on the class itself. */
  readonly member?: string | symbol;
  /** What the member is, when it is not a public instance field. */
  readonly misplaced?: string;
  /** Under legacy decorators, the object that holds the field's reflected type. */
  readonly prototype?: object;
}

// A registered symbol, so that a class decorated by a second copy of the package can be read.
const USES = Symbol.for('optbind.uses');

// tsc hands standard decorators their `metadata` only if this symbol exists before the class does.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** The message for a class that is bound before all its decorators have run. */
export const USED_EARLY =
  'it is used before its decorators have run, as happens in a static field of its own; bind it below the class, as in: export const config = bindOrExit(Config)';

const closed = new WeakSet<object>();

/**
 * Marks a class whose decorators have been read. `addUse` then throws for it, because a later
 * decorator would have no effect.
 */
export function closeUses(Class: object): void {
  closed.add(Class);
  markUsed(Class);
}

/** Notes a use on a class, or on the metadata object of one. */
export function addUse(holder: object, use: Use): void {
  if (closed.has(holder))
    throw new DefinitionError(`${(holder as ConfigClass).name}: ${USED_EARLY}`);
  if (!Object.hasOwn(holder, USES)) Object.defineProperty(holder, USES, { value: [] });
  ((holder as Properties)[USES] as Use[]).push(use);
}

// Shared by all copies of the package, because a plug-in may bring its own.
const used = ((globalThis as Properties)[Symbol.for('optbind.used')] ??=
  new WeakSet()) as WeakSet<object>;

/** Marks a class of which something has been read, if only the name of its command. */
export function markUsed(Class: object): void {
  used.add(Class);
}

/** Whether it is too late for `decorate`. */
export function isUsed(Class: object): boolean {
  return used.has(Class);
}

/** Standard decorators note their uses on the metadata of a class, and all others on the class. */
function listsOf(Class: object): Use[][] {
  const own = (holder: unknown, key: symbol): unknown =>
    holder && Object.hasOwn(holder, key) ? (holder as Properties)[key] : undefined;
  return [own(own(Class, METADATA), USES) ?? [], own(Class, USES) ?? []] as Use[][];
}

/** The decorators of this class alone, without its parents', in the order that they ran. */
export function ownUses(Class: object): readonly Use[] {
  return listsOf(Class).flat();
}

/** Puts these uses in place of all that the class has. */
export function replaceUses(Class: object, uses: readonly Use[]): void {
  for (const list of listsOf(Class)) list.length = 0;
  for (const use of uses) addUse(Class, use);
}
