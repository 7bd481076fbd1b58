// `${NAME}`, and `${NAME:-text}`, `${NAME:?why}` and `${NAME:+text}` with or without the colon, as a POSIX shell and Compose read them.

import { Fault } from '../../base/errors/fault.js';
import { MAX_DEPTH, MAX_FILE_BYTES } from '../../base/errors/limits.js';

type Problem =
  'malformed' | 'unset' | 'demanded' | 'demanded-set' | 'cycle' | 'too-large' | 'too-deep';

/** Why a text cannot be expanded. It is worded later, when it is known whether its names may be shown. */
export class ExpansionFault extends Fault {
  constructor(
    readonly problem: Problem,
    /** The name concerned; for a cycle, all that are on it. */
    readonly names: readonly string[] = [],
    /** The words after `?`. */
    readonly why = '',
  ) {
    super(problem.startsWith('too-') ? 'limit' : 'invalid-value', problem);
  }
}

/** Stops an expansion. */
export function stopExpansion(problem: Problem, names?: readonly string[], why?: string): never {
  throw new ExpansionFault(problem, names, why);
}

interface Placeholder {
  readonly name: string;
  readonly operator: string;
  readonly argument: readonly Piece[];
}

type Piece = string | Placeholder;

/** Without a colon the name must be in capitals, or `${base-dir}` would be `base` with the default `dir`. */
const OPENING = /\$\{([A-Za-z_]\w*(?=[}:])|[A-Z_][A-Z\d_]*)(\}|:?[-?+])/y;
const SPECIAL = /\$\$\{|\$\{|[{}]/g;

/** The offsets of the braces of a text that open and are closed again. */
function pairedBraces(text: string): Set<number> {
  const paired = new Set<number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.length > 0) paired.add(open.pop() as number);
  }
  return paired;
}

class Parser {
  private at = 0;
  private hasInnerBrace = false;
  /** A placeholder had a `{` in it, and a later `}` closes nothing. So the placeholder has ended too early. */
  hasEndedEarly = false;

  /** A placeholder whose own brace is `paired` counts the braces in it. Any other ends at its first `}`. */
  constructor(
    private readonly text: string,
    private readonly paired?: ReadonlySet<number>,
  ) {}

  /** Reads to the end of the text, or inside a placeholder to its closing brace. */
  pieces(depth: number, nests = false): Piece[] {
    const pieces: Piece[] = [];
    let openBraces = 0;
    for (;;) {
      SPECIAL.lastIndex = this.at;
      const { 0: mark, index } = SPECIAL.exec(this.text) ?? { 0: '', index: this.text.length };
      pieces.push(this.text.slice(this.at, index));
      this.at = index + mark.length;
      if (mark === '') return depth === 0 ? pieces : stopExpansion('malformed');
      if (mark === '${') {
        const isPaired = this.paired?.has(index + 1) === true;
        pieces.push(this.placeholder(index, depth, depth === 0 ? isPaired : nests));
        continue;
      }
      if (mark === '{' && depth > 0 && !nests) this.hasInnerBrace = true;
      else if (mark !== '}') openBraces++;
      else if (openBraces > 0) openBraces--;
      else if (depth > 0) return pieces;
      else this.hasEndedEarly ||= this.hasInnerBrace;
      pieces.push(mark.slice(-2));
    }
  }

  /** Stops at a placeholder that cannot be read. One such as `${app.name}` may be meant to name a key. */
  private refuse(start: number): never {
    const [, key] = /^\$\{([\w.-]+)[:}]/.exec(this.text.slice(start, start + 200)) ?? [];
    return stopExpansion('malformed', key === undefined ? [] : [key]);
  }

  private placeholder(start: number, depth: number, nests: boolean): Placeholder {
    if (depth >= MAX_DEPTH) stopExpansion('too-deep');
    OPENING.lastIndex = start;
    const [opening = '', name = '', operator = ''] = OPENING.exec(this.text) ?? this.refuse(start);
    this.at = start + opening.length;
    return { name, operator, argument: operator === '}' ? [] : this.pieces(depth + 1, nests) };
  }
}

/**
 * Braces nest, as in `${A:-/u/{id}/x}`. But where every `}` has its `{` without that, as in
 * `{"open": "${A:-{}"}`, the brace in the placeholder is meant to stand alone.
 */
function piecesOf(text: string): Piece[] {
  const flat = new Parser(text);
  const pieces = flat.pieces(0);
  return flat.hasEndedEarly ? new Parser(text, pairedBraces(text)).pieces(0) : pieces;
}

/** Gives the value of a name, if it is set. `addsText` is false where the value is only tested. */
export type LookUp = (name: string, addsText: boolean) => string | undefined;

function textOfPlaceholder({ name, operator, argument }: Placeholder, lookUp: LookUp): string {
  const value = lookUp(name, !operator.endsWith('+'));
  if (operator === '}') return value ?? stopExpansion('unset', [name]);
  // With a colon, an empty value counts as none.
  const hasValue = value !== undefined && (value !== '' || !operator.startsWith(':'));
  if (operator.endsWith('+')) return hasValue ? joined(argument, lookUp) : '';
  if (hasValue) return value;
  const text = joined(argument, lookUp);
  if (operator.endsWith('-')) return text;
  return stopExpansion(operator === '?' ? 'demanded-set' : 'demanded', [name], text);
}

function joined(pieces: readonly Piece[], lookUp: LookUp): string {
  let result = '';
  for (const piece of pieces) {
    result += typeof piece === 'string' ? piece : textOfPlaceholder(piece, lookUp);
    if (result.length > MAX_FILE_BYTES) stopExpansion('too-large');
  }
  return result;
}

/** The text with its placeholders filled in. Throws an `ExpansionFault`. */
export function fillIn(text: string, lookUp: LookUp): string {
  return joined(piecesOf(text), lookUp);
}
