// Finds the files that one item of a program's list stands for: by its path, by `first`, by `search` and by `*`.

import { fileOf } from '../../../base/entries/origin.js';
import { asFault, type Fault } from '../../../base/errors/fault.js';
import type { FileChoice } from '../../../base/options/bind-options.js';
import { hasDisk } from '../../../base/runtime/builtin.js';
import { toList } from '../../../base/values/shape.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { formatOfName } from '../../../files/formats/format.js';
import { logUnread } from '../../../files/log.js';
import { hasOtherPattern, isAnchored, namesVariable, baseNameOf } from '../../../files/paths.js';
import { mayBlock } from '../../../files/regular.js';
import { foldersUpward } from '../../../files/search.js';
import { isMissingFile, locate, missingFile, isDenied } from '../../../files/text.js';
import { isPassedOver, matchesOf, isBesideThePoint } from './candidates.js';
import { entryOfFile, fileFault, unreadableLayer, type Layer, type WantedFile } from './layer.js';
import { openLayer, readingOf, runsCode, type Reading } from './open.js';

/** What came of looking under one name. */
interface Lookup {
  /** Empty if nothing is to be read there. */
  readonly layers: readonly Layer[];
  /** Why not, if there is no such file. A file that only lacks its section has no fault. */
  readonly missing?: Fault;
  /** There is a file, but it counts as missing. */
  readonly isPassedOver?: boolean;
}

const passedOver = (): Lookup => ({ layers: [], missing: missingFile(), isPassedOver: true });

/** Throws the `Fault` of a file that another file, which named it, may not name. */
function checkMayName({ givenBy }: WantedFile, absolute: string, reading: Reading): void {
  const naming = givenBy && fileOf(givenBy.origin);
  if (naming === undefined) return;
  if (runsCode(reading) && !naming.isCode)
    throw fileFault({ kind: 'named-by-data', path: naming.path });
  if (mayBlock(absolute)) throw fileFault({ kind: 'named-pipe', path: naming.path });
}

function* lookAt(draft: Draft, wanted: WantedFile, choice: FileChoice): Steps<Lookup> {
  const { namedBy, givenBy } = wanted;
  const { path, key } = choice;
  const reading = readingOf(draft, choice, { format: namedBy?.format });
  let absolute: string | undefined;
  try {
    absolute = locate(path, givenBy && fileOf(givenBy.origin)?.folder, draft.options);
    checkMayName(wanted, absolute, reading);
    const isCandidate = wanted.isFirst || wanted.search || wanted.isMatch;
    if (isCandidate && isPassedOver(draft, wanted, path, absolute, reading)) {
      logUnread(draft.session.files, absolute);
      return passedOver();
    }
    const file = { path, isNamed: namedBy !== undefined, isOfClass: wanted.isOfClass };
    const layer = yield* openLayer(draft, { ...reading, file, absolute, key });
    return { layers: toList(layer) };
  } catch (error) {
    const fault = asFault(error);
    if (isMissingFile(fault)) return { layers: [], missing: fault };
    if (absolute !== undefined && isBesideThePoint(draft, wanted, choice, absolute, fault))
      return passedOver();
    return { layers: [unreadableLayer(path, fault, reading.format)] };
  }
}

/** Looks at each file that the `*` of a path matches. */
function* lookAtMatches(draft: Draft, wanted: WantedFile, choice: FileChoice): Steps<Lookup> {
  let paths: string[];
  try {
    paths = matchesOf(draft, choice.path, (choice.format ?? wanted.namedBy?.format) === 'folder');
  } catch (error) {
    const fault = asFault(error);
    return wanted.search && isDenied(fault)
      ? passedOver()
      : { layers: [unreadableLayer(choice.path, fault)] };
  }
  const layers: Layer[] = [];
  for (const path of paths) {
    const lookup = yield* lookAt(draft, { ...wanted, isMatch: true }, { ...choice, path });
    layers.push(...lookup.layers);
    // A link that leads nowhere is a match that cannot be read.
    if (lookup.missing !== undefined && !lookup.isPassedOver && !wanted.search)
      layers.push(unreadableLayer(path, lookup.missing));
  }
  return { layers, missing: paths.length === 0 ? missingFile() : undefined };
}

