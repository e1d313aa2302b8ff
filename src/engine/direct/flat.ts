// The usual `assign`: from one record to another, or between two structs of a shape with no nested member. It writes
// directly, and has no rules of its own: the engine takes over if an old value needs care, or a write throws.

import type { HotShape } from '../../codegen/hot-shape.js';
import { pairEntry } from '../../codegen/pairs.js';
import type { Template } from '../../codegen/template.js';
import type { Adapted } from '../../protocol/views/adapted.js';
import { isObject, type Properties } from '../../support/properties.js';
import { fieldsOf, modeAt, property } from '../access.js';
import { unnamed } from '../change.js';
import { writeMembers } from '../members.js';
import { atomically } from '../rollback.js';
import { openFrame } from '../store.js';
import { assignFrom } from '../top.js';
import { byReference, copying, type Members, newWrite } from '../write.js';

/**
 * Hands the engine the changes from `done` on, where a store has thrown. `olds` are what the members held at first. The
 * engine makes that store again, unless a setter has refused it.
 */
function resume(
  accesses: Members['accesses'],
  owner: object,
  keys: Members['keys'],
  changes: unknown[],
  olds: unknown[],
  done: number,
  error: unknown,
): void {
  const write = newWrite('assign', byReference);
  atomically(write, () => {
    const frame = openFrame(write, accesses, owner, keys, false, olds);
    frame.state = 'noted';
    const mode = modeAt(frame, done);
    if (mode === 'setter' || (mode === 'own' && (Object(error) as Properties).code !== 'READ_ONLY'))
      throw error;
    // That frame has all that a rollback needs, so the engine's own must note nothing.
    writeMembers(write, accesses, owner, keys, changes.fill(unnamed, 0, done), copying);
  });
}

/** It gives `false`, with nothing done, if the target lacks a key, or an old value needs care. */
export function assignRecord(target: Properties, source: Properties): boolean {
  const keys = Object.keys(source);
  const values = Object.values(source);
  const olds = new Array<unknown>(keys.length);
  let index = 0;
  for (; index < keys.length; index++) {
    const key = keys[index];
    if (!Object.prototype.hasOwnProperty.call(target, key)) return false;
    if (isObject((olds[index] = target[key])) && property.modeOf(target, key) !== 'property') return false;
  }
  // A getter may have removed a key.
  if (values.length < index) return false;
  try {
    for (index = 0; index < keys.length; index++) target[keys[index]] = values[index];
  } catch (error) {
    resume(undefined, target, keys, values, olds, index, error);
  }
  return true;
}

/**
 * The same for one shape. The new values are `n0`, `n1`, … and the old ones `o0`, `o1`, …, since an array would be
 * allocated. A shape with a read-only member throws here once, which sets `t`, and is then left to the engine.
 */
const assignTemplate: Template = (each, read, { routes }) => {
  const [values, olds] = ['n', 'o'].map((name) => each((index) => name + index, ','));
  const needsCare = (index: number): string =>
    `||((o${index}=${read('a', index)})===undefined?fields[${index}].lacks(a):typeof o${index}=='object'&&o${index}&&fields[${index}].modeOf(a)!='property')`;
  const store = (index: number): string =>
    routes[index].get === undefined
      ? `a[r${index}]=n${index};i++`
      : `if(!fields[${index}].set(a,0,n${index}))throw 0;i++`;
  return `(run=>${pairEntry('run(a,b)')})((t=>(a,b)=>{let i=1,${values},${olds};${each((index) => `n${index}=${read('b', index)}`)};try{i=t${each(needsCare, '')}}catch{}
if(i)return assignFrom('assign',shape.create(a),shape.create(b),[${values}]);
try{i=0;${each(store)}}catch(e){resume(fields,a,keys,[${values}],[${olds}],i,e);t=1}})())`;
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
    shape.specialise('$assign', assignTemplate, { assignFrom, resume, plain, fields: fieldsOf(shape) });
  if (run) run(target, source.$source);
  return !!run;
}
