import { Command, Option, Positional, Subcommand, decorate, t } from 'optbind';

/** @typedef {import('optbind').RunContext} RunContext */

/** The root command. Plug-ins add their commands and options to it before it is bound. */
export class Words {
  /**
   * What plug-ins ask of a word before it counts.
   * @type {((word: string, context: RunContext) => boolean)[]}
   */
  static filters = [];

  minLength = 1;
  /** @type {import('optbind').Runnable | undefined} */
  command;

  /**
   * @param {string} text
   * @param {RunContext} context
   */
  wordsOf(text, context) {
    const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
    return words
      .filter((word) => word.length >= this.minLength)
      .filter((word) => Words.filters.every((keeps) => keeps(word, context)));
  }
}

/** The one command that needs no plug-in. */
class Count {
  text = '';

  /** @param {RunContext} context */
  run(context) {
    console.log(context.get(Words).wordsOf(this.text, context).length);
  }
}

decorate(
  Count,
  { text: Positional({ type: t.fileText(), required: true, placeholder: 'file' }) },
  Command({ name: 'count', help: 'Count the words of a file' }),
);

decorate(
  Words,
  {
    minLength: Option({ type: t.int({ min: 1 }), help: 'Skip shorter words' }),
    command: Subcommand([Count]),
  },
  Command({
    name: 'words',
    help: 'Look at the words of a text.',
    envPrefix: 'WORDS',
    strict: true,
  }),
);
