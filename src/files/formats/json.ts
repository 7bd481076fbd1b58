import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { Fault } from '../../base/errors/fault.js';
import { checkDepth } from '../../base/errors/limits.js';
import { Parsed, addMember, parsedNumber, type Members } from '../../base/entries/parsed.js';
import { isList } from '../../base/values/shape.js';

const REASONS: Record<string, string> = {
  InvalidSymbol: 'text must be in double quotes',
  InvalidNumberFormat: 'a number is malformed',
  UnexpectedEndOfNumber: 'a number is malformed',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the value',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a quote is not closed',
  InvalidCharacter: 'a tab or other control character in a string must be escaped',
  InvalidUnicode: 'a \\u escape needs four hex digits; in a path, double each backslash',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
};

/**
 * Literals of other languages, such as `NaN` or `True`, each with its own advice. The usual advice,
 * to use double quotes, would be wrong for them.
 */
const FOREIGN_WORDS: readonly (readonly [start: RegExp, cause: string])[] = [
  [
    /^[-+]?(nan|inf|infinity)\b(?!\s*:)/i,
    'NaN and Infinity are not JSON numbers; write a finite number, or null',
  ],
  [/^(true|false)\b(?!\s*:)/i, 'true and false are written in lower case'],
  [/^(undefined|none|nil|null)\b(?!\s*:)/i, 'the word for no value is null, in lower case'],
  [/^[-+]?\.\d|^\+\d/, 'a number starts with a digit or a minus sign, as in 0.5'],
  [/^x[\da-f]/i, 'a number is written in decimal, and text in double quotes'],
];

/**
 * Parses JSON, keeping lines and each number's own digits, which `JSON.parse` would lose.
 * A whole file may have comments, trailing commas, or nothing at all. JSON in a string may not,
 * and all of it stands on `fixedLine`, the line of that string. Where only a `section` is wanted,
 * keys may repeat outside it, as `"//"` does in package.json. Throws a `Fault`.
 */
export function parseJson(text: string, fixedLine?: number, section?: string): Parsed {
  const isFile = fixedLine === undefined;
  let root = new Parsed(null, 1);
  let key = { name: '', line: 0 };
  const open: (Parsed[] | Members)[] = [];

  const path: string[] = [];
  const isWanted = (): boolean => {
    if (section === undefined) return true;
    const here = `${[...path.slice(1), key.name].join('.')}.`;
    return here.startsWith(`${section}.`) || `${section}.`.startsWith(here);
  };

  // A member is found by its key, so it takes the key's line.
  const add = (make: (line: number) => Parsed, lineIndex: number): void => {
    const parent = open.at(-1);
    if (parent === undefined) root = make(fixedLine ?? lineIndex + 1);
    else if (isList(parent)) parent.push(make(fixedLine ?? lineIndex + 1));
    else if (isWanted()) addMember(parent, key.name, make(fixedLine ?? key.line));
  };
  const begin = (container: Parsed[] | Members, lineIndex: number): void => {
    checkDepth(open.length, lineIndex + 1);
    add((line) => new Parsed(container, line), lineIndex);
    open.push(container);
    path.push(key.name);
  };
  const end = (): void => {
    open.pop();
    path.pop();
  };

  const visitor: JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
    onArrayBegin: (_offset, _length, line) => begin([], line),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty: (name, _offset, _length, line) => (key = { name, line: line + 1 }),
    onLiteralValue: (value: string | number | boolean | null, offset, length, lineIndex) => {
      const typed = typeof value === 'string' ? value : text.slice(offset, offset + length);
      add((line) => {
        if (typeof value === 'number') return parsedNumber(typed, value, line);
        return new Parsed(value, line, typed);
      }, lineIndex);
    },
    onError: (error, offset, _length, line) => {
      const code = printParseErrorCode(error);
      const rest = code === 'InvalidSymbol' ? text.slice(offset, offset + 12) : '';
      const [, cause] = FOREIGN_WORDS.find(([pattern]) => pattern.test(rest)) ?? [];
      const reason = cause ?? REASONS[code] ?? 'it has a comment';
      throw new Fault('unreadable-file', `it is not valid JSON: ${reason}`, line + 1);
    },
  };
  visit(text, visitor, {
    disallowComments: !isFile,
    allowTrailingComma: isFile,
    allowEmptyContent: isFile,
  });
  return root;
}
