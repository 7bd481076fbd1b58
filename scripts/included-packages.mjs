// The packages whose code ships inside our chunks. Built in, each loads as one file, and no user's
// bundler has to find the right build of it.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** By package: its ES module build. That of yaml for browsers needs nothing from Node. */
const BUILDS = {
  'get-east-asian-width': 'index.js',
  'jsonc-parser': 'lib/esm/main.js',
  'smol-toml': 'dist/index.js',
  yaml: 'browser/index.js',
};

/**
 * We write no YAML, read only its core schema, and walk its nodes ourselves. yaml's classes name the
 * rest, so no bundler would drop it.
 */
const UNUSED =
  /node_modules.yaml.browser.dist.((stringify|schema.(json|yaml-1\.1))[\\/]|(visit|doc.(anchors|applyReviver|createNode)|nodes.(addPairToJSMap|toJS))\.js$)/;

/** jsonc-parser fills its enums by calls, which a bundler keeps though nothing reads them. */
const WITH_ENUMS = /node_modules.jsonc-parser.lib.esm.main\.js$/;
const ENUM_CALL = /^\(function \(\w+\) \{$[^]*?^\}\)\(.*$/gm;

const folderOf = (name) => fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));

/** The file to build in for an import of this name; nothing for a package that stays outside. */
export function includedFile(name) {
  return Object.hasOwn(BUILDS, name) ? join(folderOf(name), BUILDS[name]) : undefined;
}

/**
 * The file of reflect-metadata for a bundle. As an outside package, both of its builds would be bundled:
 * see require-reflect-metadata.ts. A copy of our own is never half loaded, so the small one is enough.
 */
export function ownReflection(name) {
  return name.startsWith('reflect-metadata')
    ? join(folderOf('reflect-metadata'), 'ReflectLite.js')
    : undefined;
}

/** For a file of a package with code that we never run: the same exports, with those parts undefined. */
export function emptiedCode(file) {
  if (WITH_ENUMS.test(file)) return readFileSync(file, 'utf8').replace(ENUM_CALL, '');
  if (!UNUSED.test(file)) return undefined;
  const [, names] = /^export \{ (.*) \};$/m.exec(readFileSync(file, 'utf8'));
  return `export let ${names};`;
}

function noticeOf(name) {
  const folder = folderOf(name);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((each) => /^(copyright|licen[cs]e)/i.test(each));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const licence = texts.join('\n\n').replaceAll('\r\n', '\n');
  return `## ${name} ${version}\n\n${licence}\n`;
}

/** One text with the version and the licence of each. */
export function licences() {
  const heading = '# Packages whose code is included in optbind\n';
  return [heading, ...[...Object.keys(BUILDS), 'reflect-metadata'].map(noticeOf)].join('\n');
}
