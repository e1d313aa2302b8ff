// The fast lanes of `equal`, `compare`, `hash` and `assign`. `lanes.ts` explains how a lane is entered.
// Those for two sequences serve only two structs of one shape, whose fields pair by position.

import type { Adapted } from '../protocol/adapted.js';
import { readOnly } from '../protocol/stored.js';
import { restore, snapshot } from '../protocol/transaction.js';
import { type Name, View } from '../protocol/view.js';
import type { Generated, Template } from './compile.js';
import { lane } from './lanes.js';

/** Goes through the fields in step, and returns the first truthy `verdict` on two that are not identical. */
const firstDifference: Template = (each, read) =>
  `(a,b)=>{let x,y;${each((index) => `if((x=${read('a', index)})!==(y=${read('b', index)})&&(x=verdict(x,y,k${index})))return x`)};return 0}`;

export function differenceLane(
  view: View,
  name: '$differ' | '$compare',
  verdict: (left: unknown, right: unknown, key: Name) => unknown,
): Generated | undefined {
  return lane(view, name, firstDifference, { verdict });
}

/** The sum of the fields' hashes. The keys are hashed once, here. */
export function hashLane(
  view: View,
  hashKey: (key: Name) => number,
  hashField: (keyHash: number, value: unknown) => number,
): Generated | undefined {
  const template: Template = (each, read) =>
    `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};return a=>0${each((index) => `+hashField(h${index},${read('a', index)})`, '')}|0})()`;
  return lane(view, '$hash', template, { hashKey, hashField });
}

/**
 * Reads every new and old value into locals, then writes. Only plain properties are written inline. If an old value
 * is a live window (see `snapshot`), it leaves the work to `plain`.
 */
export function assignLane(view: View, plain: (target: View, source: View) => void): Generated | undefined {
  const template: Template = (each, read, { routes }) => `(a,b)=>{
${each((index) => `const n${index}=${read('b', index)},o${index}=${read('a', index)}`)};
if(${each((index) => `typeof o${index}=='object'&&o${index}?.[snapshot]||`, '')}0)return plain(shape.create(a),shape.create(b));
let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `shape.create(a).$set(${index},n${index},'assign')`) + `;done=${index + 1}`)}}
catch(error){recover(shape.create(a),[${each((index) => `o${index}`, ',')}],done,error)}}`;
  return lane(view, '$assign', template, { snapshot, recover, plain });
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
    if (found) return 'value' in found ? !!found.writable : found.set !== undefined;
  }
  return Object.isExtensible(source);
}
