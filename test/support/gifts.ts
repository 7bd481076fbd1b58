// Draws the cases of a program with every kind of source. A gift is one value that one source gives.

import fc from 'fast-check';
import { SOURCES } from './all-sources.js';

/** The start of every secret's text. */
export const SECRET = 'Zq7xK9vWp3';

const giftOf = (names) =>
  fc
    .record({
      source: fc.constantFrom(...Object.keys(SOURCES)),
      path: fc.constantFrom(...Object.keys(names), 'db.password'),
      age: fc.constantFrom(0, 0, 1, 2),
      // By a placeholder, by a `_FILE`, or after the name of the subcommand.
      isIndirect: fc.boolean(),
      serial: fc.nat(99),
    })
    // Most cases are to bind, so few give the field that no file may set, and few have a bad value.
    .filter(
      ({ path, source, serial }) =>
        path !== 'target' || !SOURCES[source].isConfigFile || serial % 4 === 1,
    )
    .map(({ age, serial, ...gift }) => {
      const [present] = names[gift.path];
      const name = names[gift.path][age] ?? present;
      const isSecret = /password|token/.test(gift.path);
      const isBad = serial % 20 === 13 && gift.source !== 'defaults';
      const text = `${isSecret ? SECRET : 'v'}-${gift.source}${serial}${isBad ? '!' : ''}`;
      return { ...gift, name, text, isSecret, isBad, isOld: name !== present };
    });

/** A source may give a value under its present name and under one old name, but a list under only one. */
const giftsOf = (names) =>
  fc.uniqueArray(giftOf(names), {
    selector: ({ source, path, isOld }) => `${source} ${path} ${isOld && path !== 'tags'}`,
    maxLength: 14,
    size: 'max',
  });

const SETTINGS = fc.record({
  command: fc.constantFrom(undefined, 'serve', 'serve', 'init', 'exec'),
  missing: fc.constantFrom(undefined, 'warn', 'ignore'),
  profile: fc.constantFrom('dev', 'dev', 'other'),
  stage: fc.constantFrom(undefined, 'prod'),
  hasBoundDefaults: fc.boolean(),
  hasProvider: fc.boolean(),
  isSlow: fc.boolean(),
  allowRemoval: fc.boolean(),
});

function isPossible({ source, path }, { hasProvider, command }) {
  if (source === 'provider') return hasProvider;
  return source !== 'argv' || path !== 'command.region' || command === 'serve';
}

/** The settings of a call, and the gifts before and after some sources are edited. `names` has the names of each path. */
export function casesOf(names) {
  const editable = Object.keys(SOURCES).filter((source) => !SOURCES[source].isFixed);
  return fc
    .tuple(SETTINGS, giftsOf(names), giftsOf(names), fc.subarray(editable, { minLength: 1 }))
    .map(([settings, first, second, edited]) => {
      const isEdited = ({ source }) => edited.includes(source);
      const possible = (gifts) => gifts.filter((gift) => isPossible(gift, settings));
      const after = [...first.filter((gift) => !isEdited(gift)), ...second.filter(isEdited)];
      return { settings, before: possible(first), after: possible(after) };
    });
}
