// Generated code for writing a hot model. Most of a snapshot is usually as the target has it already, and this gets
// through that part. It has no rules of its own: at the first member that needs more, the engine takes over.

import { type HotShape, widest } from '../../codegen/hot-shape.js';
import type { Template } from '../../codegen/template.js';
import { fieldsOf } from '../../engine/access.js';
import { writeInside } from '../../engine/inside.js';
import { heldAt, noteFrom, openFrame } from '../../engine/store.js';
import { type How, taken, type Write } from '../../engine/write.js';
import { absent, asSequence } from '../../protocol/view.js';
import { holdersOf, type Shape } from '../../protocol/views/shape.js';
import { isAsGiven } from './unchanged.js';

/** The test for an object `p` as `JSON.parse` gives it. */
export const isUsual = `typeof p=='object'&&p&&p.constructor===Object&&p[asSequence]===undefined`;

export interface Quick {
  /** Whether it has no nested member. */
  readonly isFlat: boolean;
  /** Whether a usual plain form has the very id of an entity, if that can be told. */
  hasId(held: unknown, change: unknown, idIndex: number): boolean | undefined;
  /** `takenFields`, or `undefined` for a change that is not usual. */
  take(write: Write, change: object): unknown;
  /** Whether a plain form gives each field the very value that it has, in the values below it too. */
  isUnchanged(write: Write, held: unknown, change: unknown): boolean;
  /**
   * For `assign`, which writes even an unchanged value: writes the members for as long as each is unchanged, a primitive
   * that replaces a primitive, or a value with nothing nested. It gives how many it has been through.
   */
  restate(write: Write, held: object, change: unknown, idIndex: number, how: How): number;
}

/** For field 0, `f0` is its access and `q0` the quick code of its child, if that is a value. `o0` is what it held. */
const quickTemplate: Template = (each, read, { routes }) => {
  const isSame = (index: number, old: string): string =>
    routes[index].nesting
      ? `((x=p[k${index}])===null?${old}===null:q${index}?q${index}.isUnchanged(w,${old},x):isAsGiven(w,f${index}.nesting,${old},x))`
      : `((x=p[k${index}])===(y=${old})&&x!==0||Object.is(x,y))&&(typeof x!='object'||!x)`;
  const take = (index: number): string =>
    `if((x=p[k${index}])!==undefined||k${index} in p)c[k${index}]=typeof x=='object'?q${index}?.isFlat&&q${index}.take(w,x)||taken(w,f${index}.nesting,x):x`;
  const hasId = (index: number): string =>
    `case ${index}:${routes[index].nesting ? 'return' : `return(p=p[k${index}])!==p?undefined:p!=null&&p===${read('a', index)}`}`;
  const restateChild = (index: number): string => `if(!${isSame(index, read('a', index))}){
if(!q${index}?.isFlat||x===undefined||(y=f${index}.modeOf(a))!='property'&&y!='setter')return i;
w.frame=opened;writeInside(w,opened,i,heldAt(opened,i),x,how,y);w.frame=opened.above}i++`;
  // Here `y` tells whether the member is unchanged. A tag, an id, a reset and an old object are for the engine.
  const restateBare = (
    index: number,
  ): string => `y=(x=p[k${index}])===o${index}&&x!==0||Object.is(x,o${index});
if(typeof x=='object'&&x||!y&&(${!!routes[index].vetTag}||i===idIndex||x===undefined||typeof o${index}=='object'&&o${index}))return i;
if(i!==idIndex&&(x===undefined?k${index} in p:!f${index}.set(a,0,x)))return i;if(!y)w.changes++;i++`;
  const restate = (index: number): string => (routes[index].nesting ? restateChild : restateBare)(index);
  return `(()=>{${each((index) => `const f${index}=fields[${index}],q${index}=values[${index}]`)};return{isFlat:${routes.every(({ nesting }) => !nesting)},
hasId(a,p,i){if(typeof a=='object'&&a&&${isUsual})switch(i){${each(hasId)}}},
take(w,p,x){if(${isUsual}){const c={};${each(take)};return c}},
isUnchanged(w,a,p,x,y){try{return typeof a=='object'&&${isUsual}${each((index) => `&&${isSame(index, read('a', index))}`, '')}}catch{return false}},
restate(w,a,p,idIndex,how,x,y){if(!(${isUsual}))return 0;
let ${each((index) => `o${index}`, ',')};try{${each((index) => `o${index}=${read('a', index)}`)}}catch{return 0}
const opened=openFrame(w,fields,a,keys,false,[${each((index) => `o${index}===undefined&&f${index}.lacks(a)?absent:o${index}`, ',')}]);
opened.state='noted';noteFrom(w.frame=opened.above);
let i=0;try{${each(restate)}}catch(e){if(fields[i].modeOf(a)!='hidden')throw e}return i}}})()`;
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
  const helpers = {
    absent,
    asSequence,
    fields: fieldsOf(shape),
    heldAt,
    writeInside,
    isAsGiven,
    noteFrom,
    openFrame,
    taken,
    values,
  };
  return shape.generate(quickTemplate, helpers, holdersOf(shape)) as Quick | undefined;
}
