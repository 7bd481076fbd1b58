// A plug-in that adds an option to every command. Its options are a nested class of its own,
// which the compiler checks although the root does not declare the field.

import { Nested, Option, decorate } from 'optbind';

class Ignoring {
  /** @type {readonly string[]} */
  ignore = [];
}

decorate(Ignoring, { ignore: Option({ type: [String], help: 'Skip this word' }) });

/** @type {import('../main.js').Plugin} */
export default function addIgnore(Root) {
  /** @type {import('optbind').ConfigClass} */
  const Open = Root;
  decorate(Open, { ignoring: Nested(Ignoring, { prefix: false }) });
  Root.filters.push((word, { get }) => !get(Ignoring).ignore.includes(word));
}
