// Generated code for writing a hot model. Most of a snapshot is usually as the target has it already, and this gets
// through that part. It has no rules of its own: whatever needs more goes to the engine.

import { type HotShape, widest } from '../../codegen/hot-shape.js';
import type { Template } from '../../codegen/template.js';
import { fieldsOf } from '../../engine/access.js';
import { heldAt, noteFrom, openFrame, store } from '../../engine/store.js';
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
   * `writeMembers` for `assign`, which writes even an unchanged value. It gives `false`, with nothing done, unless each
   * bare member gets a primitive for a primitive, and no member is reset, or is a child that must go last.
   */
  restate(write: Write, held: object, change: unknown, idIndex: number, how: How): boolean;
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
  // `n0` is the change to field 0. One that is left out must be missing already.
  const isSimple = (index: number): string =>
    `((n${index}=p[k${index}])===undefined?o${index}===undefined&&!(k${index} in p):${
      routes[index].nesting
        ? `${index}===idIndex||f${index}.modeOf(a,0,true)!='getter'||${isSame(index, `o${index}`)}`
        : `(typeof n${index}!='object'||!n${index})&&(typeof o${index}!='object'||!o${index})${routes[index].vetTag ? `&&n${index}===o${index}` : ''}`
    })`;
  // A child under a getter with no setter goes last, and only needs a look if something has changed.
  const child = (index: number, isLast: boolean): string =>
    `if(n${index}!==undefined&&${index}!==idIndex&&${isLast ? '' : `!${isSame(index, read('a', index))}&&`}${isLast ? `(y=f${index}.modeOf(a))=='getter'` : `((y=f${index}.modeOf(a))!='getter'||!(isLate=1))`})
f${index}.nesting.member(w,opened,${index},heldAt(opened,${index}),n${index},how,y)`;
  // The engine's `store` takes a member that is read-only, or that may be a computed one whose setter only throws.
  const bare = (index: number): string => `if(n${index}!==undefined&&${index}!==idIndex){
try{y=f${index}.set(a,0,n${index})}catch(e){if(y=f${index}.modeOf(a)!='hidden')throw e}
if(!y)store(w,opened,${index},o${index},n${index});else if(n${index}!==o${index}||!n${index})w.changes+=!Object.is(n${index},o${index})}`;
  return `(()=>{${each((index) => `const f${index}=fields[${index}],q${index}=values[${index}]`)};return{isFlat:${routes.every(({ nesting }) => !nesting)},
hasId(a,p,i){if(typeof a=='object'&&a&&${isUsual})switch(i){${each(hasId)}}},
take(w,p,x){if(${isUsual}){const c={};${each(take)};return c}},
isUnchanged(w,a,p,x,y){try{return typeof a=='object'&&${isUsual}${each((index) => `&&${isSame(index, read('a', index))}`, '')}}catch{return false}},
restate(w,a,p,idIndex,how,x,y){if(!(${isUsual}))return false;let ${each((index) => `o${index},n${index}`, ',')};
try{${each((index) => `o${index}=${read('a', index)}`)}}catch{return false}if(!(${each(isSimple, '&&')}))return false;
const before=w.changes,opened=openFrame(w,fields,a,keys,false,[${each((index) => `o${index}===undefined&&f${index}.lacks(a)?absent:o${index}`, ',')}]);
opened.state='noted';noteFrom(opened.above);let isLate;${each((index) => (routes[index].nesting ? child(index, false) : bare(index)))};
if(isLate||w.changes>before){${each((index) => (routes[index].nesting ? child(index, true) : ''))}}w.frame=opened.above;return true}}})()`;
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
    store,
    isAsGiven,
    noteFrom,
    openFrame,
    taken,
    values,
  };
  return shape.generate(quickTemplate, helpers, holdersOf(shape)) as Quick | undefined;
}
