// PowerShell has real data, so its script is the states as a table, and fixed code that reads it.

import { isList, isObject } from '../../../base/values/shape.js';
import { hasLiveValues, type State } from './model.js';
import { ASK_PROGRAM, COMPLETE, LIST_PATHS, READ_WORDS, WALK } from './powershell-code.js';
import { indent } from './posix.js';

/**
 * A text in ASCII alone. PowerShell takes curly quotes for quotes, and on Windows it may read
 * a script in a code page that turns other letters into them.
 */
function textLiteral(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  if (/^[ -~]*$/.test(text)) return quoted;
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `([regex]::Unescape(${quoted.replace(/[^ -~]|\\/g, escaped)}))`;
}

function literal(data: unknown): string {
  if (typeof data === 'string') return textLiteral(data);
  if (typeof data === 'boolean') return `$${data}`;
  if (isList(data)) return `@(${data.map(literal).join(', ')})`;
  if (!isObject(data)) return String(data);
  const members = Object.entries(data).filter(([, value]) => value !== undefined);
  // A hash table has a `values` of its own, which would stand in for one that is absent.
  const keyOf = (name: string): string => (name === 'values' ? 'offer' : name);
  return `@{ ${members.map(([name, value]) => `${keyOf(name)} = ${literal(value)}`).join('; ')} }`;
}

/** A state with a line for each option, command and positional. */
function stateLines({ options, commands, positionals, ...others }: State): string[] {
  const lists = Object.entries<readonly unknown[]>({ options, commands, positionals }).flatMap(
    ([name, items]) => [`${name} = @(`, ...indent(items.map(literal)), ')'],
  );
  const members = Object.entries(others).map(([name, value]) => `${name} = ${literal(value)}`);
  return ['@{', ...indent([...members, ...lists]), '}'];
}

/** A script for PowerShell 7. All its names are local to the completer. */
export function powershellScript(program: string, states: readonly State[]): string[] {
  const code = [READ_WORDS, WALK, LIST_PATHS, ...(hasLiveValues(states) ? [ASK_PROGRAM] : [])];
  return [
    `Register-ArgumentCompleter -Native -CommandName ${textLiteral(program)} -ScriptBlock {`,
    ...indent([
      'param($replaced, $commandAst, $cursor)',
      'Set-StrictMode -Off',
      `$program = ${textLiteral(program)}`,
      '$states = @(',
      ...indent(states.flatMap(stateLines)),
      ')',
      ...[...code, COMPLETE].join('\n').split('\n'),
    ]).map((line) => line.trimEnd()),
    '}',
  ];
}
