import type * as Yaml from 'yaml';
import { Composer, Lexer, Parser, isAlias, isMap, isScalar } from 'yaml';
import { Parsed, addMember, parsedNumber, type Members } from '../../base/entries/parsed.js';
import { Fault } from '../../base/errors/fault.js';
import { MAX_DEPTH, MAX_FILE_BYTES, checkDepth } from '../../base/errors/limits.js';
import { excerpt } from '../../base/text/quote.js';
import { isList } from '../../base/values/shape.js';
import { backslashCure } from './hints.js';
import { lineFinder } from './lines.js';

type LineAt = (offset: number) => number;

/** Standard tags that the library's core schema refuses: `!!merge <<`, and `!!float` on a whole number. */
const EXPLICIT_TAGS: Yaml.ScalarTag[] = [
  { tag: 'tag:yaml.org,2002:merge', default: true, test: /^<<$/, resolve: (text) => text },
  {
    tag: 'tag:yaml.org,2002:float',
    default: true,
    test: /^[-+]?\d+$/,
    resolve: (text) => Number(text),
  },
];

function malformed(reason: string, line: number): never {
  throw new Fault('unreadable-file', reason, line);
}

/**
 * Parses the text into YAML documents. The depth is checked while the tokens are read, because the
 * `yaml` package then builds the documents by recursion, and could overflow the stack.
 * The names of all aliases are added to `aliases`.
 */
function documentsOf(text: string, lineAt: LineAt, aliases: Set<string>): Yaml.Document.Parsed[] {
  const parser = new Parser();
  const tokens: Yaml.CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme.startsWith('*')) aliases.add(lexeme.slice(1));
    tokens.push(...parser.next(lexeme));
    // Only the first error is reported, and each further one would cost a stack trace.
    if (tokens.at(-1)?.type === 'error') break;
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) checkDepth(MAX_DEPTH, lineAt(parser.offset));
  }
  tokens.push(...parser.end());
  // The package's checks for repeated keys, in maps and in YAML 1.1's `!!omap`, take quadratic
  // time. They are turned off, and `addMember` finds repeated keys instead.
  const options = {
    uniqueKeys: false,
    schema: 'core',
    resolveKnownTags: false,
    merge: false,
    customTags: EXPLICIT_TAGS,
  };
  return [...new Composer(options).compose(tokens, true, text.length)];
}

/** A comment that looks like a value: one word with no space after its `#`, and at most a true comment after it. */
const WORD_AS_COMMENT = /[ \t]*#+(?!(?:TODO|FIXME)\b)[^\s#]\S*[ \t]*(?:$|#)/my;

function withLostText(parsed: Parsed, lostText: Parsed['lostText']): Parsed {
  if (lostText !== undefined) parsed.lostText = lostText;
  return parsed;
}

/** An anchored value, with the characters and levels that each alias of it stands for. */
interface Anchor {
  readonly parsed: Parsed;
  readonly size: number;
  readonly height: number;
}

/**
 * Turns the nodes of the `yaml` package into `Parsed` values. An alias shares the value of its
 * anchor, but its full size and depth count toward the limits.
 */
