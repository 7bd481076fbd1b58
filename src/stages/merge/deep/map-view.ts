import type { ByKey } from '../../../draft/notes.js';

/** A map for reading only, whose values are made from those of another whenever they are asked for. */
export class MapView<Stored, Value> extends Map<string, Value> {
  constructor(
    private readonly stored: ByKey<Stored>,
    private readonly valueAt: (key: string, stored: Stored) => Value,
  ) {
    super();
  }

  override get size(): number {
    return this.stored.size;
  }

  override has(key: string): boolean {
    return this.stored.get(key) !== undefined;
  }

  override get(key: string): Value | undefined {
    const stored = this.stored.get(key);
    return stored === undefined ? undefined : this.valueAt(key, stored);
  }

  override *keys(): MapIterator<string> {
    for (const [key] of this.stored) yield key;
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
