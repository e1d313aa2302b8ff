// A user's own generic functions. They are exported and unannotated, so a consumer that emits declarations must be
// able to name each result.

import type {
  Callback,
  Key,
  Keyed,
  KnownKey,
  Positional,
  Sequence,
  UpdateArgument,
  Value,
  WriteAtKey,
} from 'fusion-seq';
import * as seq from 'fusion-seq';
import { expectType } from 'tsd';

declare const pair: [number, string];

export const boxed = <Seq extends Sequence>(sequence: Seq) => seq.transform(sequence, (value) => [value]);
export const mapped = <Seq extends Sequence, Func extends Callback<Seq>>(sequence: Seq, fn: Func) =>
  seq.transform(sequence, fn);
export const numbers = <Seq extends Sequence>(sequence: Seq) => seq.filter(sequence, 'number');
export const doubled = <Seq extends Sequence>(sequence: Seq) => seq.zip(sequence, sequence);
export const last = <Seq extends Positional>(sequence: Seq) => seq.at(seq.reverse(sequence), 0);
export const nth = <Index extends number>(index: Index) => seq.at(pair, index);
export const plain = <Seq extends Keyed>(sequence: Seq) =>
  seq.toObject(seq.transform(sequence, (value) => ({ value })));
export const first = <Seq extends readonly number[]>(sequence: Seq) => seq.at(sequence, 0).toFixed();
export const idOf = <Seq extends { id: number }>(sequence: Seq) => seq.atKey(sequence, 'id').toFixed();
export const visit = <Seq extends Sequence>(sequence: Seq, fn: (value: Value<Seq>, key: Key<Seq>) => void) =>
  seq.forEach(sequence, fn);
export const change = <Seq extends Sequence, Func extends Callback<Seq>>(
  sequence: Seq,
  fn: UpdateArgument<Func, Seq>,
) => seq.update(sequence, fn);
export const put = <Seq extends Keyed, Name extends KnownKey<Seq>>(
  sequence: Seq,
  key: Name,
  value: WriteAtKey<Seq, Name>,
) => seq.setAtKey(sequence, key, value);

expectType<[number[], string[]]>(boxed(pair));
expectType<[Set<number>, Set<string>]>(mapped(pair, (value) => new Set([value])));
expectType<{ id: number }>(numbers({ id: 1, tag: 'a' }));
expectType<[[number, number], [string, string]]>(doubled(pair));
expectType<string>(last(pair));
expectType<string>(nth(1));
expectType<{ id: { value: number } }>(plain(seq.structOf({ id: 1 }, 'id')));
// @ts-expect-error a string does not fit the number
change(pair, (value) => String(value));
// @ts-expect-error a string does not fit the number
put({ id: 1 }, 'id', 'a');

export function writes<Seq extends Positional>(target: Seq, source: Seq, from: number, to: number) {
  seq.assign(target, source);
  seq.swap(target, source);
  seq.update(target, (value) => value);
  seq.setAt(target, 0, seq.at(source, 0));
  // @ts-expect-error two positions may hold different types
  seq.setAt(target, to, seq.at(source, from));
  // @ts-expect-error a number may not fit
  seq.setAt(target, 0, 1);
  // @ts-expect-error a string may not fit
  seq.update(target, (value) => String(value));
  // @ts-expect-error a number may not fit
  seq.assign(target, [1]);
}

export class Point extends seq.defineStruct(seq.field('x', Number), seq.constant('version', 1)) {}
export const Moment = seq.adapt<Date>()(
  seq.accessor('time'),
  seq.accessor('iso', (date) => date.toJSON()),
);
export const points = seq.transform([new Point()], (point) => ({ point }));
export const view = seq.zipView(Moment(new Date()), pair);
export const cursor = seq.next(seq.begin(pair));
export const cases = seq.overload(
  seq.on('number', (amount) => amount + 1),
  (other) => other,
);
export const spread = seq.fused(Math.pow);
export const paired = <Seq extends Sequence>(sequence: Seq) =>
  seq.zipWith(sequence, sequence, (left, right) => ({ left, right }));

// In a generic function too, `forEach` gives a `Key`.
export function keysVisited<Seq extends Sequence>(sequence: Seq): seq.Key<Seq>[] {
  const found: seq.Key<Seq>[] = [];
  seq.forEach(sequence, (_value, key) => found.push(key));
  return found;
}