class Walker {
  private readonly anchors = new Map<string, Anchor | undefined>();
  private size = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly lineAt: LineAt,
    private readonly aliases: ReadonlySet<string>,
  ) {}

  walk(node: Yaml.ParsedNode | null, depth: number, keyLine?: number): Parsed {
    if (node === null) return new Parsed(null, keyLine ?? 1);
    const line = keyLine ?? this.lineAt(node.range[0]);
    if (isAlias(node)) return this.alias(node.source, depth, line);
    if (node.anchor === undefined) return this.content(node, depth, line);
    const [size, deepest] = [this.size, this.deepest];
    this.anchors.set(node.anchor, undefined);
    this.deepest = depth;
    const parsed = this.content(node, depth, line);
    this.anchors.set(node.anchor, { parsed, size: this.size - size, height: this.deepest - depth });
    this.deepest = Math.max(deepest, this.deepest);
    return withLostText(new Parsed(parsed.value, line, parsed.text, true), parsed.lostText);
  }

  private alias(name: string, depth: number, line: number): Parsed {
    if (!this.anchors.has(name))
      malformed('an alias has no anchor before it; quote a value that starts with *', line);
    const anchor = this.anchors.get(name);
    // An alias inside its own anchor nests without end.
    this.reach(anchor === undefined ? Infinity : depth + anchor.height, line);
    this.size += anchor!.size;
    if (this.size > MAX_FILE_BYTES)
      throw new Fault('limit', 'its aliases expand to more than a file may hold', line);
    const { value, text, lostText } = anchor!.parsed;
    return withLostText(new Parsed(value, line, text), lostText);
  }

  private reach(levels: number, line: number): void {
    checkDepth(levels - 1, line);
    this.deepest = Math.max(this.deepest, levels);
  }

  private content(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, depth: number, line: number): Parsed {
    this.size++;
    if (isScalar(node)) return withLostText(this.scalar(node, line), this.lostTextOf(node));
    this.reach(depth + 1, line);
    const value = isMap(node)
      ? this.members(node, depth)
      : node.items.map((item) => this.walk(item, depth + 1));
    const parts = [...value.values()];
    const isAnchored = parts.length > 0 && parts.every((part) => part.isAnchored);
    const lostText = parts.some((part) => part.lostText) ? 'inside' : undefined;
    return withLostText(new Parsed(value, line, undefined, isAnchored), lostText);
  }

  /** What a value that is empty seems to have started with. */
  private lostTextOf({ value, source, anchor, range }: Yaml.Scalar.Parsed): Parsed['lostText'] {
    if (value !== null || source !== '') return undefined;
    if (anchor !== undefined) return this.aliases.has(anchor) ? undefined : '&';
    WORD_AS_COMMENT.lastIndex = range[0];
    return WORD_AS_COMMENT.test(this.text) ? '#' : undefined;
  }

  private scalar({ value, source }: Yaml.Scalar.Parsed, line: number): Parsed {
    this.size += source.length;
    if (typeof value === 'number') return parsedNumber(source, value, line);
    return new Parsed(
      value as string | boolean | null,
      line,
      typeof value === 'string' ? value : source,
    );
  }

  private members(node: Yaml.YAMLMap.Parsed, depth: number): Members {
    const members: Members = new Map();
    const merged: Parsed[] = [];
    for (const pair of node.items) {
      const key = this.walk(pair.key, depth + 1);
      if (key.text === undefined)
        malformed('a key must be text; quote a value that starts with { or [', key.line);
      const isMerge =
        key.text === '<<' &&
        isScalar(pair.key) &&
        (pair.key.type === 'PLAIN' || pair.key.tag === EXPLICIT_TAGS[0]!.tag);
      const value = this.walk(pair.value, isMerge ? depth : depth + 1, key.line);
      if (!isMerge) addMember(members, key.text, value);
      else for (const base of isList(value.value) ? value.value : [value]) merged.push(base);
    }
    for (const { value, line } of merged) {
      if (!(value instanceof Map)) malformed('<< merges a mapping, or a list of them', line);
      for (const [key, member] of value) if (!members.has(key)) members.set(key, member);
    }
    return members;
  }
}

function faultOfError({ code, pos, message }: Yaml.YAMLError, text: string, line: number): Fault {
  if (code === 'BAD_DQ_ESCAPE')
    return new Fault('unreadable-file', `it is not valid YAML: ${backslashCure()}`, line);
  const tag = text.slice(pos[0], pos[1]);
  const isUnknownTag =
    code === 'TAG_RESOLVE_FAILED' && /^!(?!!(str|int|float|bool|null|map|seq)$)/.test(tag);
  if (!isUnknownTag) {
    const kind = code.toLowerCase().replaceAll('_', ' ');
    return new Fault('unreadable-file', `it is not valid YAML (${kind})`, line, excerpt(message));
  }
  const cure = 'write the value itself, or put it in quotes if it is text that starts with !';
  const fault = new Fault(
    'unreadable-file',
    `it has a YAML tag that is not supported; ${cure}`,
    line,
  );
  fault.messageWithQuote = `the YAML tag ${excerpt(tag)} is not supported; ${cure}`;
  return fault;
}

/** Parses a YAML file, with its anchors and merge keys. Throws a `Fault`. */
export function parseYaml(text: string): Parsed {
  const lineAt = lineFinder(text);
  let root = new Parsed(null, 1);
  const aliases = new Set<string>();
  for (const document of documentsOf(text, lineAt, aliases)) {
    // The package only warns of an unknown tag. It is an error here, because `!env HOST` would
    // otherwise be read as the text HOST.
    const error =
      document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (error !== undefined) throw faultOfError(error, text, lineAt(error.pos[0]));
    const parsed = new Walker(text, lineAt, aliases).walk(document.contents, 0);
    if (parsed.value === null) continue;
    if (root.value !== null)
      malformed('it holds more than one YAML document; keep one', parsed.line);
    root = parsed;
  }
  return root;
}