const hasStar = (path: string): boolean => baseNameOf(path).includes('*');

/** Keeps paths that may be slips, to be looked at once it is known which files the bind has read. */
function noteMissed({ options, session }: Draft, choices: readonly FileChoice[]): void {
  if (options.onWarning !== undefined && hasDisk()) session.configFiles.missed.push(...choices);
}

/** The same under one name. A file of that very name wins over the matches. */
function* lookUnder(draft: Draft, wanted: WantedFile, choice: FileChoice): Steps<Lookup> {
  const exact = yield* lookAt(draft, wanted, choice);
  const mayMatch = wanted.givenBy === undefined && hasStar(choice.path) && hasDisk();
  return exact.missing !== undefined && mayMatch
    ? yield* lookAtMatches(draft, wanted, choice)
    : exact;
}

/** The error for a file that must be there and is not, or a warning where its path shows why. */
function layersOfMissing(draft: Draft, wanted: WantedFile, missing: Fault): Layer[] {
  const paths = wanted.choices.map(({ path }) => path);
  const [path = ''] = paths;
  if (wanted.optional) {
    for (const each of paths.filter((each) => namesVariable(each) || hasOtherPattern(each)))
      draft.warn({ kind: 'unexpanded-path', path: each, entry: entryOfFile({ path: each }) });
    return [];
  }
  if (!wanted.isFirst) return [unreadableLayer(path, missing, formatOfName(path), wanted)];
  const [choices, wasSearched] = [wanted.choices, Boolean(wanted.search)];
  const entry = entryOfFile({ path });
  return [{ kind: 'failed', finding: { kind: 'no-first-file', entry, choices, wasSearched } }];
}

/** The paths to try, in order. In a search, a fixed path is tried once: first if it is listed before every relative one, and else last. */
function candidatesOf(draft: Draft, { choices, search }: WantedFile): readonly FileChoice[] {
  if (!search || !hasDisk()) return choices;
  const relative = choices.filter(({ path }) => !isAnchored(path));
  const firstRelative = relative[0] === undefined ? choices.length : choices.indexOf(relative[0]);
  const searched = foldersUpward(draft.options, search).flatMap((above) =>
    relative.map((choice) => ({ ...choice, path: above + choice.path })),
  );
  const later = choices.slice(firstRelative).filter((choice) => !relative.includes(choice));
  return [...choices.slice(0, firstRelative), ...searched, ...later];
}

/** The layers that one item stands for, lowest first. With `search` the nearest folder wins, and then the order of the choices. */
export function* findLayers(draft: Draft, wanted: WantedFile): Steps<readonly Layer[]> {
  let lacksSection = false;
  let fault = missingFile();
  const candidates = candidatesOf(draft, wanted);
  for (const choice of candidates) {
    const { layers, missing } = yield* lookUnder(draft, wanted, choice);
    if (layers.length > 0 && wanted.isFirst && wanted.namedBy !== undefined)
      draft.openNotes().found.set(wanted.namedBy, choice.path);
    if (hasStar(choice.path) && wanted.givenBy === undefined) noteMissed(draft, [choice]);
    if (layers.length > 0) return layers;
    lacksSection ||= missing === undefined;
    fault = missing ?? fault;
  }
  const { path, key = '' } = wanted.choices[0] as FileChoice;
  if (lacksSection && wanted.givenBy !== undefined)
    draft.warn({ kind: 'lacking-section', entry: wanted.givenBy, path, key });
  if (wanted.givenBy === undefined && (wanted.optional || lacksSection))
    noteMissed(
      draft,
      candidates.filter((choice) => !hasStar(choice.path)),
    );
  // A single file without its section is there all the same, and sets nothing.
  return lacksSection && !wanted.isFirst ? [] : layersOfMissing(draft, wanted, fault);
}
