// Generated code for writing a hot model. Most of a snapshot is usually as the target has it already, and this gets
// through that part. It has no rules of its own: at the first member that differs, the engine takes over.

import { type HotShape, widest } from '../../codegen/hot-shape.js';
import type { Template } from '../../codegen/template.js';
import { fieldsOf } from '../../engine/access.js';
import { openFrame } from '../../engine/store.js';
import { taken, type Write } from '../../engine/write.js';
import { absent, asSequence } from '../../protocol/view.js';
import type { Shape } from '../../protocol/views/shape.js';

/** The test for an object `p` as `JSON.parse` gives it. */
export const isUsual = `typeof p=='object'&&p&&p.constructor===Object&&p[asSequence]===undefined`;

export interface Quick {
  /** `takenFields`, or `undefined` for a change that is not usual. */
  take(write: Write, change: object): unknown;
  /** Whether a plain form gives each field the very value that it has, in the values below it too. */
  isUnchanged(held: unknown, change: unknown): boolean;
  /**
   * For `assign`, which writes even an unchanged value: writes the members for as long as they are unchanged, and gives
   * how many it has been through.
   */
  restate(write: Write, held: object, change: unknown, idIndex: number): number;
}

/** For field 0, `f0` is its access and `q0` the quick code of its child, if that is a value. */
const quickTemplate: Template = (each, read, { keys, routes }) => {
  const isSame = (index: number, old: string): string =>
    routes[index].nesting
      ? `((x=p[k${index}])===null?${old}===null:x!==undefined&&q${index}?.isUnchanged(${old},x))`
      : `(Object.is(x=p[k${index}],${old})&&(typeof x!='object'||!x))`;
  const take = (index: number): string =>
    `if((x=p[k${index}])!==undefined||k${index} in p)c[k${index}]=typeof x=='object'?taken(w,f${index}.nesting,x):x`;
  const restate = (index: number): string =>
    `if(!${isSame(index, routes[index].nesting ? read('a', index) : `o${index}`)}${
      routes[index].nesting
        ? ''
        : `||${index}!==idIndex&&(x===undefined?k${index} in p:!f${index}.set(a,0,x))`
    })return ${index}`;
  return `(()=>{${each((index) => `const f${index}=fields[${index}],q${index}=values[${index}]`)};return{
take(w,p,x){if(${isUsual}){const c={};${each(take)};return c}},
isUnchanged(a,p,x){try{return typeof a=='object'&&${isUsual}${each((index) => `&&${isSame(index, read('a', index))}`, '')}}catch{return false}},
restate(w,a,p,idIndex,x){if(!(${isUsual}))return 0;let ${each((index) => `o${index}`, ',')};try{${each((index) => `o${index}=${read('a', index)}`)}}catch{return 0}
const frame=openFrame(w,fields,a,keys,false,[${each((index) => `o${index}===undefined&&f${index}.lacks(a)?absent:o${index}`, ',')}]);frame.state='touched';w.frame=frame.above;
${each(restate)};return ${keys.length}}}})()`;
};

const quicks = /* @__PURE__ */ new WeakMap<Shape, Quick | undefined>();

/** The quick code of a model. With `isNow` it does not wait for the shape to be hot, since that of its parent is. */
export function quickOf(shape: Shape, isNow = false): Quick | undefined {
  if ((isNow || (shape as HotShape).warm()) && !quicks.has(shape))
    quicks.set(shape, generated(shape as HotShape));
  return (isNow || (shape as HotShape).compiled) && quicks.get(shape);
}

function generated(shape: HotShape): Quick | undefined {
  if (!shape.keys.length || shape.keys.length > widest || shape.keys.some((key) => key in {}))
    return undefined;
  const values = shape.routes.map(({ nesting }) =>
    nesting?.kind === 'value' ? quickOf(nesting.shape, true) : undefined,
  );
  const helpers = { absent, asSequence, fields: fieldsOf(shape), openFrame, taken, values };
  const routes = shape.routes.map((route) => route.holder ?? route);
  return shape.generate(quickTemplate, helpers, routes) as Quick | undefined;
}
