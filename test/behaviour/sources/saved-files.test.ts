import { Command, Option, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { issueFrom } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', syntax: { responseFiles: true, ignoreCase: true } })
class Config {
  @Option() readonly city?: string;
  @Option({ type: Number }) readonly ratio?: number;
  @Option({ type: t.date() }) readonly since?: Date;
}

const FORMATS = {
  'c.json': ({ ratio, since }) =>
    `{\n"city": "Zürich 東京",\n"ratio": ${ratio},\n"since": "${since}"\n}\n`,
  'c.yaml': ({ ratio, since }) =>
    `# settings\ncity: Zürich 東京\nratio: ${ratio}\nsince: ${since}\n`,
  'c.toml': ({ ratio, since }) =>
    `# settings\ncity = "Zürich 東京"\nratio = ${ratio}\nsince = "${since}"\n`,
  '.env': ({ ratio, since }) =>
    `# settings\nAPP_CITY=Zürich 東京\nAPP_RATIO=${ratio}\nAPP_SINCE=${since}\n`,
  'args.txt': ({ ratio, since }) =>
    `# settings\n--city "Zürich 東京"\n--ratio ${ratio}\n--since ${since}\n`,
};

const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVED = {
  'with a BOM': (text) => `\ufeff${text}`,
  'as UTF-16 by PowerShell': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16 big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 without a BOM': utf16,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with no final newline': (text) => text.trimEnd(),
  'with blank lines and trailing spaces': (text) => `\n${text.replaceAll('\n', '  \n \n')}`,
  'with keys in another case': (text) =>
    text.replace(/city|ratio/g, (key) => key.toUpperCase()).replace('APP_SINCE', 'app_since'),
  'with a quoted number': (text) => text.replace('1.5', '"1.5"'),
};

describe.each(Object.entries(FORMATS))('%s', (name, write) => {
  const clean = { ratio: '1.5', since: '2025-03-04' };
  const read = (content) => {
    const cwd = folderWith({ [name]: content });
    return name === 'args.txt'
      ? bind(Config, [`@${name}`], { cwd })
      : bind(Config, [], { cwd, files: [name] });
  };

  test.each(Object.entries(SAVED))('saved %s gives the same config', (_how, save) => {
    expect({ ...read(save(write(clean))) }).toEqual({
      city: 'Zürich 東京',
      ratio: 1.5,
      since: new Date('2025-03-04'),
    });
  });

  test.each([
    [
      'a legacy code page',
      Buffer.from(write(clean).replace(' 東京', ''), 'latin1'),
      /:2: it is not UTF-8; .*legacy code page/,
    ],
    [
      'UTF-32',
      Buffer.from(Uint32Array.from(`\ufeff${write(clean)}`, (char) => char.codePointAt(0)).buffer),
      /UTF-32/,
    ],
    ['a decimal comma', write({ ...clean, ratio: '"1,5"' }), /:3.*a comma is ambiguous/],
    [
      'day and month in a local order',
      write({ ...clean, since: '03/04/2025' }),
      /:4.*day and month is ambiguous/,
    ],
  ])('with %s names the cause', (_what, content, message) => {
    expect(issueFrom(() => read(content)).message).toMatch(message);
  });
});
