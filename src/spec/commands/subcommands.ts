import { classOf } from '../../values/class-like.js';
import { isList, type ConfigClass } from '../../values/shape.js';
import { commandSettingsOf } from '../declarations.js';
import { misdefined } from '../mistake.js';
import { checkClass, commandNameOf, ownPrefixOf, type Parent } from '../scope.js';
import type { OwnSpec, SubcommandHead } from '../spec.js';

type Build = (Class: ConfigClass, parent: Parent) => OwnSpec;

function headOf(Class: ConfigClass, parent: Parent, build: Build): SubcommandHead {
  const settings = commandSettingsOf(Class);
  if (settings.name === undefined && Class.name === '') {
    misdefined(
      parent.field.declaredAt,
      'one of its classes has no name, as happens in a bundle; give it one in @Command',
    );
  }
  const name = commandNameOf(Class, settings);
  let spec: OwnSpec | undefined;
  return Object.freeze({
    name,
    class: Class,
    aliases: settings.aliases ?? [],
    hidden: settings.hidden === true || parent.field.hidden,
    help: settings.help,
    envPrefix: ownPrefixOf(settings.envPrefix, name, parent)?.slice(0, -1),
    spec: () => (spec ??= build(Class, parent)),
  });
}

/** No two subcommands share a name, and each name can be typed. */
function checkNames(heads: readonly SubcommandHead[]): void {
  const owners = new Map<string, SubcommandHead>();
  for (const head of heads) {
    const at = head.class.name;
    for (const name of new Set([head.name, ...head.aliases])) {
      const other = owners.get(name);
      if (other !== undefined)
        misdefined(at, `${other.class.name} is also named "${name}"; rename one in its @Command`);
      if (/^-|\s/.test(name))
        misdefined(at, `a subcommand's name must be one word with no leading dash, not "${name}"`);
      owners.set(name, head);
    }
  }
}

/** The subcommands of a `@Subcommand` field, each known by its `@Command` alone until it is built. */
export function subcommandsOf(
  parent: Parent,
  build: Build,
): Pick<OwnSpec, 'subcommands' | 'defaultCommand'> {
  const { use, options, at } = parent.declaration;
  const [classes] = use.args;
  if (!isList(classes) || classes.length === 0)
    misdefined(at, '@Subcommand takes a list of one or more classes');
  const fallback = options.default && checkClass(options.default, [], at);
  if (fallback !== undefined && !classes.map(classOf).includes(fallback))
    misdefined(at, `its default, ${fallback.name}, must be in its list of classes`);
  const ancestors = [...parent.scope.ancestors, parent.scope.class];
  const heads = classes.map((like) => headOf(checkClass(like, ancestors, at), parent, build));
  checkNames(heads);
  return {
    subcommands: Object.freeze(heads),
    defaultCommand: heads.find((head) => head.class === fallback)?.name,
  };
}
