// What to write in place of a type that was guessed. The compiler's advice is in spec/decorators/guesses.ts.

const BY_WORD: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  float: 'Number',
  boolean: 'Boolean',
  bool: 'Boolean',
  bigint: 'BigInt',
  date: 'Date',
  url: 'URL',
  regexp: 'RegExp',
  int: 't.int()',
  integer: 't.int()',
  port: 't.port()',
  path: 't.path()',
  duration: 't.duration()',
  json: 't.json()',
  array: 't.list(String)',
  list: 't.list(String)',
  set: 't.set(String)',
  map: 't.map(String)',
  record: 't.map(String)',
  object: 't.map(String) or t.object(Class)',
};

const ANY_TYPE = 'use one of t, String, Number, [String] or a Standard Schema';

function formOf(word: string): string | undefined {
  const key = word.toLowerCase();
  return Object.hasOwn(BY_WORD, key) ? BY_WORD[key] : undefined;
}

function fixForFunction(like: { readonly name: string }): string {
  const { name } = like;
  const isBuiltIn = Reflect.get(globalThis, name) === like;
  if (isBuiltIn && formOf(name) !== undefined) return `write ${formOf(name)} in place of ${name}`;
  // A compiler for old runtimes turns a class into a function, so its capital letter counts too.
  if (
    !isBuiltIn &&
    (/^[A-Z]/.test(name) || /^class\b/.test(Function.prototype.toString.call(like)))
  )
    return `write @Nested(${name}) in place of @Option, or t.object(${name}) for a record, or t.instanceOf(${name})`;
  return 'call it if it is one of t, as in t.port(), or wrap it in t.custom, t.object or t.instanceOf';
}

function fixFor(like: unknown): string {
  if (typeof like === 'function') return fixForFunction(like);
  const form = typeof like === 'string' ? formOf(like) : undefined;
  return form === undefined ? ANY_TYPE : `write ${form} in place of '${like as string}'`;
}

/** The mistake of a `type` option that is no type. */
export function describeNonType(like: unknown): string {
  return `its type is not a type; ${fixFor(like)}`;
}

/** The mistake of a call of `t.array` or `t.record`. */
export function describeMissingType(name: 'array' | 'record'): string {
  return `there is no t.${name}; write ${formOf(name)}, with the type of its items`;
}

/** The mistake of `@Nested([Class])`. */
export function describeNestedList([item]: readonly unknown[]): string {
  const name = (typeof item === 'function' && item.name) || 'Class';
  return `@Nested takes one class; for a list, write @Option({ type: [t.object(${name})] })`;
}
