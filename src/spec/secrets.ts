import { resolveType } from '../types/resolve.js';
import { someType, type Type } from '../types/type.js';
import { classOf } from '../values/class-like.js';
import { toList, type ConfigClass } from '../values/shape.js';
import { declarationsOf } from './declarations.js';
import { isSection } from './spec.js';

/** Whether the type binds, at any depth, a class that has a secret field. */
export function typeHoldsSecret(type: Type, seen = new Set<unknown>()): boolean {
  return someType(type, (part) => part.kind === 'object' && classHoldsSecret(part.class, seen));
}

// This reads declarations and not specs, because a class of records may hold itself.
function classHoldsSecret(like: unknown, seen: Set<unknown>): boolean {
  const Class = classOf(like);
  if (typeof Class !== 'function' || seen.has(Class)) return false;
  seen.add(Class);
  return [...declarationsOf(Class as ConfigClass).fields.values()].some(
    ({ kind, options, use }) => {
      if (options.secret) return true;
      if (isSection({ kind }))
        return toList(use.args[0]).some((inner) => classHoldsSecret(inner, seen));
      return options.type !== undefined && typeHoldsSecret(resolveType(options.type), seen);
    },
  );
}
