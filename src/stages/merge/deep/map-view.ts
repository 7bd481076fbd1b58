/** A map for reading only, whose values are made from those of another whenever they are asked for. */
export class MapView<Stored, Value> extends Map<string, Value> {
  constructor(
    protected readonly stored: Map<string, Stored>,
    private readonly valueAt: (key: string, stored: Stored) => Value,
  ) {
    super();
  }

  override get size(): number {
    return this.stored.size;
  }

  override has(key: string): boolean {
    return this.stored.has(key);
  }

  override get(key: string): Value | undefined {
    const stored = this.stored.get(key);
    return stored === undefined ? undefined : this.valueAt(key, stored);
  }

  override keys(): MapIterator<string> {
    return this.stored.keys();
  }

  override *entries(): MapIterator<[string, Value]> {
    for (const [key, stored] of this.stored) yield [key, this.valueAt(key, stored)];
  }

  override *values(): MapIterator<Value> {
    for (const [key, stored] of this.stored) yield this.valueAt(key, stored);
  }

  override [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: string, map: Map<string, Value>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}
