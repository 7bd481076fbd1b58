// Finds a base in an installed package, as `require` would from the file that names it.

import { nodePath, fs, currentProcess } from '../../../base/runtime/builtin.js';
import { answerOf } from '../../../base/values/promises.js';
import type { FileProblem } from '../../../draft/findings.js';
import { isFolder } from '../../../files/folder.js';
import { realPathOf } from '../../../files/links.js';
import { fileFault } from './layer.js';

/** A base that was found by the name of a package. */
export interface PackageFile {
  readonly absolute: string;
  /** It lies in a package under `node_modules`, and not in the project itself, as `#config` or `a/../../b.js` may. */
  readonly isInstalled: boolean;
}

/** The folder of the installed package that a name starts with, if there is one. */
function packageFolderOf(resolver: NodeJS.Require, name: string): string | undefined {
  const [packageName = ''] = /^(@[^/]+\/)?[^/]+/.exec(name) ?? [];
  const folders = (resolver.resolve.paths(name) ?? []).map((each) =>
    nodePath().join(each, packageName),
  );
  return folders.find(isFolder);
}

function hasBrokenManifest(folder: string): boolean {
  const manifest = nodePath().join(folder, 'package.json');
  if (!fs().existsSync(manifest)) return false;
  return (
    answerOf(() =>
      JSON.parse(
        fs()
          .readFileSync(manifest, 'utf8')
          .replace(/^\uFEFF/, ''),
      ),
    ).thrown !== undefined
  );
}

/** Why a package that is installed has no file for a name. */
function problemOf(error: unknown, name: string, folder: string): FileProblem {
  if (hasBrokenManifest(folder)) return { kind: 'broken-package' };
  if ((error as { code?: string }).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')
    return { kind: 'not-exported' };
  return { kind: /^(@[^/]+\/)?[^/]+$/.test(name) ? 'no-main' : 'not-in-package' };
}

// Node remembers for good that a `package.json` is missing, and would overlook a package that is
// installed later. With no folders to search, it still finds the package that the naming file is in.
const OWN_PACKAGE = { paths: [] };

function isPlainNode(): boolean {
  return !['pnp', 'bun', 'deno'].some((host) => host in process.versions);
}

/** The file that a name stands for; nothing if no package has that name. Throws a `Fault`. */
export function packageFile(name: string, naming: string): PackageFile | undefined {
  const resolver = currentProcess()
    ?.getBuiltinModule?.('node:module')
    ?.createRequire(realPathOf(naming));
  if (resolver === undefined) return undefined;
  const folder = answerOf(() => packageFolderOf(resolver, name)).result as string | undefined;
  let absolute: string;
  try {
    absolute = resolver.resolve(
      name,
      folder === undefined && isPlainNode() ? OWN_PACKAGE : undefined,
    );
  } catch (error) {
    if (folder !== undefined) throw fileFault(problemOf(error, name, folder));
    if ((error as { code?: string }).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') return undefined;
    throw fileFault({ kind: 'not-exported' });
  }
  if (!nodePath().isAbsolute(absolute)) return undefined;
  const isInstalled =
    folder !== undefined && realPathOf(absolute).startsWith(realPathOf(folder) + nodePath().sep);
  return { absolute, isInstalled };
}
