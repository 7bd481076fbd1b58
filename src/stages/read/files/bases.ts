// Puts below each config file the files that it extends.

import { childEntry, type Entry } from '../../../base/entries/entry.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { DEFAULT_RANK } from '../../../base/entries/rank.js';
import { isAbsent, itemsOf, stringOf } from '../../../base/entries/raw.js';
import { asFault, type Fault } from '../../../base/errors/fault.js';
import { MAX_DEPTH, MAX_CONFIG_FILES } from '../../../base/errors/limits.js';
import { fs, nodePath, permissionAdvice } from '../../../base/runtime/builtin.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import type { FileFault } from '../../../draft/findings.js';
import { expandsFileNames } from '../../../draft/settings.js';
import { isFolder } from '../../../files/folder.js';
import { isCodeFile } from '../../../files/formats/format.js';
import { realPathOf } from '../../../files/links.js';
import { logUnread } from '../../../files/log.js';
import { isAnchored } from '../../../files/paths.js';
import { checkRegularFile } from '../../../files/regular.js';
import { faultOf, locate } from '../../../files/text.js';
import { expandName } from '../../merge/expand/secrets.js';
import { checkFileCount } from './candidates.js';
import {
  fileFault,
  takeKey,
  unreadableLayer,
  entryOfLayer,
  type KeyLayer,
  type Layer,
} from './layer.js';
import { logBase } from './logging.js';
import { openLayer, readingOf, runsCode, type FoundFile, type Reading } from './open.js';
import { packageFile, type PackageFile } from './packages.js';

/** A file whose bases are being opened. */
interface Extending {
  readonly identity: string;
  readonly path: string;
}

/** What makes two files the same one, however each was named. */
function identityOf(absolute: string, key: string | undefined): string {
  return `${realPathOf(absolute)}\0${key ?? ''}`;
}

function isFile(absolute: string): boolean {
  return !isFolder(absolute) && fs().existsSync(absolute);
}

/** Finds a base: from the folder of the file that names it, or else in a package. Throws a `Fault`. */
function locateBase(draft: Draft, naming: KeyLayer, name: string): PackageFile {
  const local = locate(name, naming.file.folder, draft.options);
  const beside = { absolute: local, isInstalled: false };
  if (/^\.\.?([\\/]|$)/.test(name) || isAnchored(name) || isFile(local)) return beside;
  // A file of that name would win, so `watch` must see one appear.
  logUnread(draft.session.files, local);
  return packageFile(name, naming.absolute) ?? beside;
}

/** How a base is read: by its own ending, or else as the file that names it was. Throws a `Fault`. */
function readingOfBase(
  draft: Draft,
  naming: KeyLayer,
  { absolute, isInstalled }: PackageFile,
): Reading {
  const inherited = isCodeFile(absolute)
    ? {}
    : { format: naming.file.format, loader: naming.loader };
  const reading = readingOf(draft, { path: absolute }, inherited);
  if (reading.format === 'env') throw fileFault({ kind: 'base-is-env' });
  const mayRun = naming.file.isCode || (isInstalled && reading.loader?.packages);
  if (runsCode(reading) && !mayRun)
    throw fileFault({ kind: isInstalled ? 'package-needs-loader' : 'base-needs-loader' });
  checkRegularFile(absolute);
  return reading;
}

/** Throws the `Fault` of a base that leads back to a file above it, or that lies too far below. */
function checkTrail(trail: readonly Extending[], identity: string): void {
  const start = trail.findIndex((each) => each.identity === identity);
  if (start >= 0)
    throw fileFault({ kind: 'circle', paths: trail.slice(start).map(({ path }) => path) });
  if (trail.length > MAX_DEPTH) throw fileFault({ kind: 'too-deep' }, 'limit');
}

function entryOfBaseName(layer: KeyLayer): Entry | undefined {
  const { baseName: raw } = layer;
  if (raw === undefined) return undefined;
  return { ...entryOfLayer(layer, DEFAULT_RANK), raw, line: isParsed(raw) ? raw.line : 0 };
}

function failedBase(entry: Entry, name: string | undefined, fault: Fault): Layer {
  return { kind: 'failed', finding: { kind: 'unusable-base', entry, name, fault } };
}

/** Collects the layers of a list of files, each after its bases. */
class Collector {
  readonly layers: Layer[] = [];
  private isOverLimit = false;
  private failures = 0;

  constructor(
    private readonly draft: Draft,
    private readonly extendsKey: string | undefined,
  ) {}

  /** Adds a file that the program lists or a source names. One that has a lower place already leaves that for this one. */
  *addListed(layer: Layer): Steps {
    if (layer.kind !== 'keys') return void this.layers.push(layer);
    const { reached } = this.draft.session.configFiles;
    const identity = identityOf(layer.absolute, layer.key);
    const earlier = reached.get(identity)?.file;
    reached.set(identity, { file: layer.file, absolute: layer.absolute });
    // A file that is read in another format has other values.
    if (earlier === undefined || earlier.format !== layer.file.format)
      yield* this.add(layer, identity, []);
    else this.layers.push({ kind: 'raised', file: layer.file, earlier });
  }

