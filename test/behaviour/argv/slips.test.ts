import { Command, ConfigFile, Option, Positional, Rest, Subcommand, Switch, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import {
  bound,
  codesOf,
  errorOf,
  issueOf,
  messagesOf,
  warningsOf,
} from '../../support/outcomes.js';

class Clean {
  @Switch({ short: 'n' }) readonly dryRun: boolean = false;
  @Switch({ short: 'f' }) readonly force: boolean = false;
  @Option({ short: 'H' }) readonly host: string = '';
  @Option({ short: 'p', type: t.port() }) readonly port: number = 1;
  @Option({ bare: 'always' }) readonly color: string = 'auto';
  @Option({ allowDash: true }) readonly grep: string = '';
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}

class Secretive {
  @Option({ type: String, secret: true, required: true }) readonly token!: string;
}

describe('a long dash', () => {
  test.each([
    ['—dry-run', '--dry-run'],
    ['–dry-run', '--dry-run'],
    ['––dry-run', '--dry-run'],
    ['-–dry-run', '--dry-run'],
    ['--dry‑run', '--dry-run'],
    ['−n', '-n'],
    ['–nf', '-nf'],
    ['—no-force', '--no-force'],
    ['—host=a', '--host'],
    ['—help', '--help'],
    ['–p80', '-p'],
    ['—port 80', '--port'],
    ['—dryRun', '--dry-run'],
  ])('in %s is an unknown option, and suggests %s', (word, flag) => {
    expect(issueOf(Clean, [word, 'a.txt'])).toMatchObject({
      code: 'unknown-option',
      suggestions: [flag],
      message: expect.stringContaining('long dash'),
    });
  });

  test.each(['\u00a0', '\u200b'])('has a relative in an invisible character (%#)', (start) => {
    expect(issueOf(Clean, [`${start}--force`]).message).toContain('invisible character');
  });

  test('is no value of an option, unless that takes any word', () => {
    expect(codesOf(Clean, '--host —dry-run')).toEqual(['missing-value', 'unknown-option']);
    expect(codesOf(Clean, '--color —dry-run')).toEqual(['unknown-option']);
    expect(bound(Clean, '--grep —dry-run --host=—force')).toMatchObject({
      grep: '—dry-run',
      host: '—force',
    });
  });

  test('is one mistake, with its value, and shows no secret', () => {
    expect(messagesOf(Secretive, '—token hunter2')).toEqual([
      'unknown option —token, which has a long dash; did you mean --token?',
    ]);
  });

  test('stays a value with no declared name, and after --', () => {
    const files = ['—', '—notes', '— dry-run', 'dry—run', '–5', '世界'];
    expect(bound(Clean, [...files, '--', '—dry-run']).files).toEqual([...files, '—dry-run']);
  });

  test('is heard of even where unknown options are ignored', () => {
    expect(warningsOf(Clean, '—force', { unknown: 'ignore' })).toHaveLength(1);
  });

  test('is found before a command, and for the default command', () => {
    class Tool {
      @Subcommand([Clean], { default: Clean }) readonly command!: Clean;
    }
    expect(issueOf(Tool, '—force a').suggestions).toEqual(['--force']);
  });
});

describe('a flag and its value in one word', () => {
  test.each([
    [Clean, '--port 80'],
    [Clean, '--host a=b --force'],
    [Secretive, '--token hunter2'],
  ])('is named as such (%#)', (Class, word) => {
    const { issues, message } = errorOf(Class, [word]);
    expect(issues).toMatchObject([{ code: 'unknown-option' }]);
    expect(message).toContain(`${word.split(' ')[0]} and its value are one word`);
    expect(message).not.toContain('hunter2');
  });

  test('so are two switches, and a command with its options', () => {
    class Tool {
      @Subcommand([Clean]) readonly command!: Clean;
    }
    expect(issueOf(Clean, ['-n -f']).message).toContain('are one word');
    expect(issueOf(Tool, ['clean --force']).message).toContain('are one word');
  });

  test('warns where a short flag takes the space into its value', () => {
    expect(bound(Clean, ['-H example.com']).host).toBe(' example.com');
    expect(warningsOf(Clean, ['-H example.com'])).toEqual([
      'suspicious value " example.com" for -H: the flag and its value are one word, so the value starts with a space; pass them as two words',
    ]);
  });

  test.each([[['-H ']], [['-H', ' a']], [['--host= a']], [['-p 80']], [['--host', '--port 80']]])(
    '%j is quiet',
    (argv) => expect(warningsOf(Clean, argv)).toEqual([]),
  );
});

describe('a flag after --', () => {
  const env = { npm_lifecycle_event: 'start' };

  test('is named where nothing takes it', () => {
    class One {
      @Option() readonly port: number = 1;
      @Positional() readonly file: string = '';
    }
    class Tool {
      @Option() readonly port: number = 1;
      @Subcommand([Clean]) readonly command!: Clean;
    }
    for (const Class of [One, Tool])
      expect(issueOf(Class, '-- --port 80').message).toContain('--port follows --');
    expect(errorOf(Secretive, '-- --token hunter2').message).toMatch(/word 2.*--token follows --/);
  });

  test('warns where a positional takes it, and a package manager put the -- first', () => {
    expect(bound(Clean, '-- --port 80', { env }).files).toEqual(['--port', '80']);
    expect(warningsOf(Clean, '-- --port 80 -f', { env })).toEqual([
      expect.stringMatching(/^suspicious value "--port" for <files>: it follows --/),
    ]);
  });

  test('is quiet otherwise', () => {
    class Wrapper {
      @Option() readonly port: number = 1;
      @Rest() readonly args: readonly string[] = [];
    }
    expect([
      warningsOf(Clean, '-- --port 80'),
      warningsOf(Clean, '-f -- --port', { env }),
      warningsOf(Clean, '-- -odd.txt', { env }),
      warningsOf(Wrapper, '-- --port 80', { env }),
    ]).toEqual([[], [], [], []]);
  });
});

describe('quotes that no shell has acted on', () => {
  test.each([
    [['--host', '“two', 'words”']],
    [['--host=“three', 'little', 'words”']],
    [['--host', '‘two', 'words’']],
    [['--host', '„two', 'words“']],
    [['--host', "'two", "words'"]],
    [['“my', 'file.txt”']],
    [['--host', '“two', 'words”,']],
    [['--host', '“one”']],
    [['--host', 'a\r']],
  ])('%j warns once', (argv) => {
    expect(warningsOf(Clean, argv)).toEqual([expect.stringMatching(/^suspicious value/)]);
  });

  test('the values stay', () => {
    expect(bound(Clean, '--host “two words”')).toMatchObject({ host: '“two', files: ['words”'] });
  });

  test.each([
    [['--host', '“two words”']],
    [['--host', '“Hello,” she said', 'a”']],
    [['--host', 'it’s', 'the', '’90s']],
    [['--host', '“', 'x”']],
    [['--host', '"phrase"']],
    [['--host', '“open']],
  ])('%j is quiet', (argv) => expect(warningsOf(Clean, argv)).toEqual([]));
});

describe('an error names the flag that was typed', () => {
  @Command({ syntax: { abbreviations: true } })
  class Config {
    @Option() readonly n: number = 0;
    @Switch() readonly v: boolean = false;
    @Option({ aliases: ['ttl'] }) readonly maxAge: number = 0;
  }

  test.each([
    ['-n x', 'for -n:'],
    ['--n x', 'for --n:'],
    ['-vnx', 'for -n:'],
    ['-n', '-n needs a value'],
    ['--ttl=x', 'for --ttl:'],
    ['--max x', 'for --max-age:'],
  ])('%s', (line, name) => expect(` ${issueOf(Config, line).message}`).toContain(` ${name}`));
});

test('a lost item is one mistake, though the list is then too short', () => {
  class Config {
    @Option({ type: t.list(Number, { min: 2 }) }) readonly two?: readonly number[];
  }
  expect(codesOf(Config, '--two 1 --two')).toEqual(['missing-value']);
  expect(codesOf(Config, '--two 1 --twp 2')).toEqual(['unknown-option']);
  expect(codesOf(Config, '--two x --two')).toEqual(['invalid-value', 'missing-value']);
  expect(codesOf(Config, '--two 1')).toEqual(['invalid-value']);
});

describe('a declared flag in another spelling', () => {
  class Cat {
    @Switch({ short: 'r' }) readonly raw: boolean = false;
    @Option() readonly restartTries: number = 0;
    @Positional({ type: [String] }) readonly files: readonly string[] = [];
  }

  test.each([
    ['--restartTries 3', ['unknown option --restartTries; did you mean --restart-tries?']],
    ['--restart_tries=3', ['unknown option --restart_tries; did you mean --restart-tries?']],
    ['--noRaw', ['unknown option --noRaw; did you mean --no-raw?']],
    ['--restart-after 3', []],
  ])('where unknown options are ignored, %s gives %j', (line, warnings) => {
    expect(warningsOf(Cat, line, { unknown: 'ignore' })).toEqual(
      warnings.map((start) => expect.stringContaining(start)),
    );
  });
});

describe('a text that starts with a dash', () => {
  class Cat {
    @Positional({ type: [String] }) readonly files: readonly string[] = [];
  }

  test.each(['---\ntitle: a\n---', '-----BEGIN KEY-----\nabc', '- one\n- two'])(
    'the word %j needs -- before it',
    (word) => {
      expect(issueOf(Cat, [word]).message).toBe(
        'the text in word 1 starts with a dash, and so is read as an option; put -- before it',
      );
      expect(bound(Cat, ['--', word]).files).toEqual([word]);
    },
  );
});

test('--no- before an option says what would work', () => {
  class Cat {
    @Option({ short: 'n' }) readonly name: string = '';
    @ConfigFile() readonly config?: string;
  }

  expect(issueOf(Cat, '--no-config').message).toMatch(
    /has no --no- form, so to read no file, write --config=$/,
  );
  expect(issueOf(Cat, '--no-name').message).toMatch(/give it another with --name <text>$/);
  expect(bound(Cat, '--config=').config).toBe('');
});
