import { stripVTControlCharacters } from 'node:util';
import {
  Command,
  Constraint,
  DependsOn,
  Group,
  Option,
  Positional,
  Rest,
  Switch,
  anyOf,
  renderHelp,
  t,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, errorOf, textOf } from '../../support/outcomes.js';

@Command({
  name: 'pack',
  version: '1.0.0',
  help: 'Pack files into an archive.',
  details: 'Existing archives are replaced.',
  examples: [{ command: 'pack -o a.zip src', help: 'Pack one folder' }],
})
@Group('Signing', { help: 'Both or neither.', members: ['key', 'cert'] })
@Constraint(anyOf('key', 'level'))
class Config {
  @Option({
    short: 'o',
    required: true,
    type: t.path(),
    help: 'Where to write',
    details: 'Its folder must exist.',
  })
  readonly output!: string;
  @Option({ choices: ['fast', 'best'], env: 'PACK_LEVEL', help: 'How hard to try' })
  readonly level: string = 'fast';
  @Option({ type: t.bytes(), bare: 1024, attachedOnly: true }) readonly split?: number;
  @Option({ type: t.list(String, { separator: ',' }) }) readonly skip: readonly string[] = [
    'a',
    'b',
  ];
  @Switch({ help: 'Colour the output' }) readonly color: boolean = true;
  @Option() readonly user: string = 'nobody';
  @Option({ hidden: true }) readonly internal?: string;
  @Option({ long: false, env: 'PACK_TMP', help: 'Scratch folder' }) readonly scratch?: string;
  @Option() readonly key?: string;
  @Option() @DependsOn('key', 'internal') readonly cert?: string;
  @Positional({ type: [String], help: 'What to pack' }) readonly files!: readonly string[];
  @Rest({ help: 'For the compressor' }) readonly args: readonly string[] = [];
}

test('it has usage, groups, columns, defaults, choices, marks, rules and examples', () => {
  expect(renderHelp(Config)).toMatchInlineSnapshot(`
    "Pack files into an archive.

    Usage: pack [options] --output <path> <files>... [-- args...]

    Arguments:
      <files>...             What to pack
      [-- args...]           For the compressor

    Options:
      -o, --output <path>    Where to write [required]
          --level <choice>   How hard to try [choices: fast, best] [default: fast]
                             [env: PACK_LEVEL]
          --split[=<size>]   [without a value: 1KiB]
          --skip <text>,...  [default: a, b] [repeatable]
          --[no-]color       Colour the output [default: true]
          --user <text>      [default: nobody]
      -h, --help             Show help
      -V, --version          Show the version

    Signing:
      Both or neither.

          --key <text>
          --cert <text>      [needs --key]

    Environment:
      PACK_TMP               Scratch folder

    Rules:
      at least one of --key or --level must be given

    Examples:
      pack -o a.zip src
            Pack one folder
    "
  `);
});

test('--help adds the details that -h leaves out', () => {
  expect(textOf(Config, '-h')).toBe(renderHelp(Config));
  expect(textOf(Config, '--help')).toBe(renderHelp(Config, { long: true }));
  expect(textOf(Config, '--help')).toMatch(/Existing archives[^]*Its folder must exist/);
  expect(textOf(Config, '-h')).not.toMatch(/Existing archives|Its folder/);
});

test.each(['--nope --help', '--level x -h', '--output --help', 'a --version', '-V --level'])(
  '%s wins over every error',
  (line) => {
    expect(textOf(Config, line, { files: ['missing.yaml'] })).toMatch(
      /^Pack files|^pack 1\.0\.0\n$/,
    );
  },
);

test('help and errors show declared defaults only', () => {
  expect(textOf(Config, '--user x --level best --help')).toBe(renderHelp(Config, { long: true }));
  expect(errorOf(Config, '--user someone').message).not.toContain('someone');
});

test("a name that the class declares is the class's", () => {
  class Own {
    @Option({ short: 'h' }) readonly host?: string;
    @Option() readonly version?: string;
  }
  expect({ ...bound(Own, '-h x --version 2') }).toEqual({ host: 'x', version: '2' });
  expect(textOf(Own, '--help')).toMatch(/\n {6}--help /);
  expect(codesOf(Own, '-V')).toEqual(['unknown-option']);
});

test('colour changes nothing else', () => {
  const coloured = renderHelp(Config, { color: true });
  expect(coloured).not.toBe(renderHelp(Config));
  expect(stripVTControlCharacters(coloured)).toBe(renderHelp(Config));
});

describe('wrapping', () => {
  const squeezed = (text) => text.replace(/\s/g, '');

  test.each([20, 40, 60, 120])('at %i columns keeps every word, and no line is longer', (width) => {
    const help = renderHelp(Config, { width, long: true });
    expect(Math.max(...help.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
    expect(squeezed(help)).toBe(squeezed(renderHelp(Config, { long: true })));
  });

  test('counts CJK and emoji as two columns, and combining marks as none', () => {
    class Wide {
      @Switch({ long: '名前', help: '長'.repeat(30) }) readonly name: boolean = false;
      @Switch({ long: 'cafe\u0301', help: '👩‍👩‍👧'.repeat(21) }) readonly cafe: boolean = false;
    }
    expect(renderHelp(Wide, { width: 54 }).split('\n').slice(3, 7)).toEqual([
      `      --名前  ${'長'.repeat(20)}`,
      `              ${'長'.repeat(10)}`,
      `      --cafe\u0301  ${'👩‍👩‍👧'.repeat(20)}`,
      '              👩‍👩‍👧',
    ]);
  });
});
