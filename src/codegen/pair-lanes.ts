// The fast lanes of `equal`, `compare`, `hash` and `assign`. `lanes.ts` explains how a lane is entered.
//
// Those for two sequences serve two structs of one shape, and hand any other pair to `plain`. They are looked up
// on the second argument and check the first themselves, since V8 knows the hidden class only of the view made last.

import type { Adapted } from '../protocol/adapted.js';
import { readOnly } from '../protocol/stored.js';
import { restore, snapshot } from '../protocol/transaction.js';
import { type Name, View } from '../protocol/view.js';
import type { Generated, Template } from './compile.js';
import type { Compiled } from './hot-shape.js';
import { type Hot, lane } from './lanes.js';

type Plain = (left: unknown, right: unknown) => unknown;

/**
 * A function of the first sequence and the second's object. `body` sees the two objects as `a` and `b`.
 * The check stands apart, so that V8 inlines it, and drops the view, even when the body is too long to inline.
 */
const paired = (body: string): string =>
  `(run=>(first,b)=>first?.$shape===shape?run(first.$source,b):plain.call(undefined,first,shape.create(b)))((a,b)=>{${body}})`;

/** Runs a lane from the plain path, if the two views have one shape and it is hot. */
function runPair(
  left: View,
  right: View,
  name: keyof Compiled,
  template: Template,
  helpers: object,
): unknown {
  const { $shape, $source } = right as Hot;
  return (left as Hot).$shape === $shape ? lane(right, name, template, helpers)?.(left, $source) : undefined;
}

/** Goes through the fields in step, and runs `whenDifferent` on each `x` and `y` that are not identical. */
const inStep =
  (whenDifferent: (index: number) => string, otherwise: string): Template =>
  (each, read) =>
    paired(
      `let x,y;${each((index) => `if((x=${read('a', index)})!==(y=${read('b', index)}))${whenDifferent(index)}`)};return ${otherwise}`,
    );

const equalTemplate = /* @__PURE__ */ inStep(() => `if(!same('equal',x,y))return false`, 'true');
const compareTemplate = /* @__PURE__ */ inStep((index) => `if(x=order(x,y,k${index}))return x`, '0');

export function equalLane(
  left: View,
  right: View,
  plain: Plain,
  same: (operation: string, left: unknown, right: unknown) => boolean,
): boolean | undefined {
  return runPair(left, right, '$equal', equalTemplate, { plain, same }) as boolean | undefined;
}

export function compareLane(
  left: View,
  right: View,
  plain: Plain,
  order: (left: unknown, right: unknown, key: Name) => number,
): number | undefined {
  return runPair(left, right, '$compare', compareTemplate, { plain, order }) as number | undefined;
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
 * is a live window (see `snapshot`), it leaves the work to `general`.
 */
const assignTemplate: Template = (each, read, { routes }) =>
  paired(`
${each((index) => `const n${index}=${read('b', index)},o${index}=${read('a', index)}`)};
if(${each((index) => `typeof o${index}=='object'&&o${index}?.[snapshot]||`, '')}0)general(shape.create(a),shape.create(b));
else{let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `shape.create(a).$set(${index},n${index},'assign')`) + `;done=${index + 1}`)}}
catch(error){recover(shape.create(a),[${each((index) => `o${index}`, ',')}],done,error)}}return true`);

/** Tells whether it did the work. */
export function assignLane(
  target: View,
  source: View,
  plain: Plain,
  general: (target: View, source: View) => void,
): boolean {
  return !!runPair(target, source, '$assign', assignTemplate, { snapshot, recover, plain, general });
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
