/** The number of insertions, deletions, changes and swaps between two texts, at most `limit + 1`. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? older[j - 2]! + 1 : change;
      row.push(Math.min(previous[j]! + 1, row[j - 1]! + 1, change, swap));
    }
    older = previous;
    previous = row;
  }
  return Math.min(previous[b.length]!, limit + 1);
}

const stem = (name: string): string => name.replace(/^[-/]+/, '').toLowerCase();

/** Up to three of the names that `typed` most likely stands for. */
export function suggest(typed: string, names: Iterable<string>): string[] {
  const wanted = stem(typed);
  const limit = Math.min(3, Math.floor(wanted.length / 3));
  let best: string[] = [];
  let bestScore = Infinity;
  for (const name of new Set(names)) {
    const known = stem(name);
    let score = editDistance(wanted, known, limit);
    if (score > limit) {
      const isPart =
        wanted.length > 1 && (known.startsWith(wanted) || known.endsWith(`-${wanted}`));
      if (!isPart) continue;
      score = limit + 1;
    }
    if (score < bestScore) [best, bestScore] = [[], score];
    if (score === bestScore) best.push(name);
  }
  return best.slice(0, 3);
}
