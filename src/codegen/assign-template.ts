// The generated `assign`, for two structs of one flat shape.

import type { Storage } from '../protocol/classify.js';
import type { View } from '../protocol/view.js';
import type { Adapted } from '../protocol/views/adapted.js';
import { needsTransaction, resume, writeAll } from '../protocol/write/transaction.js';
import { refused } from '../support/properties.js';
import { fastPath, type Hot } from './fast-paths.js';
import { alike, pairEntry } from './pairs.js';
import type { Template } from './template.js';

/**
 * The text of `assign` for one shape. It reads each new value into `n0`, `n1`, … and then each old value into `o0`,
 * `o1`, …, as a transaction would. If an old value needs care, because it is a window or its setter may refill it,
 * `writeAll` takes over. Otherwise it writes each field, a plain property directly and any other through `$set`. `done`
 * counts the writes, so that `recover` knows which one threw.
 */
const assignTemplate: Template = (each, read, { routes }) => {
  const all = `shape.create(a),[${each((index) => `n${index}`, ',')}],[${each((index) => `o${index}`, ',')}]`;
  return `(run=>${pairEntry('run(a,b)')})((a,b)=>{
${each((index) => `const n${index}=${read('b', index)}`)};${each((index) => `const o${index}=${read('a', index)}`)};
if(${each((index) => `typeof o${index}=='object'&&o${index}&&needsTransaction(shape.create(a),${index},o${index})||`, '')}0)writeAll('assign',${all});
else{let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `shape.create(a).$set(${index},n${index},'assign')`) + `;done=${index + 1}`)}}
catch(error){recover(${all},done,error)}}return true})`;
};

/** Runs the generated `assign`, and tells whether there was one. A shape with `nested` members needs a transaction. */
export function assignFastPath(
  target: Storage,
  source: View,
  plain: (target: unknown, source: unknown) => void,
): boolean {
  if (!alike(target, source)) return false;
  const full = (source as Hot).$shape();
  const run =
    !full.routes.some((route) => route.plan) &&
    fastPath(source, '$assign', assignTemplate, { needsTransaction, writeAll, recover, plain, full });
  return !!run && !!run(target, (source as Hot).$source);
}

/**
 * Goes on after the write of field `failed` has thrown. The transaction does what it would have done on the plain path.
 */
function recover(target: Adapted, values: unknown[], olds: unknown[], failed: number, error: unknown): void {
  const { key, property } = target.$shape().routes[failed];
  resume('assign', target, values, olds, failed, () => {
    if (property !== undefined) refused('assign', key, error, target.$source, property, values[failed]);
    throw error;
  });
}
