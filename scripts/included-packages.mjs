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

/** We write no YAML and read only its core schema. yaml's classes name the rest, so no bundler would drop it. */
const UNUSED = /node_modules.yaml.browser.dist.(stringify|schema.(json|yaml-1\.1))[\\/]/;

const folderOf = (name) => fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));

/** The file to build in for an import of this name; nothing for a package that stays outside. */
export function includedFile(name) {
  return Object.hasOwn(BUILDS, name) ? join(folderOf(name), BUILDS[name]) : undefined;
}

/** For a file of a package that we never run: code with the same exports, all undefined. */
export function emptiedCode(file) {
  if (!UNUSED.test(file)) return undefined;
  const [, names] = /^export \{ (.*) \};$/m.exec(readFileSync(file, 'utf8'));
  return `export let ${names};`;
}

function noticeOf(name) {
  const folder = folderOf(name);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const licence = readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  return `## ${name} ${version}\n\n${licence}\n`;
}

/** One text with the version and the licence of each. */
export function licences() {
  const heading = '# Packages whose code is included in optbind\n';
  return [heading, ...Object.keys(BUILDS).map(noticeOf)].join('\n');
}
