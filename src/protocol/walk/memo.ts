import { Adapted } from '../views/adapted.js';

/** Up to this many entries, a search beats a table. */
const few = 32;

/**
 * What a walk knows about the objects that it has met. The structs that one adapter makes of one object count as the
 * same.
 */
export class Memo<Known> {
  /** While the entries are few: object, shape and entry, in turn. */
  readonly #list: unknown[] = [];
  /** Once they are many: by shape, and then by object. */
  #tables: Map<unknown, Map<unknown, Known>> | undefined;

  get(value: unknown): Known | undefined {
    return value instanceof Adapted ? this.find(value.$source, value.$shape) : this.find(value, undefined);
  }

  set(value: unknown, known: Known): Known {
    return value instanceof Adapted
      ? this.keep(value.$source, value.$shape, known)
      : this.keep(value, undefined, known);
  }

  /** `get` and `set`, for a struct in its two parts, or for any other key of two parts. */
  find(object: unknown, shape: unknown): Known | undefined {
    if (this.#tables) return this.#tables.get(shape)?.get(object);
    const list = this.#list;
    for (let index = list.length - 3; index >= 0; index -= 3)
      if (list[index] === object && list[index + 1] === shape) return list[index + 2] as Known;
    return undefined;
  }

  keep(object: unknown, shape: unknown, known: Known): Known {
    const list = this.#list;
    const tables = this.#tables;
    if (tables) {
      let table = tables.get(shape);
      if (!table) tables.set(shape, (table = new Map<unknown, Known>()));
      table.set(object, known);
    } else if (list.push(object, shape, known) > 3 * few) {
      this.#tables = new Map();
      for (let index = 0; index < list.length; index += 3)
        this.keep(list[index], list[index + 1], list[index + 2] as Known);
    }
    return known;
  }
}

/** The inner memo under a key, made on first use. A memo of memos remembers things about pairs. */
export function memoAt<Known>(memo: Memo<Memo<Known>>, key: unknown): Memo<Known> {
  return memo.get(key) ?? memo.set(key, new Memo());
}
