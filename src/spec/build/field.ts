import { asFault } from '../../base/errors/fault.js';
import { asChoice, type FileChoice } from '../../base/options/bind-options.js';
import { dotted } from '../../base/text/names.js';
import { classOf } from '../../base/values/class-like.js';
import { frozenCopy } from '../../base/values/copy.js';
import { isList, toList, isObject, type ConfigClass } from '../../base/values/shape.js';
import { loadTransformer, transformsOf } from '../../types/foreign/class-transformer.js';
import { hasKind, type Type } from '../../types/type.js';
import { throwMistake } from '../mistake.js';
import { deprecationOf, isSection, mainFlag, separatorOf } from '../queries.js';
import type { FieldSpec } from '../spec.js';
import { absenceOf } from './absence.js';
import type { DeclaredOptions, FieldDeclaration } from './declarations.js';
import { fieldNamesOf, unsettersOf, wordOf, type FieldNames } from './field-names.js';
import { rulesOf } from './field-rules.js';
import { typeOf } from './field-type.js';
import { formerNamesOf } from './former-names.js';
import { envPrefixUnder, type Scope } from './scope.js';
import { typeHoldsSecret } from './search-classes.js';
import { refuseUntyped } from './untyped.js';

const ONE_WORD = Object.freeze({ min: 1, max: 1 });

const NO_NAMES = Object.freeze([]);

/** Whether `fileVariables` gives a field `_FILE` forms. It takes no name that has a meaning without it. */
function hasFileForm({ use, options }: FieldDeclaration, scope: Scope, type: Type): boolean {
  const mayBeKey = options.merge === 'deep' && type.kind !== 'list' && separatorOf(scope) === '_';
  return scope.settings.fileVariables === true && use.decorator !== 'ConfigFile' && !mayBeKey;
}

function fileFormsOf(variables: readonly string[]): readonly string[] {
  return Object.freeze(variables.map((name) => `${name}_FILE`));
}

function arityOf({ arity }: DeclaredOptions): FieldSpec['arity'] {
  if (arity === undefined || arity === 'rest') return arity ?? ONE_WORD;
  const [min, max] = isList(arity) ? arity : [arity, arity];
  return Object.freeze({ min, max });
}

function negationOf(
  { kind, name, options }: FieldDeclaration,
  names: FieldNames,
  initial: unknown,
): FieldSpec['negation'] {
  if (options.nullable && names.longs.length > 0) return 'accepted';
  const isNegative = (options.long || wordOf(name)).startsWith('no-');
  if (kind !== 'switch' || names.longs.length === 0 || !(options.negatable ?? !isNegative))
    return 'none';
  return options.negatable || options.optional || initial === true ? 'shown' : 'accepted';
}

function labelOf(
  { kind }: FieldDeclaration,
  names: FieldNames,
  placeholder: string,
  path: string,
): string {
  if (kind === 'positional' || kind === 'rest' || kind === 'subcommand') return `<${placeholder}>`;
  return mainFlag(names) ?? names.env[0] ?? path;
}

function ownTransforms(
  { name, at }: FieldDeclaration,
  Class: ConfigClass,
): FieldSpec['transforms'] {
  const { api, storage } = loadTransformer((mistake) => throwMistake(at, mistake));
  return transformsOf(
    storage.findTransformMetadatas(Class, name, api.TransformationType.PLAIN_TO_CLASS),
  );
}

/**
 * Returns a frozen copy of a value for the spec, or `undefined` if it is too deep to copy. That is
 * not a mistake, because the field's type may pass the value on without copying it.
 */
function snapshot(value: unknown): unknown {
  try {
    return frozenCopy(value);
  } catch (error) {
    asFault(error);
    return undefined;
  }
}

/**
 * Builds the spec of one field. Every spec has the same properties in the same order, because V8
 * reads properties fastest from objects of one shape.
 */
