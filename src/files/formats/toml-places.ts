import { checkDepth } from '../../base/errors/limits.js';
import { lineFinder } from './lines.js';

/** Where a TOML value stands, and how a scalar other than a string was typed. */
export interface Place {
  readonly line: number;
  readonly depth: number;
  readonly members: Map<string, Place>;
  readonly items: Place[];
  text?: string;
}

/**
 * Finds the place of every value in TOML that is known to be valid. The parser tells neither lines
 * nor a scalar's own text, without which `1.10` would reach a string field as `1.1`.
 */
export class PlaceFinder {
  private at = 0;
  private readonly lineAt: (offset: number) => number;

  constructor(
    private readonly text: string,
    private readonly unescape: (quoted: string) => string,
  ) {
    this.lineAt = lineFinder(text);
  }

  find(): Place {
    const root = this.place(0);
    let table = root;
    while (this.skip() !== undefined) {
      if (this.text[this.at] === '[') table = this.header(root);
      else this.value(this.key(table));
    }
    return root;
  }

  private place(depth: number): Place {
    const line = this.lineAt(this.at);
    checkDepth(depth - 1, line);
    return { line, depth, members: new Map(), items: [] };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [match = ''] = pattern.exec(this.text) ?? [];
    this.at += match.length;
    return match;
  }

  /** Passes white space, commas and comments, and returns the next character. */
  private skip(): string | undefined {
    while (this.take(/[\s,]+|#[^\n]*/y) !== '');
    return this.text[this.at];
  }

  private header(root: Place): Place {
    const isArray = this.take(/\[\[?/y) === '[[';
    const place = this.key(root);
    this.take(/\]\]?/y);
    return isArray ? this.item(place) : place;
  }

  private item(array: Place): Place {
    const item = this.place(array.depth + 1);
    array.items.push(item);
    return item;
  }

  /** Reads a dotted key. A step through an array of tables means its last table. */
  private key(table: Place): Place {
    let place = table;
    do {
      this.skip();
      const name = this.take(/[^\s.='"\]]+/y) || this.unescape(this.string());
      const parent = place.items.at(-1) ?? place;
      if (!parent.members.has(name)) parent.members.set(name, this.place(parent.depth + 1));
      place = parent.members.get(name)!;
    } while (this.take(/[ \t]*[.=]?/y).endsWith('.'));
    return place;
  }

  private value(place: Place): void {
    const first = this.skip();
    if (first === '"' || first === "'") {
      this.string();
    } else if (first === '[' || first === '{') {
      this.at++;
      while (!']}'.includes(this.skip() ?? ']'))
        this.value(first === '[' ? this.item(place) : this.key(place));
      this.at++;
    } else {
      place.text = this.take(/[^,\]}\n#]+/y).trimEnd();
    }
  }

  private string(): string {
    const start = this.at;
    const quote = this.take(/"""|'''|["']/y);
    while (this.at < this.text.length && !this.text.startsWith(quote, this.at)) {
      this.at += quote[0] === '"' && this.text[this.at] === '\\' ? 2 : 1;
    }
    this.at += quote.length;
    // A long string may end in quotes of its own: """a"""".
    while (quote.length === 3 && this.text[this.at] === quote[0]) this.at++;
    return this.text.slice(start, this.at);
  }
}
