// A checkpoint of a long list, in generated code. Items that hold only primitives, references and such children go on one
// flat tape. It has no rules of its own: an item that differs from the tape is unpacked, and restored like any other.

import { type HotShape, widest } from '../../codegen/hot-shape.js';
import type { Template } from '../../codegen/template.js';
import { absent } from '../../protocol/view.js';
import { holdersOf, type Shape } from '../../protocol/views/shape.js';
import { fieldsOf } from '../access.js';

/** An object takes `width` cells: one for each member, and then those of each child. */
export interface Taping {
  readonly width: number;
  /** By member: that of its child. */
  readonly children: readonly (Taping | undefined)[];
  /** Fills the cells from `at` on. It gives `false` for an object that needs more than a tape. */
  record(source: unknown, tape: unknown[], at: number): boolean;
  /** Whether an object is as those cells have it. */
  matches(source: object, tape: readonly unknown[], at: number): boolean;
  /** The tape of a list, if each of its items can go on one. */
  recorded(items: readonly unknown[]): unknown[] | undefined;
  /** The index of the first item from `start` on that differs from the tape, or the length. */
  nextChanged(items: readonly unknown[], tape: readonly unknown[], start: number): number;
}

const tapings = /* @__PURE__ */ new WeakMap<Shape, Taping | undefined>();

/** A shape has one once it is hot. With `isNow` it does not wait for that, since its parent is. */
export function tapingOf(shape: Shape | undefined, isNow = false): Taping | undefined {
  if (shape && (isNow || (shape as HotShape).compiled) && !tapings.has(shape))
    tapings.set(shape, shape.keys.length > widest ? undefined : generated(shape as HotShape));
  return shape && tapings.get(shape);
}

function generated(shape: HotShape): Taping | undefined {
  const { routes } = shape;
  // A part may be a record, of which a setter needs a copy.
  const children = routes.map(({ nesting }) =>
    nesting?.kind === 'part' ? undefined : tapingOf(nesting?.shape, true),
  );
  let width = routes.length;
  const starts = children.map((child) => (width += child?.width ?? 0) - (child?.width ?? 0));
  const template: Template = (each, read) => {
    const cell = (index: number): string =>
      `((x=${read('a', index)})===undefined&&fields[${index}].lacks(a)?absent:x)`;
    const below = (index: number, name: string): string => `c${index}.${name}(x,t,i+${starts[index]})`;
    // A getter that makes its child anew at each read needs more.
    const record = (index: number): string =>
      `&&(t[i+${index}]=${cell(index)},typeof x!='object'||!x||${children[index] ? `x===${read('a', index)}&&${below(index, 'record')}` : routes[index].nesting?.kind === 'reference'})`;
    const matches = (index: number): string =>
      `&&((x=${read('a', index)})===t[i+${index}]&&x||Object.is(x===undefined&&fields[${index}].lacks(a)?absent:x,t[i+${index}]))${children[index] ? `&&(typeof x!='object'||!x||${below(index, 'matches')})` : ''}`;
    return `(()=>{${each((index) => `const c${index}=children[${index}]`)};
const record=(a,t,i,x)=>typeof a=='object'&&a&&!Array.isArray(a)${each(record, '')},matches=(a,t,i,x)=>true${each(matches, '')};
return{width:${width},children,record,matches,
recorded(l){const t=new Array(l.length*${width});for(let i=0;i<l.length;i++)if(!record(l[i],t,i*${width}))return;return t},
nextChanged(l,t,i){while(i<l.length&&matches(l[i],t,i*${width}))i++;return i}}})()`;
  };
  return shape.generate(template, { absent, children, fields: fieldsOf(shape) }, holdersOf(shape)) as
    Taping | undefined;
}
