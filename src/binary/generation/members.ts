// Pieces of source text that the generators share. In generated code, member 0 has the key `k0`, the codec
// `c0` and the value `v0`. A function whose name ends in `Source` returns JavaScript text.

import { alignUp, type PlacedMember } from '../codec/codec.js';
import { makeRoom } from '../codec/output.js';
import { needBytes, reading } from '../codec/reading.js';
import { scratch } from '../codec/words.js';
import { objectTemplate } from '../../support/object-template.js';
import { inside } from '../../support/refusal.js';

/** Past this many members, straight-line code is too long to optimise, and nears the limits of engines. */
export const maxMembers = 1000;

/**
 * A scope that names `values` as `k0`, `k1` and so on. Keys reach generated code only as such variables, never as text,
 * so no key can inject code.
 */
export function numbered(prefix: string, values: readonly unknown[]): Record<string, unknown> {
  return Object.fromEntries(values.map((value, index) => [prefix + index, value]));
}

/** A scope with the keys and the codecs of members. */
export function placedScope(members: readonly PlacedMember[]): Record<string, unknown> {
  const [keys, codecs] = [members.map(({ key }) => key), members.map(({ codec }) => codec)];
  return { ...numbered('k', keys), ...numbered('c', codecs), keys };
}

/** The helpers that the steps of both a layout and a tail refer to. */
export const stepHelpers = { alignUp, inside, makeRoom, needBytes, reading, scratch };

/** Statements that run one step for each member, and add that member's key to the path of a refusal. */
export function stepsSource(steps: readonly string[]): string {
  const code = steps.map((step, index) => `member=${index};${step};`).join('');
  return `let member=0;try{${code}}catch(error){throw inside(keys[member],error)}`;
}

/** A property of the decoded object: its key, the variable that holds the key, and the expression for its value. */
export type Property = readonly [key: string, name: string, value: string];

/** The expression that makes the decoded object, and the declarations that must come before it. */
export function resultSource(properties: readonly Property[]): [declarations: string, expression: string] {
  const parameter = (index: number): string => `p${index}`;
  const build = objectTemplate(
    properties.map((_, index) => parameter(index)).join(),
    properties.map(([key]) => key),
    parameter,
    (index) => properties[index][1],
  );
  return [`const build=${build};`, `build(${properties.map(([, , value]) => value).join()})`];
}