export function fieldOf(
  declaration: FieldDeclaration,
  scope: Scope,
  initial: unknown,
  index: number,
): FieldSpec {
  const { name, kind, options, use, at } = declaration;
  const path = dotted(scope.path, name);
  const isStrict = scope.settings.strict === true;
  const type = typeOf(declaration, initial, isStrict) ?? refuseUntyped(declaration, scope, initial);
  const absence = absenceOf(declaration, type, initial, isStrict);
  const names = fieldNamesOf(declaration, scope);
  const rules = rulesOf(declaration, scope.path);
  const configFile = use.decorator === 'ConfigFile';
  const secret = (scope.secret && !configFile) || options.secret === true;
  const readsFiles = secret || hasFileForm(declaration, scope, type);
  const isRenamed = options.formerly !== undefined || scope.formerPrefixes.length > 0;
  const holdsSecret = secret || (hasKind(type, 'object') && typeHoldsSecret(type));
  const isPlainText = kind === 'option' && type.kind === 'string' && !secret && !configFile;
  const ownPlaceholder =
    kind === 'option' ? (configFile ? 'file' : type.placeholder) : scope.flagPrefix + wordOf(name);
  const placeholder =
    options.placeholder?.replace(/^<(.+)>$/, '$1') ??
    (kind === 'subcommand' ? 'command' : ownPlaceholder);
  return Object.freeze({
    kind,
    name,
    index,
    type,
    path,
    owner: scope.path,
    label: labelOf(declaration, names, placeholder, path),
    longs: names.longs,
    shorts: names.shorts,
    inherit: options.inherit !== false,
    keys: names.keys,
    env: names.env,
    fileEnv: readsFiles ? fileFormsOf(names.env) : NO_NAMES,
    placeholder,
    default:
      (holdsSecret && kind !== 'switch') || isSection(declaration)
        ? undefined
        : snapshot(absence.value),
    defaultText: options.defaultText,
    choiceHelp: options.choiceHelp && Object.freeze({ ...options.choiceHelp }),
    complete: options.complete,
    required: absence.required,
    prompt: options.prompt ?? false,
    secret,
    hidden: scope.hidden || options.hidden === true,
    help: options.help,
    details: options.details,
    group: options.group ?? scope.group,
    deprecated: deprecationOf(options),
    count: options.count === true,
    negation: negationOf(declaration, names, initial),
    arity: arityOf(options),
    bare: snapshot(options.bare),
    repeat: options.repeat,
    attachedOnly: options.attachedOnly === true,
    allowDash: options.allowDash === true,
    allowEmpty: options.allowEmpty ?? (scope.settings.allowEmpty === true && isPlainText),
    merge: Boolean(options.merge) || kind === 'extra',
    deep: options.merge === 'deep',
    nullable: options.nullable === true,
    derive: options.derive,
    expand: options.expand ?? scope.expand,
    search: Boolean(options.search),
    stopAt: isObject(options.search) ? Object.freeze([...options.search.stopAt]) : undefined,
    sweep: options.sweep === true,
    configFile,
    format: options.format,
    key: options.key,
    first: options.first && (frozenCopy(options.first.map(asChoice)) as FileChoice[]),
    profilesKey: options.profilesKey,
    takesUnknown: options.unknown === true,
    class: kind === 'nested' ? (classOf(use.args[0]) as ConfigClass) : undefined,
    flattened: options.prefix === false,
    optional: absence.optional,
    dependsOn: rules.dependsOn,
    conflictsWith: rules.conflictsWith,
    requiredIf: rules.requiredIf,
    implies: rules.implies,
    validate: options.validate,
    after: rules.after,
    error: options.error,
    settings: scope.settings,
    former: isRenamed ? formerNamesOf(declaration, scope, readsFiles) : undefined,
    declaredRequired: absence.declaredRequired,
    hasSchemaDefault: absence.hasSchemaDefault,
    file: scope.file === false ? false : (options.file ?? scope.file),
    lostEnv: declaration.lostEnv ? Object.freeze([...toList(declaration.lostEnv)]) : NO_NAMES,
    refusesEmpty: options.allowEmpty === false,
    unsetBy: unsettersOf(declaration, scope),
    envPrefix: kind === 'nested' ? envPrefixUnder(declaration, undefined)?.slice(0, -1) : undefined,
    declaredAt: at,
    holdsSecret,
    transforms: Object.freeze(
      scope.settings.transform && !isSection(declaration)
        ? ownTransforms(declaration, scope.class)
        : [],
    ),
  });
}
