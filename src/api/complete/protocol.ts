// What a completion script and the program say to each other. The request is one variable,
// OPTBIND_COMPLETE, and each candidate one marked line of standard output.

/** What a shell asks at Tab. */
export interface Question {
  /** The name of the root command that the script is for. */
  readonly program: string;
  /** The path of the field under the cursor. */
  readonly path: string;
  /** What is typed of its value. */
  readonly prefix: string;
  /** The words before it, without the program. */
  readonly words: readonly string[];
}

/** A word to offer, and one line on it. */
export interface Suggestion {
  readonly value: string;
  readonly help: string;
}

/** Starts each line that is a candidate, so that the program's other output is passed over. */
export function candidateMark(): string {
  return 'optbind-candidate:';
}

/** bash gives its words as they were typed. Nothing in them is expanded. */
function unquoted(word: string): string {
  return word.replace(
    /'([^']*)'?|"((?:\\.|[^"\\])*)"?|\\(.)/gs,
    (_all, single?: string, double?: string, escaped?: string) =>
      single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? '',
  );
}

/** Reads the variable: the program, the shell, the field, the prefix and the words, each ended by the unit separator. */
export function questionIn(variable: string): Question {
  const [program = '', shell, path = '', prefix = '', ...words] = variable
    .split('\x1f')
    .slice(0, -1);
  return { program, path, prefix, words: shell === 'bash' ? words.map(unquoted) : words };
}

/** The lines for a shell. They start on a line of their own, whatever was printed before. */
export function linesOf(offers: readonly Suggestion[]): string {
  return `\n${offers.map(({ value, help }) => `${candidateMark()}${value}\t${help}\n`).join('')}`;
}
