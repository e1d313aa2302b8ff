// The fast lanes of `equal`, `compare`, `hash` and `assign`. `lanes.ts` explains how a lane is entered.
// Those for two sequences serve only two structs of one shape, whose fields pair by position.

import type { Adapted } from '../protocol/adapted.js';
import { readOnly } from '../protocol/stored.js';
import { restore, snapshot } from '../protocol/transaction.js';
import { type Name, View } from '../protocol/view.js';
import type { Generated } from './compile.js';
import { type Hot, lane } from './lanes.js';

export function sameShape(left: View, right: unknown): boolean {
  return right instanceof View && (left as Hot).$shape === (right as Hot).$shape;
}

/** `differ` is called only for values that are not identical. */
export function equalLane(
  view: View,
  differ: (left: unknown, right: unknown) => boolean,
): Generated | undefined {
  return lane(
    view,
    '$equal',
    (each, read) =>
      `(left,right)=>{const a=left.$source,b=right.$source;let x,y;${each(
        (index) => `if((x=${read('a', index)})!==(y=${read('b', index)})&&differ(x,y))return false`,
      )};return true}`,
    { differ },
  );
}

export function compareLane(
  view: View,
  order: (left: unknown, right: unknown, key: Name) => number,
): Generated | undefined {
  return lane(
    view,
    '$compare',
    (each, read) =>
      `(left,right)=>{const a=left.$source,b=right.$source;let x,y;${each(
        (index) => `if((x=${read('a', index)})!==(y=${read('b', index)})&&(x=order(x,y,k${index})))return x`,
      )};return 0}`,
    { order },
  );
}

interface Hashing {
  hashField: (keyHash: number, value: unknown) => number;
  hashKey: (key: Name) => number;
}

/** The sum of the fields' hashes. The keys are hashed once, here. */
export function hashLane(view: View, hashing: Hashing): Generated | undefined {
  return lane(
    view,
    '$hash',
    (each, read) =>
      `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};return view=>{const source=view.$source;let sum=0;${each(
        (index) => `sum=sum+hashField(h${index},${read('source', index)})|0`,
      )};return sum}})()`,
    hashing,
  );
}

/**
 * Reads every old and new value into locals, then writes. It gives `false`, having written nothing, if an old
 * value is a live window. Only plain properties are written inline; the others go through the view.
 */
export function assignLane(view: View): Generated | undefined {
  return lane(
    view,
    '$assign',
    (each, read, { routes }) => {
      const write = (index: number): string =>
        routes[index].get === undefined
          ? `a[r${index}]=n${index}`
          : `target.$set(${index},n${index},'assign')`;
      return `(target,source)=>{const a=target.$source,b=source.$source;
${each((index) => `const n${index}=${read('b', index)}`)};
${each((index) => `const o${index}=${read('a', index)};if(typeof o${index}=='object'&&o${index}?.[snapshot])return false`)};
let done=0;try{${each((index) => `${write(index)};done=${index + 1}`)}}
catch(error){recover(target,[${each((index) => `o${index}`, ',')}],done,error)}return true}`;
    },
    { snapshot, recover },
  );
}

/** Rolls back. If it was the engine that refused the write, gives the error that the plain path gives. */
function recover(target: Adapted, olds: unknown[], failed: number, error: unknown): never {
  restore(target, olds, failed);
  const { key, property } = target.$shape.routes[failed];
  if (property !== undefined && !isWritable(target.$source, property)) readOnly('assign', key);
  throw error;
}

function isWritable(source: object, property: PropertyKey): boolean {
  for (let owner: unknown = source; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, property);
    if (found) return !!(found.set ?? found.writable);
  }
  return Object.isExtensible(source);
}
