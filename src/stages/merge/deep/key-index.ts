/** Keys in a row. They have values of their own, or are those of another map and `share` one value. */
interface Run<Value> {
  readonly keys: Map<string, unknown>;
  readonly share?: Value;
  /** Its keys that an earlier run has too. */
  readonly repeats?: ReadonlySet<string>;
}

/** A smaller map is cheap to copy. */
const FEWEST_BORROWED = 10_000;

/** Each run adds a step to every look-up. */
const MOST_RUNS = 32;

/** An ordered map that can borrow the keys of another in place of copying them. It never changes that one. */
export class KeyIndex<Value> {
  size = 0;
  private runs: readonly Run<Value>[] = [];
  /** The borrowed keys that have been set since. */
  private changed: Map<string, Value> | undefined;

  get(key: string): Value | undefined {
    const run = this.runOf(key);
    return run && this.valueIn(run, key);
  }

  set(key: string, value: Value): void {
    const run = this.runOf(key);
    if (run === undefined) this.append(key, value);
    else if (run.share === undefined) run.keys.set(key, value);
    else (this.changed ??= new Map()).set(key, value);
  }

  /** Gives the keys of a map one value. Where it has a key already, `join` is passed the old value and gives the new. */
  setAll(keys: Map<string, unknown>, share: Value, join: (key: string, old: Value) => Value): void {
    const repeats = new Set<string>();
    for (const key of this.size === 0 ? [] : keys.keys()) {
      const old = this.get(key);
      if (old === undefined) continue;
      repeats.add(key);
      this.set(key, join(key, old));
    }
    const added = keys.size - repeats.size;
    const isLarge = added >= FEWEST_BORROWED && added > repeats.size;
    if (this.size === 0 || (isLarge && this.runs.length < MOST_RUNS)) {
      this.addRun({ keys, share, repeats: repeats.size > 0 ? repeats : undefined });
      this.size += added;
    } else for (const key of keys.keys()) if (!repeats.has(key)) this.append(key, share);
  }

  *[Symbol.iterator](): Generator<[string, Value]> {
    for (const run of this.runs)
      for (const key of run.keys.keys())
        if (!run.repeats?.has(key)) yield [key, this.valueIn(run, key)];
  }

  private runOf(key: string): Run<Value> | undefined {
    return this.runs.find(({ keys }) => keys.has(key));
  }

  private valueIn({ keys, share }: Run<Value>, key: string): Value {
    return share === undefined ? (keys.get(key) as Value) : (this.changed?.get(key) ?? share);
  }

  private addRun(run: Run<Value>): void {
    // After `push`, an array has room for 17 items.
    this.runs = this.runs.concat(run);
  }

  private append(key: string, value: Value): void {
    const last = this.runs.at(-1);
    if (last !== undefined && last.share === undefined) last.keys.set(key, value);
    else this.addRun({ keys: new Map([[key, value]]) });
    this.size++;
  }
}
