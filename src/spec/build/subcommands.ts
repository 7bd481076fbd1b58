import { classOf } from '../../base/values/class-like.js';
import { isList, type ConfigClass } from '../../base/values/shape.js';
import { isLazy, type Lazy } from '../decorators/lazy.js';
import { throwMistake } from '../mistake.js';
import { deprecationOf } from '../queries.js';
import { inheritSettings, type Settings } from '../settings.js';
import type { OwnSpec, SubcommandHead } from '../spec.js';
import { commandSettingsOf } from './declarations.js';
import { lazyMistake } from './decorator-options.js';
import { checkClass, commandNameOf, ownPrefixOf, type Parent } from './scope.js';
import { loadedClass } from './unloaded.js';

type Build = (Class: ConfigClass, parent: Parent) => OwnSpec;

const ancestorsOf = ({ scope }: Parent): ConfigClass[] => [...scope.ancestors, scope.class];

/** A subcommand's settings, with those that it inherits and those that `lazy` gives it. */
export function subcommandSettings(own: Settings, { scope, lazy }: Parent): Settings {
  const described = lazy && {
    aliases: lazy.aliases,
    hidden: lazy.hidden,
    help: own.help ?? lazy.help,
    group: lazy.group ?? own.group,
    deprecated: lazy.deprecated ?? own.deprecated,
  };
  return inheritSettings(scope.settings, { ...own, ...described }, 'subcommand');
}

function headFrom(
  name: string,
  settings: Settings,
  parent: Parent,
  holder: { readonly class: ConfigClass | undefined },
  build: () => OwnSpec,
): SubcommandHead {
  let spec: OwnSpec | undefined;
  return {
    name,
    get class() {
      return holder.class;
    },
    aliases: settings.aliases ?? [],
    hidden: settings.hidden === true || parent.field.hidden,
    help: settings.help,
    group: settings.group,
    deprecated: deprecationOf(settings),
    envPrefix: ownPrefixOf(settings, name, parent)?.slice(0, -1),
    spec: () => (spec ??= build()),
  };
}

function headOf(like: unknown, parent: Parent, build: Build): SubcommandHead {
  const at = parent.field.declaredAt;
  const Class = checkClass(like, ancestorsOf(parent), at);
  const settings = commandSettingsOf(Class);
  if (settings.name === undefined && Class.name === '')
    throwMistake(
      at,
      'one of its classes has no name, as happens in a bundle; give it one in @Command',
    );
  const name = commandNameOf(Class, settings);
  return headFrom(name, settings, parent, { class: Class }, () => build(Class, parent));
}

function lazyHeadOf(command: Lazy, parent: Parent, build: Build): SubcommandHead {
  const at = parent.field.declaredAt;
  const mistake = lazyMistake(command);
  if (mistake !== undefined) throwMistake(at, mistake);
  const { options } = command;
  return headFrom(options.name, options, parent, command, () => {
    const Class = checkClass(loadedClass(command), ancestorsOf(parent), at);
    const name = commandNameOf(Class, commandSettingsOf(Class));
    if (name !== options.name) {
      throwMistake(
        at,
        `lazy names the command "${options.name}", but its class ${Class.name} is the command "${name}"; give lazy and its @Command the same name`,
      );
    }
    return build(Class, { ...parent, lazy: options });
  });
}

const labelOf = (head: SubcommandHead): string => head.class?.name ?? `lazy ${head.name}`;

/**
 * Checks that no two subcommands share a name, and that each name is one word with no leading dash.
 */
function checkCommandNames(heads: readonly SubcommandHead[]): void {
  const owners = new Map<string, SubcommandHead>();
  for (const head of heads) {
    for (const name of [head.name, ...head.aliases]) {
      const other = owners.get(name) ?? head;
      if (other !== head)
        throwMistake(
          labelOf(head),
          `${labelOf(other)} is also named "${name}"; rename one in its @Command`,
        );
      if (/^-|\s/.test(name))
        throwMistake(
          labelOf(head),
          `a subcommand's name must be one word with no leading dash, not "${name}"`,
        );
      owners.set(name, head);
    }
  }
}

/** The place of the default command in the list. */
function defaultIndex(classes: readonly unknown[], fallback: unknown, at: string): number {
  const Class = isLazy(fallback) ? undefined : checkClass(fallback, [], at);
  const name = isLazy(fallback) ? fallback.options?.name : Class?.name;
  const index = classes.findIndex((like) =>
    isLazy(like) ? isLazy(fallback) && like.options?.name === name : classOf(like) === Class,
  );
  return index >= 0
    ? index
    : throwMistake(at, `its default, ${name}, must be in its list of classes`);
}

/**
 * Lists the subcommands of a `@Subcommand` field. Only the `@Command` or `lazy` options of each are
 * read now, and its spec is built on first need.
 */
export function subcommandsOf(
  parent: Parent,
  build: Build,
): Pick<OwnSpec, 'subcommands' | 'defaultCommand'> {
  const { use, options, at } = parent.declaration;
  const [classes] = use.args;
  if (!isList(classes) || classes.length === 0)
    throwMistake(at, '@Subcommand takes a list of one or more classes');
  const fallback = options.default && defaultIndex(classes, options.default, at);
  const heads = classes.map((like) =>
    isLazy(like) ? lazyHeadOf(like, parent, build) : headOf(like, parent, build),
  );
  checkCommandNames(heads);
  return {
    subcommands: Object.freeze(heads),
    defaultCommand: fallback === undefined ? undefined : heads[fallback]?.name,
  };
}
