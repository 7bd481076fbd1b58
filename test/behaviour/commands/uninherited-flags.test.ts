import { Command, Option, Positional, Rest, Subcommand, Switch, renderHelp, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, messagesOf, textOf } from '../../support/outcomes.js';

class Check {
  @Positional() readonly files: readonly string[] = [];
}

class Init {
  @Switch({ short: 'w' }) readonly wizard: boolean = false;
}

class Exec {
  @Rest({ unknown: true }) readonly words!: readonly string[];
}

@Command({ name: 'fmt', envPrefix: 'FMT' })
class Format {
  @Switch({ short: 'w', inherit: false }) readonly write: boolean = false;
  @Option({ short: 'h', inherit: false }) readonly host: string = '';
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Subcommand([Check, Init, Exec], { default: Check }) readonly command!: Check | Init | Exec;
}

test('it is accepted before the name of a command, and from a variable', () => {
  expect(bound(Format, '--write init').write).toBe(true);
  expect(bound(Format, 'init', { env: { FMT_WRITE: '1' } }).write).toBe(true);
});

test.each([
  ['init --write', '--write is not an option of init'],
  ['init --no-write', '--no-write is not an option of init'],
  ['init --host x', '--host is not an option of init'],
  ['check -vw', '-w is not an option of check'],
])('after it, %s is refused', (line, start) => {
  expect(messagesOf(Format, line)).toEqual([`${start}; put it before that command`]);
  expect(codesOf(Format, line)).toEqual(['unknown-option']);
});

test('a default command that is not named leaves it working', () => {
  expect(bound(Format, 'a.txt --write b.txt')).toMatchObject({
    write: true,
    command: { files: ['a.txt', 'b.txt'] },
  });
});

test("its names are free for the command's own flags and for help", () => {
  expect(bound(Format, 'init -w')).toMatchObject({ write: false, command: { wizard: true } });
  expect(textOf(Format, 'init -h')).toMatch(/^Usage: fmt init/);
});

test('it counts as unknown for a @Rest field, and is neither abbreviated nor suggested', () => {
  expect(bound(Format, 'exec --write -v')).toMatchObject({
    write: false,
    verbose: true,
    command: { words: ['--write'] },
  });
  expect(messagesOf(Format, 'init --writ', { syntax: { abbreviations: true } })).toEqual([
    'unknown option --writ',
  ]);
});

test("it is in its own command's help alone", () => {
  expect(renderHelp(Format)).toContain('--write');
  expect(renderHelp(Format, { command: ['init'] })).not.toMatch(/--write|--host/);
  expect(renderHelp(Format, { command: ['init'] })).toContain('--verbose');
});

test('toArgv writes it before the command, and a missing one is asked for there', () => {
  expect(toArgv(bound(Format, '--write init'))).toEqual(['--write', 'init']);
  class Needy {
    @Option({ type: String, required: true, inherit: false }) readonly root!: string;
    @Subcommand([Init]) readonly command!: Init;
  }
  expect(messagesOf(Needy, 'init')).toEqual(['missing required option --root before the command']);
});
