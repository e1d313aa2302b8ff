// The narrowest description of a value, as a type for `Verdict`: a primitive's literal type, or a tuple that starts
// with a tag.

import { asSequence } from 'fusion-seq';
import { entriesOf, kindOf, scope } from './evaluate.js';

export function describe(result: unknown) {
  // A write can put a live view inside its own source.
  let valuesLeft = 1000;

  async function all<Item>(items: Item[], each: (item: Item) => Promise<string>) {
    const parts = [];
    for (const item of items) parts.push(await each(item));
    return `[${parts}]`;
  }

  const slots = (pairs: [PropertyKey, unknown][]) =>
    all(pairs, async ([key, item]) => `['slot', ${await visit(key)}, ${await visit(item)}]`);

  async function visit(value: any): Promise<string> {
    if (--valuesLeft < 0) throw new RangeError('describe: the result is cyclic or huge');
    if (typeof value === 'symbol') return 'typeof sym';
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `['function', ${await visit(value(''))}]`;
    if (Number.isNaN(value)) return 'number';
    if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
    if (Array.isArray(value)) return `['array', ${await all(value, visit)}]`;
    if (value[asSequence]) return `['${kindOf(value)}', ${await slots(entriesOf(value))}]`;
    if (value instanceof Promise) return `['promise', ${await visit(await value)}]`;
    if (value instanceof Set) return `['set', ${await all([...value], visit)}]`;
    if (value instanceof Map) return `['map', ${await all([...value.values()], visit)}]`;
    if (value instanceof Uint8Array) return "['instance', ReturnType<Uint8Array['slice']>]";
    const { name } = value.constructor ?? {};
    if (value instanceof scope.Cell) return `['cell', ${await visit(value.value)}, keyof ${name}<unknown>]`;
    if (value instanceof Date || value instanceof scope.Cat) return `['instance', ${name}]`;
    return `['record', ${await slots(Reflect.ownKeys({ ...value }).map((key) => [key, value[key]]))}]`;
  }

  return visit(result);
}
