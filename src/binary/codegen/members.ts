// The pieces of text that the code for any struct has. Member 0 has the key `k0`, the codec `c0` and the value `v0`.

import { alignUp } from '../codec/codec.js';
import { makeRoom } from '../codec/output.js';
import { needBytes, reading } from '../codec/reading.js';
import { inside } from '../codec/refusal.js';

/** Past this many members, straight-line code is too long to optimise, and nears the limits of engines. */
export const maxMembers = 1000;

/** `values` as `k0`, `k1` and so on. Keys reach generated code only in this way. */
export function numbered(prefix: string, values: readonly unknown[]): Record<string, unknown> {
  return Object.fromEntries(values.map((value, index) => [prefix + index, value]));
}

/** What the pieces here refer to. */
export function memberScope(keys: readonly string[]): Record<string, unknown> {
  return { ...numbered('k', keys), keys, alignUp, inside, makeRoom, needBytes, reading };
}

/** Runs each member's step, and puts its key on the path of a refusal. */
export function stepsSource(steps: readonly string[]): string {
  const code = steps.map((step, index) => `member=${index};${step};`).join('');
  return `let member=0;try{${code}}catch(error){throw inside(keys[member],error)}`;
}

/** A property of a result: its key, the name of that key in the generated code, and its value there. */
export type Property = readonly [key: string, name: string, value: string];

/** The declarations that a result needs, and the expression that makes it. */
export function resultSource(properties: readonly Property[]): [declarations: string, expression: string] {
  // A wide literal with computed keys becomes a hash table. A constructor does not, but it assigns, which fails for
  // `__proto__`, and for any key of a frozen `Object.prototype`.
  if (properties.some(([key]) => key in Object.prototype))
    return ['', `{${properties.map(([, name, value]) => `[${name}]:${value}`).join()}}`];
  const assignments = properties.map(([, name], index) => `this[${name}]=p${index}`).join(';');
  return [
    `function Plain(${properties.map((_, index) => `p${index}`).join()}){${assignments}}Plain.prototype=Object.prototype;`,
    `new Plain(${properties.map(([, , value]) => value).join()})`,
  ];
}
