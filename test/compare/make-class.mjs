// Turns the data of draw-class.mjs into a class of one build, by calling its decorators.

import { SERVER, TYPES } from './types.mjs';

/** A case is plain data, so it names its functions. */
const FUNCTIONS = {
  json: ({ text }) => JSON.parse(text),
  failing() {
    throw new Error('the loader failed');
  },
  framed: (text) => `<${text}>`,
  notTwo: (value) => value !== 2 || 'it must not be 2',
  constant: () => 'derived',
};

/** A copy of the options, with functions in place of their names. */
export function withFunctions(options = {}) {
  const copy = structuredClone(options);
  for (const key of ['formatHelp', 'formatError', 'validate', 'derive'])
    if (key in copy) copy[key] = FUNCTIONS[copy[key]] ?? copy[key];
  for (const [ending, name] of Object.entries(copy.loaders ?? {}))
    copy.loaders[ending] = FUNCTIONS[name] ?? name;
  return copy;
}

export const kebabCase = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();

function subcommandDecorator(build, field, options) {
  const classes = field.classes.map((described) => {
    const Class = makeClass(build, described);
    return described.isLazy
      ? build.lazy({ name: kebabCase(described.name) }, async () => Class)
      : Class;
  });
  if (options.default)
    options.default = classes[field.classes.findIndex(({ name }) => name === options.default)];
  return build.Subcommand(classes, options);
}

function decoratorOf(build, field) {
  const options = withFunctions(field.options);
  if (field.decorator === 'Nested') return build.Nested(makeClass(build, field.class), options);
  if (field.decorator === 'Subcommand') return subcommandDecorator(build, field, options);
  if (field.type) {
    const Server = field.type.startsWith('record') ? makeClass(build, SERVER) : undefined;
    options.type = TYPES[field.type].make(build, Server);
  }
  return build[field.decorator](options);
}

export function makeClass(build, { name, command, base, fields }) {
  const Base = base ? makeClass(build, base) : class {};
  class Made extends Base {
    constructor() {
      super();
      for (const field of fields) this[field.name] = structuredClone(field.initial);
    }
  }
  Object.defineProperty(Made, 'name', { value: name });

  for (const field of fields) {
    decoratorOf(build, field)(Made.prototype, field.name);
    if (field.rule) build[field.rule[0]](field.rule[1])(Made.prototype, field.name);
  }
  if (command) build.Command(withFunctions(command))(Made);
  return Made;
}
