// The text of a long secret is searched once for all the errors of a bind.

import { Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { messagesOf } from '../../support/outcomes.js';

const refusing = t.custom((text) => {
  throw new Error(`bad <${text}>`);
});

class Config {
  @Option({ type: t.fileText() }) readonly key?: string;
  @Option({ type: String }) readonly notes?: string;
  @Option({ type: [refusing] }) readonly words?: never[];
}

test('each error masks its own part of a long text, and nothing else', () => {
  const lines = Array.from({ length: 2000 }, (_, at) => `Zq${(at * 7919).toString(36)}Xw9k`);
  const cwd = folderWith({ 'key.pem': lines.join('\n') });
  const notes = `${'note '.repeat(400)}postgres://u:hunter2@h`;
  const hidden = [lines[0], lines[1000].toUpperCase(), lines[1999], lines[0], 'hunter2'];
  const words = [...hidden, 'harmless', 'note note'].map((word) => `--words=${word}`);
  const messages = messagesOf(Config, ['--key=key.pem', `--notes=${notes}`, ...words], { cwd });
  expect(messages.map((message) => /<(.*)>/.exec(message)[1])).toEqual([
    ...hidden.map(() => '[secret]'),
    'harmless',
    'note note',
  ]);
});
