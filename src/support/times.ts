/** An array of what `make` gives for each index below `count`. */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items = new Array<Item>(count);
  for (let index = 0; index < count; index++) items[index] = make(index);
  return items;
}
