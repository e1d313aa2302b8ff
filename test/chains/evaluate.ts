// Runs source text against the library.

import * as fusion from 'fusion-seq';
import { asJavaScript, type Now, prelude } from './source.js';

type Class = new (...all: any[]) => any;

/** The classes of the prelude, and a way to run code that sees all of it. */
export const scope: { Cat: Class; Cell: Class; run(previous: unknown, input: unknown, code: string): any } =
  new Function(
    ...Object.keys(fusion),
    `${asJavaScript(Object.values(prelude).join('\n'))}
  return { Cat, Cell, run: ($, $0, code) => eval(code) };`,
  )(...Object.values(fusion));

/** The result comes in a tuple, so that a promise stays one. */
export const evaluate = (source: string, previous: unknown, input: unknown): Promise<[unknown]> =>
  scope.run(previous, input, `(async () => [${asJavaScript(source)}])()`);

/** To the types, an instance from `defineStruct` is a struct. */
export const kindOf = (value: any): Now['kind'] =>
  value[fusion.asSequence]?.().$kind.replace('instance', 'struct') ??
  (Array.isArray(value) || ArrayBuffer.isView(value) ? 'tuple' : 'record');

export const entriesOf = fusion.entries as (sequence: unknown) => [PropertyKey, unknown][];
