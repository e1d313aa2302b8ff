// Seeded choices. The same seed gives the same chains.

let state = 0;

export function reseed(seed: number) {
  state = seed >>> 0;
}

/** Mulberry32. */
function random() {
  state = (state + 0x6d2b79f5) >>> 0;
  let mixed = Math.imul(state ^ (state >>> 15), state | 1);
  mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
  return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
}

export const chance = (odds: number) => random() < odds;
export const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
export const one = <Item>(items: readonly Item[]) => items[between(0, items.length - 1)];
export const any = (...makers: (() => string)[]) => one(makers)();
export const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
export const shuffled = <Item>(items: Item[]) =>
  items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
