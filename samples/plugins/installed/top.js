// A plug-in that adds a command. The command inherits `strict` from the root.

import { Command, Option, Positional, Subcommand, decorate, t } from 'optbind';

/** @type {import('../main.js').Plugin} */
export default function addTop(Root) {
  class Top {
    limit = 3;
    text = '';

    /** @param {import('optbind').RunContext} context */
    run(context) {
      const words = context.get(Root).wordsOf(this.text, context);
      /** @type {Map<string, number>} */
      const counts = new Map();
      for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      const ranking = [...counts].sort(([, a], [, b]) => b - a);
      for (const [word, count] of ranking.slice(0, this.limit)) console.log(`${count} ${word}`);
    }
  }

  decorate(
    Top,
    {
      limit: Option({ short: 'n', type: t.int({ min: 1 }), help: 'How many to list' }),
      text: Positional({ type: t.fileText(), required: true, placeholder: 'file' }),
    },
    Command({ name: 'top', help: 'List the most frequent words of a file' }),
  );
  decorate(Root, { command: Subcommand([Top]) });
}
