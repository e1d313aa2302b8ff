// The usual `assign`: from one record to another, or between two structs of a shape with no nested member. It writes
// directly, and has no rules of its own: the engine takes over if an old value needs care, or a write throws.

import type { HotShape } from '../codegen/hot-shape.js';
import { pairEntry } from '../codegen/pairs.js';
import type { Template } from '../codegen/template.js';
import { absent } from '../protocol/view.js';
import type { Adapted } from '../protocol/views/adapted.js';
import { isObject, type Properties } from '../support/properties.js';
import { accessIn, fieldsOf, property } from './access.js';
import { unnamed } from './change.js';
import { openFrame } from './store.js';
import { rootOf, writeRoots } from './top.js';
import { byReference, copying, type Members, newWrite } from './write.js';

/**
 * Hands the engine the changes from `done` on. If the store at `done` has thrown, `olds` are what the members held at
 * first. The engine makes that store again, unless a setter has refused it.
 */
function resume(
  accesses: Members['accesses'],
  owner: object,
  keys: Members['keys'],
  changes: unknown[],
  olds?: unknown[],
  done = 0,
  error?: unknown,
): void {
  const write = newWrite('assign', byReference);
  const members = { accesses, owner, keys };
  writeRoots(write, () => {
    if (olds) {
      openFrame(write, accesses, owner, keys, false, olds).state = 'noted';
      const mode = accessIn(members, done).modeOf(owner, keys[done]);
      if (mode === 'setter' || (mode === 'own' && (Object(error) as Properties).code !== 'READ_ONLY'))
        throw error;
    }
    // The frame with `olds` has all that a rollback needs, so the engine's own must note nothing.
    return [rootOf(write, owner, members, changes.fill(unnamed, 0, done), olds ? copying : 0)];
  });
}

/** It gives `false`, with nothing read, if the target lacks a key. */
export function assignRecord(target: Properties, source: Properties): boolean {
  const keys = Object.keys(source);
  const { length } = keys;
  for (let index = 0; index < length; index++)
    if (!Object.prototype.hasOwnProperty.call(target, keys[index])) return false;
  const values = new Array<unknown>(length);
  const olds = new Array<unknown>(length);
  let needsCare = false;
  // In `for…in`, V8 reads a property by its position, with no lookup.
  let index = 0;
  for (const key in source) if (key === keys[index]) values[index++] = source[key];
  for (; index < length; index++) values[index] = source[keys[index]];
  for (index = 0; index < length; index++) {
    const old = (olds[index] = target[keys[index]]);
    needsCare ||= isObject(old) && property.modeOf(target, keys[index]) !== 'property';
  }
  if (needsCare) resume(undefined, target, keys, values);
  else
    try {
      for (index = 0; index < length; index++) target[keys[index]] = values[index];
    } catch (error) {
      resume(undefined, target, keys, values, olds, index, error);
    }
  return true;
}

/** The same for one shape. The new values are `n0`, `n1`, … and the old ones `o0`, `o1`, …. A shape with a read-only member throws here once, and is then left to the engine. */
const assignTemplate: Template = (each, read, { routes }) => {
  const [values, olds] = ['n', 'o'].map((name) => `[${each((index) => `${name}${index}`, ',')}]`);
  return `(run=>${pairEntry('run(a,b)')})((isDirect=>(a,b)=>{
${each((index) => `const n${index}=${read('b', index)}`)};let ${each((index) => `o${index}`, ',')},isPlain;
try{${each((index) => `if((o${index}=${read('a', index)})===undefined&&fields[${index}].lacks(a))o${index}=absent`)};
isPlain=isDirect&&${each((index) => `(typeof o${index}!='object'||!o${index}||fields[${index}].modeOf(a)=='property')&&`, '')}1}catch{}
if(!isPlain)resume(fields,a,keys,${values});
else{let done=0;try{${each((index) => (routes[index].get === undefined ? `a[r${index}]=n${index}` : `if(!fields[${index}].set(a,0,n${index}))throw 0`) + `;done=${index + 1}`)}}
catch(error){resume(fields,a,keys,${values},${olds},done,error);isDirect=false}}return true})(true))`;
};

/** Runs the generated `assign`, and tells whether there was one. */
export function assignStruct(
  target: Adapted,
  source: Adapted,
  plain: (target: unknown, source: unknown) => void,
): boolean {
  const shape = source.$shape() as HotShape;
  const run =
    shape.keys.length > 0 &&
    !shape.routes.some(({ write }) => write) &&
    shape.specialise('$assign', assignTemplate, { absent, resume, plain, fields: fieldsOf(shape) });
  return !!run && !!run(target, source.$source);
}
