// The hash of any value, as `hash` and `comparing` share it.

import type { Walker } from '../../../codegen/graphs.js';
import { isKeyed, type Storage, storageOf } from '../../../protocol/classify.js';
import { each } from '../../../protocol/loops.js';
import { isAbsent } from '../../../protocol/view.js';
import { timeOf } from '../../../protocol/walk/leaves.js';
import { storageOfValue } from '../../../protocol/walk/values.js';
import { type Comparison, descend, newComparison, recall, remember } from './comparison.js';
import { descending, resultOfHot } from './walkers.js';

export function hashPlain(sequence: unknown): number {
  return hashSequence(newComparison('hash'), sequence, storageOf('hash', sequence));
}

/** The same sums as `hashSequence`. The keys are hashed once, when the code is generated. */
export const hashWalker: Walker = {
  name: '$hash',
  isPair: false,
  helpers: () => ({ mix, hashKey, hashValue, recall, remember, start: () => newComparison('hash') }),
  body: (each, read, child) =>
    `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};
return(a,b,w)=>0${each((index) => `+mix(h${index}^${child(index, 'w??=start()') ?? `hashValue(${read('a', index)},w)`})`, '')}|0})()`,
  plainly: 'hashValue(a,w)',
  list: 'r=1;for(let i=0,n=a.length;i<n;i++)r=r+mix(mix(i+1)^item(w,a[i],0,i))|0',
  around: descending,
};

/** A sum, so that the order of the keys does not matter. Each term mixes in its key, or a tuple's index. */
export function hashSequence(walk: Comparison, sequence: unknown, storage: Storage): number {
  const result = resultOfHot(hashWalker, walk, storage, storage);
  if (!isAbsent(result)) return result as number;
  const { rules } = walk;
  let sum = isKeyed(storage) ? 0 : 1;
  each(sequence, storage, (value, key) => {
    walk.work++;
    const term = hashField(hashKey(key), rules ? rules.standIn(walk, value, key) : value, walk);
    sum = (sum + term) | 0;
  });
  return sum;
}

function hashKey(key: PropertyKey): number {
  return mix(typeof key === 'number' ? key + 1 : typeof key === 'string' ? hashText(key) : hashIdentity(key));
}

/** The hash of a value, once any stand-in is in place, mixed with that of its key. */
export function hashField(keyHash: number, value: unknown, walk?: Comparison): number {
  return mix(keyHash ^ hashValue(value, walk));
}

function hashValue(value: unknown, walk?: Comparison): number {
  return typeof value === 'number'
    ? hashNumber(value)
    : typeof value === 'string'
      ? hashText(value)
      : hashOther(value, walk);
}

/** Spreads each bit of the input over the whole result. */
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return bits ^ (bits >>> 16);
}

/** FNV-1a, over code units. */
function hashText(text: string): number {
  let bits = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++)
    bits = Math.imul(bits ^ text.charCodeAt(index), 0x1000193);
  return bits;
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashNumber(value: number): number {
  // `-0` takes the first exit, and `NaN`, which has many bit patterns, the second.
  if ((value | 0) === value) return value | 0;
  if (value !== value) return 0x7ff80000;
  double.setFloat64(0, value);
  return double.getInt32(0) ^ Math.imul(double.getInt32(4), 0x1000193);
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/** A number of its own for a value that equals only itself. Many symbols may share one description. */
function hashIdentity(value: object | symbol): number {
  try {
    if (!identities.has(value as object)) identities.set(value as object, ++lastIdentity);
    return identities.get(value as object) as number;
  } catch {
    // A registered symbol is no key for a WeakMap, and its description is unique. Older engines refuse every symbol.
    return hashText((value as symbol).toString());
  }
}

function hashOther(value: unknown, walk?: Comparison): number {
  if (typeof value === 'boolean') return value ? 0x3c6ef372 : 0x1b873593;
  if (typeof value === 'symbol') return hashIdentity(value);
  return Object(value) === value
    ? descend(walk ?? newComparison('hash'), hashObject, value as object, value as object, 0)
    : hashText(String(value));
}

function hashObject(walk: Comparison, value: object): number {
  const storage = storageOfValue(value);
  if (storage) return hashSequence(walk, value, storage);
  const time = timeOf(value);
  if (time !== undefined) return hashNumber(time);
  return walk.rules?.hash(walk, value) ?? hashIdentity(value);
}
