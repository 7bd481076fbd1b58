import { withRaw } from '../../base/entries/entry.js';
import { listOf } from '../../base/text/english.js';
import { excerpt, quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding } from '../../draft/findings.js';
import { mayExpand } from '../../draft/settings.js';
import type { ExpansionFault } from '../../files/formats/placeholders.js';
import { baseNameOf, isAnchored } from '../../files/paths.js';
import { isMissingFile } from '../../files/text.js';
import { holdsMany } from '../../spec/queries.js';
import { expansionReason } from './deep.js';
import { placeOf } from './places.js';
import { invalidValue } from './values.js';
import type { Wording } from './words.js';

function tooLateReason({ field, source }: Finding<'set-too-late'>): string {
  if (!field.configFile)
    return `the profile is chosen before any ${source} is read, so a ${source} cannot set it`;
  if (source === 'provider')
    return 'files are read before providers, so a provider cannot name one';
  if (source === 'profile')
    return 'files are read before a profile is chosen, so a profile cannot name one';
  const fix = holdsMany(field)
    ? `give both with ${field.label}`
    : 'put the settings of both in one';
  return `a config file cannot name another; ${fix}`;
}

function baseReason({ name = '', fault }: Finding<'unusable-base'>, draft: Draft): string {
  if ('problem' in fault) return expansionReason(fault as ExpansionFault, false, '');
  if (!isMissingFile(fault)) return fault.message;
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
  'lacking-section': ({ entry, path, key }) => ({
    code: 'suspicious-value',
    message: `${excerpt(path, 300)} has no section ${quote(key)}, so it sets nothing; put the settings under that key`,
    entry,
  }),

  'no-first-file'({ entry, choices, wasSearched }) {
    const names = choices.map(({ path, key }) =>
      key === undefined ? path : `${path} with the key ${key}`,
    );
    const where = wasSearched ? ' in this folder or above it' : '';
    return {
      code: 'unreadable-file',
      message: `there is no config file${where}; expected ${listOf(names, 'or')}`,
      entry,
    };
  },

  'file-of-stranger': ({ entry, path }) => ({
    code: 'unreadable-file',
    message: `${path} is passed over, as it belongs to another user and its loader may run it; name it yourself if you trust it`,
    entry,
  }),

  'unusable-base'(finding, draft) {
    const { entry, name, fault } = finding;
    const place = placeOf(draft, undefined, entry);
    const start = name
      ? `cannot extend ${quote(name)}, named by ${place}`
      : `invalid value for ${place}`;
    return { code: fault.code, message: `${start}: ${baseReason(finding, draft)}`, entry };
  },

  'not-a-profile': ({ entry }, draft) => ({
    code: 'invalid-value',
    message: `invalid value for ${placeOf(draft, undefined, entry)}: expected an object of keys and values`,
    entry,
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
    invalidValue(draft, finding.field, finding.entry, { reason: tooLateReason(finding) }),
};
