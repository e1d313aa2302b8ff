// The fast lanes of the operations that compare, and of `assign`. `lanes.ts` explains how a lane is entered.
//
// Those for two sequences serve two structs of one shape, and hand any other pair to `plain`. They are looked up
// on the second argument and check the first themselves, since V8 knows the hidden class only of the view made last.

import { Adapted } from '../protocol/views/adapted.js';
import type { Sort } from '../protocol/classify.js';
import { refused } from '../support/properties.js';
import { mayBeLive } from '../protocol/write/snapshot.js';
import { planOver, undo, within } from '../protocol/write/transaction.js';
import { type Name, times, type View } from '../protocol/view.js';
import type { Generated, Template } from './compile.js';
import type { Compiled } from './hot-shape.js';
import { type Hot, lane } from './fast-paths.js';

type Plain = (left: unknown, right: unknown) => unknown;

/**
 * A function of the first sequence and the second's object. `body` sees the two objects as `a` and `b`.
 * The check stands apart, so that V8 inlines it, and drops the view, even when the body is too long to inline.
 */
const paired = (body: string): string =>
  `(run=>(first,b)=>typeof first=='object'&&first&&'$source'in first&&first.$shape===shape.self?run(first.$source,b):plain.call(undefined,first,shape.create(b)))((a,b)=>{${body}})`;

/** Runs a lane from the plain path, for two views of one shape, if that is hot. */
function runPair(
  left: Sort,
  right: Sort,
  name: keyof Compiled,
  template: Template,
  helpers: object,
): unknown {
  return lane(right, name, template, helpers)?.(left, (right as Hot).$source);
}

export function alike(left: Sort, right: Sort): boolean {
  return left instanceof Adapted && right instanceof Adapted && left.$shape === right.$shape;
}

/** Whether a struct has no `nested` member. One that has is served by a batch, or by `deep-lanes.ts`. */
function isFlat(view: Sort): boolean {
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

export function equalLane(
  left: Sort,
  right: Sort,
  plain: Plain,
  same: (operation: string, left: unknown, right: unknown) => boolean,
): boolean | undefined {
  return alike(left, right) && isFlat(left)
    ? (runPair(left, right, '$equal', equalTemplate, { plain, same }) as boolean | undefined)
    : undefined;
}

export function compareLane(
  left: Sort,
  right: Sort,
  plain: Plain,
  order: (left: unknown, right: unknown, key: Name) => number,
): number | undefined {
  return alike(left, right)
    ? (runPair(left, right, '$compare', compareTemplate, { plain, order }) as number | undefined)
    : undefined;
}

/** The sum of the fields' hashes. The keys are hashed once, here. */
export function hashLane(
  view: Sort,
  hashKey: (key: Name) => number,
  hashField: (keyHash: number, value: unknown) => number,
): Generated | undefined {
  const template: Template = (each, read) =>
    `(()=>{${each((index) => `const h${index}=hashKey(k${index})`)};return a=>0${each((index) => `+hashField(h${index},${read('a', index)})`, '')}|0})()`;
  return lane(view, '$hash', template, { hashKey, hashField });
}

const orderByTemplate: Template = (each, read) =>
  `(a,b,directions)=>{let x,y;${each((index) => `if((x=${read('a', index)})!==(y=${read('b', index)})&&(x=order(x,y,directions[${index}],k${index})))return x`)};return 0}`;

/** Orders two of the objects that a struct's adapter takes. The directions are data, so all comparators share it. */
export function orderByLane(
  view: View,
  order: (left: never, right: never, direction: never, key: Name) => number,
): Generated | undefined {
  return lane(view, '$orderBy', orderByTemplate, { order });
}

/**
 * Reads every new and then every old value into locals, and writes. Only plain properties are written inline. If an
 * old value may be a window (see `snapshot`), a batch takes over.
 */
const assignTemplate: Template = (each, read, { routes }) => {
  const all = `shape.create(a),[${each((index) => `n${index}`, ',')}],[${each((index) => `o${index}`, ',')}]`;
  return paired(`
${each((index) => `const n${index}=${read('b', index)}`)};${each((index) => `const o${index}=${read('a', index)}`)};
if(${each((index) => `typeof o${index}=='object'&&mayBeLive(o${index})||`, '')}0)inBatch(${all});
else{let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `shape.create(a).$set(${index},n${index},'assign')`) + `;done=${index + 1}`)}}
catch(error){recover(${all},done,error)}}return true`);
};

/** Tells whether it did the work. It leaves a shape with `nested` members to the plain path. */
export function assignLane(target: Sort, source: View, plain: Plain): boolean {
  return (
    alike(target, source) &&
    isFlat(source) &&
    !!runPair(target, source, '$assign', assignTemplate, { mayBeLive, inBatch, recover, plain })
  );
}

function inBatch(target: View, values: unknown[], olds: unknown[]): void {
  within('assign', undefined, (batch) =>
    values.forEach((value, index) => planOver(batch, target, index, value, olds[index])),
  );
}

/** Rolls back, and throws what the plain path would. */
function recover(target: Adapted, values: unknown[], olds: unknown[], failed: number, error: unknown): never {
  undo(times(failed, (place) => ({ owner: target, place, value: values[place], old: olds[place] })));
  const { key, property } = target.$shape().routes[failed];
  if (property !== undefined) refused('assign', key, error, target.$source, property, values[failed]);
  throw error;
}
