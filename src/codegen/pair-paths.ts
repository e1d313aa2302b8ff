// The fast path of the operations that compare, and of `assign`. `fast-paths.ts` explains how a fast path is entered.
//
// Those for two sequences serve two structs of one shape, and hand any other pair to `plain`. They are looked up
// on the second argument and check the first themselves, since V8 knows the hidden class only of the view made last.

import type { Storage } from '../protocol/classify.js';
import type { View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import { mayBeLive } from '../protocol/write/snapshot.js';
import { planOver, resume, within } from '../protocol/write/transaction.js';
import { type Name, refused } from '../support/properties.js';
import { fastPath, type Hot } from './fast-paths.js';
import type { Compiled } from './hot-shape.js';
import type { Generated, Template } from './template.js';

type Plain = (left: unknown, right: unknown) => unknown;

/**
 * A function of the first sequence and the second's object. `body` sees the two objects as `a` and `b`.
 * The check stands apart, so that V8 inlines it, and drops the view, even when the body is too long to inline.
 */
const paired = (body: string): string =>
  `(run=>(first,b)=>typeof first=='object'&&first&&'$source'in first&&first.$shape===shape.self?run(first.$source,b):plain.call(undefined,first,shape.create(b)))((a,b)=>{${body}})`;

/** Runs a fast path from the plain path, for two views of one shape, if that is hot. */
function runPair(
  left: Storage,
  right: Storage,
  name: keyof Compiled,
  template: Template,
  helpers: object,
): unknown {
  return fastPath(right, name, template, helpers)?.(left, (right as Hot).$source);
}

export function alike(left: Storage, right: Storage): boolean {
  return left instanceof Adapted && right instanceof Adapted && left.$shape === right.$shape;
}

/** Whether a struct has no `nested` member. One that has is served by a transaction, or by `deep-paths.ts`. */
function isFlat(view: Storage): boolean {
  return !(view as Hot).$shape().routes.some((route) => route.plan);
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

export function equalFastPath(
  left: Storage,
  right: Storage,
  plain: Plain,
  same: (operation: string, left: unknown, right: unknown) => boolean,
): boolean | undefined {
  return alike(left, right) && isFlat(left)
    ? (runPair(left, right, '$equal', equalTemplate, { plain, same }) as boolean | undefined)
    : undefined;
}

export function compareFastPath(
  left: Storage,
  right: Storage,
  plain: Plain,
  order: (left: unknown, right: unknown, key: Name) => number,
): number | undefined {
  return alike(left, right)
    ? (runPair(left, right, '$compare', compareTemplate, { plain, order }) as number | undefined)
    : undefined;
}

/** The sum of the fields' hashes. The keys are hashed once, here. */
export function hashFastPath(
  view: Storage,
  hashKey: (key: Name) => number,
  hashField: (keyHash: number, value: unknown) => number,
): Generated | undefined {
  const template: Template = (each, read) =>
    `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};return a=>0${each((index) => `+hashField(h${index},${read('a', index)})`, '')}|0})()`;
  return fastPath(view, '$hash', template, { hashKey, hashField });
}

const orderByTemplate: Template = (each, read) =>
  `(a,b,directions)=>{let x,y;${each((index) => `if((x=${read('a', index)})!==(y=${read('b', index)})&&(x=order(x,y,directions[${index}],k${index})))return x`)};return 0}`;

/** Orders two of the objects that a struct's adapter takes. The directions are data, so all comparators share it. */
export function orderByFastPath(
  view: View,
  order: (left: never, right: never, direction: never, key: Name) => number,
): Generated | undefined {
  return fastPath(view, '$orderBy', orderByTemplate, { order });
}

/**
 * Reads every new and then every old value into locals, and writes. Only plain properties are written inline. If an
 * old value may be a window (see `snapshot`), a transaction takes over.
 */
const assignTemplate: Template = (each, read, { routes }) => {
  const all = `shape.create(a),[${each((index) => `n${index}`, ',')}],[${each((index) => `o${index}`, ',')}]`;
  return paired(`
${each((index) => `const n${index}=${read('b', index)}`)};${each((index) => `const o${index}=${read('a', index)}`)};
if(${each((index) => `typeof o${index}=='object'&&mayBeLive(o${index})||`, '')}0)inTransaction(${all});
else{let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `shape.create(a).$set(${index},n${index},'assign')`) + `;done=${index + 1}`)}}
catch(error){recover(${all},done,error)}}return true`);
};

/** Tells whether it did the work. It leaves a shape with `nested` members to the plain path. */
export function assignFastPath(target: Storage, source: View, plain: Plain): boolean {
  return (
    alike(target, source) &&
    isFlat(source) &&
    !!runPair(target, source, '$assign', assignTemplate, { mayBeLive, inTransaction, recover, plain })
  );
}

function inTransaction(target: View, values: unknown[], olds: unknown[]): void {
  within('assign', undefined, (transaction) =>
    values.forEach((value, index) => planOver(transaction, target, index, value, olds[index])),
  );
}

/** Goes on after the write of field `failed` has thrown. The transaction does what it would have done on the plain path. */
function recover(target: Adapted, values: unknown[], olds: unknown[], failed: number, error: unknown): void {
  const { key, property } = target.$shape().routes[failed];
  resume('assign', target, values, olds, failed, () => {
    if (property !== undefined) refused('assign', key, error, target.$source, property, values[failed]);
    throw error;
  });
}
