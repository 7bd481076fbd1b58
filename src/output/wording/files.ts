import { withRaw } from '../../base/entries/entry.js';
import { messageOf } from '../../base/errors/fault.js';
import { MAX_CONFIG_FILES, MAX_DEPTH } from '../../base/errors/limits.js';
import { counted, listOf } from '../../base/text/english.js';
import { excerpt, quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { isList } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import type { FileFault, Finding } from '../../draft/findings.js';
import { mayExpand } from '../../draft/settings.js';
import type { ExpansionFault } from '../../files/formats/placeholders.js';
import { baseNameOf, isAnchored } from '../../files/paths.js';
import { isMissingFile } from '../../files/text.js';
import { holdsMany } from '../../spec/queries.js';
import { expansionReason } from './deep.js';
import { hasSecret, placeOf, nameOf, fileLine } from './places.js';
import { invalidValue } from './values.js';
import type { Wording } from './words.js';

const PLAIN_REASONS = {
  'not-a-name': 'expected the name of a file, or a list of them',
  'not-exported': 'its package does not export that file for require',
  'broken-package': 'the package.json of its package is not valid JSON; install that package again',
  'no-main':
    'its package is installed, but has no main file; name a file in it, as in package/config.json',
  'not-in-package':
    'its package is installed, but has no such file; the name of a file needs its ending too',
  'package-needs-loader':
    'it needs a loader, which may run code, so a data file cannot extend it unless the program gives that loader packages: true',
  'no-default-export':
    'it exports no settings; give them as its default export, as in export default { … }',
  'too-deep': `bases are nested more than ${MAX_DEPTH} levels deep`,
  'too-many-files': `a bind reads at most ${counted(MAX_CONFIG_FILES, 'config file')}`,
  'base-is-env': 'a base is a file of keys, not a .env file',
  'base-is-folder': 'it is a folder, not a file',
  'base-needs-loader': 'it needs a loader, which may run code, so a data file cannot extend it',
  'unmounted-folder': "it is a folder, not a file; a mounted one needs format: 'folder'",
};

/** A loader's error may quote the file, so with a secret about only its name is shown. */
function loaderThrew(error: unknown, draft: Draft): string {
  const { name } = Object(error) as { name?: unknown };
  const kind = typeof name === 'string' && /^\w{1,60}$/.test(name) ? name : 'an error';
  return hasSecret(draft)
    ? `its loader threw ${kind}, whose message is hidden, as it may show a secret`
    : `its loader threw ${kind}: ${excerpt(messageOf(error).replace(/\s*\n\s*/g, ' '), 500)}`;
}

function typeNameOf(value: unknown): string {
  if (isList(value)) return 'a list';
  return value === null ? 'null' : typeof value;
}

/** Says why a file is not read. */
export function reasonOf({ reason, message, messageWithQuote }: FileFault, draft: Draft): string {
  if (reason === undefined) return (!hasSecret(draft) && messageWithQuote) || message;
  switch (reason.kind) {
    case 'circle':
      return `the files extend each other in a circle (${reason.paths.join(', ')}, ${reason.paths[0]}); remove one step`;
    case 'two-spellings':
      return `the file has ${reason.key} in two spellings; keep one`;
    case 'named-by-data':
      return `it needs a loader, which may run code, so the data file ${reason.path} cannot name it; name it by a flag or a variable`;
    case 'named-pipe':
      return `it is a pipe or a device, which may never end, so the file ${reason.path} cannot name it; name it by a flag or a variable`;
    case 'loader-threw':
      return loaderThrew(reason.error, draft);
    case 'loader-gave':
      return `its loader must give an object of keys and values, but gave ${typeNameOf(reason.values)}`;
    default:
      return PLAIN_REASONS[reason.kind];
  }
}

function tooLateReason({ field, source }: Finding<'set-too-late'>, draft: Draft): string {
  if (!field.configFile)
    return `the profile is chosen before any ${source} is read, so a ${source} cannot set it`;
  if (source === 'provider')
    return 'files are read before providers, so a provider cannot name one';
  if (source === 'profile')
    return 'files are read before a profile is chosen, so a profile cannot name one';
  const fix = holdsMany(field)
    ? `give both with ${nameOf(draft, field)}`
    : 'put the settings of both in one';
  return `a config file cannot name another; ${fix}`;
}

function baseReason({ name = '', fault }: Finding<'unusable-base'>, draft: Draft): string {
  if ('problem' in fault) return expansionReason(fault as ExpansionFault, false, '');
  if (!isMissingFile(fault)) return reasonOf(fault, draft);
  if (name.includes('${') && !mayExpand(draft))
    return `${fault.message}; a \${…} in a name is filled in only if the program sets expand: true`;
  const mayBePackage = /^[@\w]/.test(name) && !isAnchored(name);
  const reason = mayBePackage
    ? 'there is no such file beside it, and no package has one of that name'
    : fault.message;
  const lacksEnding = !baseNameOf(name).includes('.') && !name.startsWith('~');
  return lacksEnding ? `${reason}; the name of a file needs its ending too` : reason;
}

export const FILE_WORDS: Wording<'files'> = {
  'lacking-section': ({ path, key }) => ({
    code: 'suspicious-value',
    message: `${excerpt(path, 300)} has no section ${quote(key)}, so it sets nothing; put the settings under that key`,
  }),

  'no-first-file'({ choices, wasSearched }) {
    const names = choices.map(({ path, key }) =>
      key === undefined ? path : `${path} with the key ${key}`,
    );
    const where = wasSearched ? ' in this folder or above it' : '';
    return {
      code: 'unreadable-file',
      message: `there is no config file${where}; expected ${listOf(names, 'or')}`,
    };
  },

  'unexpandable-path': ({ path, fault }) => ({
    code: fault.code,
    message: `cannot expand the path ${path}: ${expansionReason(fault, false, fault.why)}`,
  }),

  'near-file': ({ path, found }) => ({
    code: 'suspicious-value',
    message: `${found} is not read, as the program looks for ${path}; give it that ending if it is meant`,
  }),

  'near-section': ({ path, key, found }) => ({
    code: 'suspicious-value',
    message: `the section ${quote(found)} of ${path} is not read, as the program looks for ${quote(key)}; spell it so`,
  }),

  'broken-link': ({ path }) => ({
    code: 'suspicious-value',
    message: `${path} is a link that leads nowhere, so it sets nothing; mend it or remove it`,
  }),

  'passed-pipe': ({ path }) => ({
    code: 'unreadable-file',
    message: `${path} is passed over, as it is a pipe or a device, which may never end; name it yourself if it is meant`,
  }),

  'passed-broken-file': ({ entry, path, key }) => ({
    code: 'unreadable-file',
    message: `${fileLine(path, entry.line)} is passed over, as it is not valid and has no section ${quote(key)}; mend it if it is meant to set anything`,
  }),

  'file-of-stranger': ({ path }) => ({
    code: 'unreadable-file',
    message: `${path} is passed over, as it belongs to another user and its loader may run it; name it yourself if you trust it`,
  }),

  'unusable-base'(finding, draft) {
    const { entry, name, fault } = finding;
    const place = placeOf(draft, undefined, entry);
    const start = name
      ? `cannot extend ${quote(name)}, named by ${place}`
      : `invalid value for ${place}`;
    return { code: fault.code, message: `${start}: ${baseReason(finding, draft)}` };
  },

  'not-a-profile': ({ entry }, draft) => ({
    code: 'invalid-value',
    message: `invalid value for ${placeOf(draft, undefined, entry)}: expected an object of keys and values`,
  }),

  'unknown-profile'({ field, entry, name, found }, draft) {
    const listed = found.length > 20 ? [...found.slice(0, 20), `${found.length - 20} more`] : found;
    const others =
      found.length === 0
        ? `no config file has any under ${field.profilesKey}`
        : `the config files have ${listOf(
            listed.map((each) => excerpt(each)),
            'and',
          )}`;
    const reason = `there is no such profile; ${others}`;
    return invalidValue(draft, field, withRaw(entry, name), {
      reason,
      suggestions: suggest(name, found),
    });
  },

  'set-too-late': (finding, draft) =>
    invalidValue(draft, finding.field, finding.entry, { reason: tooLateReason(finding, draft) }),
};
