/** What people often put in a file that its format does not allow, and that a parser names badly. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^\s*(-|[\w"'.-]+:)\s+(\[([^\]]*,)?\s*)?@|^@/, 'a value that starts with @ must be in quotes'],
  [/^\s*```/, 'remove the Markdown fence'],
  [/[\u00a0\u202f]/, 'the line has a no-break space; type an ordinary one'],
  [/[:=]\s*[\u2018\u201c]/, 'the line has curly quotes; type straight ones'],
  [
    /[:=]\s*[-+]?[\d.]+,\d/,
    'a comma in a number is ambiguous: write a point for decimals, and nothing between thousands',
  ],
  [
    /=\s*\d{1,2}([-/.])\d{1,2}\1\d{2,4}/,
    'the order of day and month is ambiguous: write the date as 2025-03-04',
  ],
];

/** The likely cause of a syntax error on this line, as the tail of its message. It quotes nothing. */
export function causeOn(text: string, line: number): string {
  const content = text.split('\n', line)[line - 1]?.slice(0, 1000) ?? '';
  const cause = CAUSES.find(([pattern]) => pattern.test(content));
  return cause === undefined ? '' : `; ${cause[1]}`;
}

/** What to do about `"C:\Users"` in YAML or TOML. */
export function backslashCure(): string {
  return 'in double quotes a backslash starts an escape; use single quotes, or double each backslash';
}
