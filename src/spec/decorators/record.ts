import { DefinitionError } from '../../base/errors/errors.js';
import { isObject } from '../../base/values/shape.js';
import { provideReflection } from './reflection.js';
import { addUse } from './uses.js';

// Legacy decorators get `design:type` only if `Reflect.metadata` exists before the class does.
provideReflection();

function addStandard(decorator: string, args: readonly unknown[], context: DecoratorContext): void {
  if (!isObject(context.metadata)) {
    throw new DefinitionError(
      `@${decorator} on ${String(context.name)}: the compiler gives decorators no metadata; use TypeScript 5.2 or later`,
    );
  }
  if (context.kind === 'class') return addUse(context.metadata, { decorator, args });
  let misplaced: string | undefined = context.kind === 'field' ? undefined : context.kind;
  if (context.static || context.private) misplaced = context.static ? 'static' : '#private';
  addUse(context.metadata, { decorator, args, member: context.name, misplaced });
}

function addLegacy(
  decorator: string,
  args: readonly unknown[],
  target: object,
  member?: string | symbol,
  descriptor?: unknown,
): void {
  if (member === undefined) return addUse(target, { decorator, args });
  if (typeof target === 'function')
    return addUse(target, { decorator, args, member, misplaced: 'static' });
  const existing = isObject(descriptor) ? descriptor : {};
  const misplaced =
    typeof existing.value === 'function'
      ? 'method'
      : (existing.get ?? existing.set)
        ? 'accessor'
        : undefined;
  addUse(target.constructor, { decorator, args, member, misplaced, prototype: target });
}

/**
 * Makes a decorator factory that only records its arguments. It works as a standard decorator and
 * as a legacy one.
 */
export function recorder(decorator: string): never {
  const factory = (...args: unknown[]): unknown => {
    if (isAppliedDirectly(args) || (decorator === 'Command' && typeof args[0] === 'function'))
      throw new DefinitionError(`@${decorator} must be called: write @${decorator}()`);
    return (
      target: object,
      context?: string | symbol | DecoratorContext,
      descriptor?: unknown,
    ): void => {
      if (typeof context === 'object') addStandard(decorator, args, context);
      else addLegacy(decorator, args, target, context, descriptor);
    };
  };
  // Each decorator declares its own signature, which exists only for the compiler.
  return Object.defineProperty(factory, 'name', { value: decorator }) as never;
}

/**
 * Whether a factory was used as a field decorator without being called: `@Option` for `@Option()`.
 */
function isAppliedDirectly([target, context]: readonly unknown[]): boolean {
  if (isObject(context)) return typeof context.addInitializer === 'function';
  return typeof context === 'string' && isObject(target) && Object.hasOwn(target, 'constructor');
}
