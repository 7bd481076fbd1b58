// Finds short runs of characters in the texts of a secret, which may be as long as a file.

/** Errors quote parts of their input, so any run of this many characters of a secret is masked. */
export const RUN = 6;

/** With this many bits for each character, the filter lets about 3% of the absent runs through. */
const BITS_PER_CHARACTER = 32;
const MAX_BITS = 2 ** 28;

function hashAt(text: string, start: number): number {
  let hash = 0;
  for (let at = start; at < start + RUN; at++)
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
  return hash >>> 0;
}

/** Some texts, with a filter that rules out most runs without a search. */
export class RunSearch {
  private readonly filter: Uint8Array;
  private readonly answers = new Map<string, boolean>();

  constructor(readonly texts: readonly string[]) {
    const length = texts.reduce((sum, text) => sum + text.length, 1);
    this.filter = new Uint8Array(Math.min(length * BITS_PER_CHARACTER, MAX_BITS) / 8);
    for (const text of texts) {
      for (let at = 0; at + RUN <= text.length; at++) {
        const hash = hashAt(text, at);
        this.filter[(hash >>> 3) % this.filter.length]! |= 1 << (hash & 7);
      }
    }
  }

  /** Whether one of the texts holds a run of `RUN` characters. */
  has(run: string): boolean {
    const hash = hashAt(run, 0);
    if (!(this.filter[(hash >>> 3) % this.filter.length]! & (1 << (hash & 7)))) return false;
    const isFound = this.answers.get(run) ?? this.texts.some((text) => text.includes(run));
    this.answers.set(run, isFound);
    return isFound;
  }
}
