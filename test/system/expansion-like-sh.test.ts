import fc from 'fast-check';
import { Option, t, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../support/folders.js';
import { lacks, outputOf } from '../support/processes.js';

const ENV = { A: 'a', B_2: 'two  words', EMPTY: '', ODD: '${A}"\\$}' };
const name = fc.constantFrom(...Object.keys(ENV), 'UNSET', 'unset_too');
const plain = fc.constantFrom('x', ' ', '-', ':', '?', '/a', '=', '#', '%', '*', '~', 'é', ':-');

const { text } = fc.letrec((tie) => ({
  placeholder: fc.oneof(
    { maxDepth: 3 },
    name.map((each) => `\${${each}}`),
    fc
      .tuple(name, fc.constantFrom(':-', ':-', ':?', ':+', '-', '?', '+'), tie('text'))
      .filter(([each, operator]) => operator.startsWith(':') || each === each.toUpperCase())
      .map((parts) => `\${${parts.join('')}}`),
  ),
  text: fc
    .array(fc.oneof(plain, tie('placeholder')), { maxLength: 4 })
    .map((parts) => parts.join('')),
}));

class Config {
  @Option({ type: t.string() }) readonly value?: string;
}

test.each(['sh', 'bash'].filter((shell) => !lacks(shell)))(
  'expansion gives what %s gives, and fails where it fails',
  (shell) => {
    const texts = fc.sample(text, { seed: 12, numRuns: 600 });
    const script = texts.map(
      (each) => `( set -u; printf '%s\\n' "${each}" ) 2>/dev/null || echo FAILED`,
    );
    const inShell = outputOf(shell, ['-s'], { input: script.join('\n'), env: ENV }).split('\n');

    const { cwd, files } = reading(
      Object.fromEntries(texts.map((value, at) => [`${at}.json`, JSON.stringify({ value })])),
    );
    const ours = files.map((file) => {
      const result = tryBind(Config, [], { cwd, files: [file], env: ENV, expand: true });
      return result.status === 'ok' ? result.value.value : 'FAILED';
    });
    expect(ours.map((value, at) => [texts[at], value])).toEqual(
      texts.map((each, at) => [each, inShell[at]]),
    );
    expect(new Set(ours).size).toBeGreaterThan(100);
    expect(ours).toContain('FAILED');
  },
);
