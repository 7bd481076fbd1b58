// The README's example, and the transcript that it shows for it.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');

export const [readmeExample] = /(?<=```ts serve.ts\n)[^]*?(?=```)/.exec(readme);

const [transcript] = /(?<=```console\n)\$ serve[^]*?(?=```)/.exec(readme);

/** Holds the example to the transcript. `run` takes the words of a command, and gives its result. */
export async function assertTranscript(run) {
  for (const step of transcript.split(/^\$ serve/m).slice(1)) {
    const [words, ...lines] = step.trimEnd().split('\n');
    const shown = `${lines.join('\n')}\n`;
    const wanted = shown.startsWith('error:')
      ? { status: 2, stdout: '', stderr: shown }
      : { status: 0, stdout: shown, stderr: '' };
    assert.deepEqual(await run(words.split(' ').filter(Boolean)), wanted);
  }
}
