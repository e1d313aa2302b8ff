import { Adapted } from '../views/adapted.js';

/** Up to this many entries, a search beats a table. */
const few = 8;

/** What is known about objects. The structs that one adapter makes of one object count as the same. */
export class Memo<Known> {
  /** Object, shape and entry, in turn. */
  readonly #first: unknown[] = [];
  #byShape: Map<unknown, Map<unknown, Known>> | undefined;

  get(value: unknown): Known | undefined {
    const shape = value instanceof Adapted ? value.$shape : undefined;
    return this.find(shape ? (value as Adapted).$source : value, shape);
  }

  set(value: unknown, known: Known): Known {
    const shape = value instanceof Adapted ? value.$shape : undefined;
    return this.keep(shape ? (value as Adapted).$source : value, shape, known);
  }

  /** `get` and `set`, for a struct in its two parts. */
  find(object: unknown, shape: unknown): Known | undefined {
    const first = this.#first;
    for (let index = 0; index < first.length; index += 3)
      if (first[index] === object && first[index + 1] === shape) return first[index + 2] as Known;
    return this.#byShape?.get(shape)?.get(object);
  }

  keep(object: unknown, shape: unknown, known: Known): Known {
    if (this.#first.length < 3 * few) this.#first.push(object, shape, known);
    else {
      const byShape = (this.#byShape ??= new Map<unknown, Map<unknown, Known>>());
      byShape.set(shape, (byShape.get(shape) ?? new Map<unknown, Known>()).set(object, known));
    }
    return known;
  }
}

/** The inner memo under a key, made on first use. A memo of memos remembers things about pairs. */
export function memoAt<Known>(memo: Memo<Memo<Known>>, key: unknown): Memo<Known> {
  return memo.get(key) ?? memo.set(key, new Memo());
}