  private *add(layer: KeyLayer, identity: string, above: readonly Extending[]): Steps {
    if (this.extendsKey === undefined) return void this.layers.push(layer);
    const { entries, others } = takeKey(layer, DEFAULT_RANK, this.extendsKey);
    const trail = [...above, { identity, path: layer.file.path }];
    const [entry = entryOfBaseName(layer), again] = entries;
    if (again !== undefined) {
      const fault = fileFault({ kind: 'two-spellings', key: this.extendsKey }, 'repeated');
      this.layers.push(failedBase(again, undefined, fault));
    }
    if (entry !== undefined) {
      const items = itemsOf(entry.raw)?.map((raw, at) => childEntry(entry, at, raw));
      yield* this.addBases(layer, items ?? (isAbsent(entry.raw) ? [] : [entry]), trail);
    }
    this.layers.push({ ...layer, pairs: others });
  }

  /** Adds the bases that one file names. Each name counts towards the limit, whether or not there is such a file. */
  private *addBases(naming: KeyLayer, names: readonly Entry[], trail: readonly Extending[]): Steps {
    const distinct = new Map<string | undefined, Entry>();
    for (const name of names) if (!distinct.has(stringOf(name))) distinct.set(stringOf(name), name);
    const room = Math.max(0, MAX_CONFIG_FILES - this.draft.session.configFiles.count);
    const surplus = distinct.size >= MAX_CONFIG_FILES ? [...distinct.values()][room] : undefined;
    if (surplus !== undefined) {
      const fault = fileFault({ kind: 'too-many-files' }, 'limit');
      return void this.layers.push(failedBase(surplus, stringOf(surplus), fault));
    }
    for (const name of distinct.values())
      if (!this.isOverLimit) yield* this.addBase(naming, name, trail);
  }

  /** The name that an entry gives, with its placeholders filled in. Throws a `Fault`. */
  private nameIn(entry: Entry): string {
    const text = stringOf(entry);
    if (!text) throw fileFault({ kind: 'not-a-name' }, 'invalid-value');
    const isTemplate = text.includes('${') && expandsFileNames(this.draft);
    return isTemplate ? expandName(this.draft, text) : text;
  }

  private *addBase(naming: KeyLayer, entry: Entry, trail: readonly Extending[]): Steps {
    const { draft } = this;
    const { reached } = draft.session.configFiles;
    let found: FoundFile;
    let identity: string;
    try {
      checkFileCount(draft, this.failures);
      const name = this.nameIn(entry);
      const located = locateBase(draft, naming, name);
      const { absolute } = located;
      logUnread(draft.session.files, absolute);
      identity = identityOf(absolute, undefined);
      checkTrail(trail, identity);
      const earlier = reached.get(identity);
      if (earlier !== undefined) {
        const shown = earlier.file.path;
        return logBase(draft.session.files, naming, name, {
          absolute,
          shown,
          readAs: earlier.absolute,
        });
      }
      checkFileCount(draft, 1);
      const path = nodePath().relative(locate('.', undefined, draft.options), absolute);
      const file = { path, isNamed: naming.file.isNamed, isOfClass: naming.file.isOfClass };
      found = { ...readingOfBase(draft, naming, located), file, absolute, key: undefined };
      logBase(draft.session.files, naming, name, { absolute, shown: path });
    } catch (error) {
      const fault = permissionAdvice(error) === undefined ? asFault(error) : faultOf(error, 'file');
      this.failures++;
      this.isOverLimit = fault.code === 'limit';
      return void this.layers.push(failedBase(entry, stringOf(entry), fault));
    }
    const base = yield* this.open(found, entry);
    const { file, absolute } = base?.kind === 'keys' ? base : found;
    reached.set(identity, { file, absolute });
    if (base?.kind === 'keys') yield* this.add(base, identity, trail);
    else if (base !== undefined) this.layers.push(base);
    if (base?.kind === 'failed') this.failures++;
  }

  /** A fault inside a base is reported at its own line, and one of the base as a whole at the line that names it. */
  private *open(found: FoundFile, entry: Entry): Steps<Layer | undefined> {
    try {
      if (isFolder(found.absolute)) throw fileFault({ kind: 'base-is-folder' });
      return yield* openLayer(this.draft, found);
    } catch (error) {
      const fault: FileFault = asFault(error);
      const isInside =
        fault.line > 0 ||
        fault.messageWithQuote !== undefined ||
        fault.reason?.kind === 'loader-threw';
      return isInside
        ? unreadableLayer(found.file.path, fault)
        : failedBase(entry, stringOf(entry), fault);
    }
  }
}

/** The layers with their bases, each just below the file that names it. A file that is extended twice stays at its lowest place. */
export function* withBases(
  draft: Draft,
  layers: readonly Layer[],
  extendsKey: string | undefined,
): Steps<Layer[]> {
  const collector = new Collector(draft, extendsKey);
  for (const layer of layers) yield* collector.addListed(layer);
  return collector.layers;
}
