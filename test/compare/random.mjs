/** Random choices that depend only on the seed and on the number of the class. */
export function randomOf(seed, number) {
  let state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(number + 1, 0x85ebca6b);

  function fraction() {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  const below = (limit) => Math.floor(fraction() * limit);
  const chance = (probability) => fraction() < probability;
  const pick = (items) => items[below(items.length)];

  /** Up to `most` different items, in any order. */
  function some(items, most) {
    const left = [...items];
    const count = Math.min(below(most + 1), left.length);
    return Array.from({ length: count }, () => left.splice(below(left.length), 1)[0]);
  }

  /** An object that has each key of the table with this probability, and one of its values. */
  function settings(table, probability) {
    const chosen = Object.entries(table).filter(() => chance(probability));
    return Object.fromEntries(chosen.map(([key, values]) => [key, pick(values)]));
  }

  return { below, chance, pick, some, settings };
}
