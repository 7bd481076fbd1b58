// Whether a class is strict, as far as one file shows.

import { lineageOf, type LintClass } from './classes.js';
import { literalMembers } from './syntax.js';

/** It is `unknown` where the options of `@Command` are not written out. */
export type Strictness = 'strict' | 'lenient' | 'unknown';

/** What a class or its base classes say of `strict`, if anything. The later `Command` wins. */
export function declaredStrictness(owner: LintClass): Strictness | undefined {
  for (const { decorators } of lineageOf(owner)) {
    for (const { name, call } of decorators.toReversed()) {
      if (name !== 'Command') continue;
      const options = literalMembers(call.arguments?.[0]);
      if (options === undefined) return 'unknown';
      const strict = options.get('strict');
      if (strict === undefined) continue;
      if (typeof strict.value !== 'boolean') return 'unknown';
      return strict.value ? 'strict' : 'lenient';
    }
  }
  return undefined;
}

/** The strictness of a class's fields in each of its uses: bound itself, held, or extended. */
export function strictnessesOf(start: LintClass): ReadonlySet<Strictness> {
  const found = new Set<Strictness>();
  // The set grows during the loop, and takes no class twice.
  const reached = new Set([start]);
  for (const owner of reached) {
    const declared = declaredStrictness(owner);
    if (declared !== undefined) {
      found.add(declared);
      continue;
    }
    const users = [...owner.holders, ...owner.subclasses];
    if (owner.isBound || users.length === 0) found.add('lenient');
    for (const user of users) reached.add(user);
  }
  // Classes that only hold each other inherit nothing.
  return found.size === 0 ? found.add('lenient') : found;
}
