import { applyDiff, atPath, diff, invertDiff, toJsonPatch, type ToJsonPatch } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  type ByOption,
  empty,
  frozen,
  labelled,
  leadingRest,
  loose,
  looseRecord,
  openStruct,
  optional,
  optionalKeys,
  own,
  person,
  rest,
  signature,
  single,
  struct,
  tagged,
  typed,
  union,
  unionElement,
  view,
} from '../shapes.js';

expectType<[]>(atPath(empty, []));
expectType<number>(atPath(single, '0'));
expectType<string>(atPath(frozen, [1]));
expectType<ByOption<Date | undefined, Date>>(atPath(optional, '1'));
expectType<string>(atPath(rest, '1'));
expectType<string | number>(atPath(leadingRest, '0'));
expectType<string>(atPath(labelled, '1'));
expectType<number | string>(atPath(union, '0'));
expectType<number | string>(atPath(unionElement, [0]));
expectType<string>(atPath(array, '2'));
expectType<number>(atPath(typed, '1'));
expectType<unknown>(atPath(loose, '0'));
expectType<string>(atPath(view, '0'));
expectType<string>(atPath(struct, 'iso'));
expectType<number>(atPath(own, 'n'));
expectType<number>(atPath(openStruct, 'a'));
expectType<string | undefined>(atPath(optionalKeys, 'b'));
expectType<number | undefined>(atPath(signature, 'z'));
expectType<number>(atPath(person, 'id'));
expectType<number | string>(atPath(tagged, 'a'));
expectType<unknown>(atPath(looseRecord, 'a'));
expectType<unknown>(atPath(bare, 'a'));

expectType<string>(atPath({ held: frozen }, 'held.1'));
expectType<Date>(atPath({ held: union }, 'held.1'));
expectType<string>(atPath({ held: array }, ['held', 0]));
expectType<number>(atPath({ held: typed }, 'held.0'));
expectType<number>(atPath({ held: view }, 'held.1'));
expectType<number>(atPath({ held: struct }, 'held.time'));
expectType<string>(atPath({ held: own }, 'held.s'));
expectType<string | undefined>(atPath({ held: optionalKeys }, 'held.b'));
expectType<number | undefined>(atPath({ held: signature }, 'held.a'));
expectType<'n' | 's'>(atPath({ held: tagged }, 'held.kind'));
expectType<unknown>(atPath({ held: bare }, 'held.a'));

expectType<{ kind: 'removed'; path: [0]; before: null; after: undefined }[]>(invertDiff(diff(empty, [null])));
expectType<{ kind: 'changed'; path: [0]; before: null; after: number }[]>(invertDiff(diff(single, [null])));
expectType<{ kind: 'added'; path: [number]; before: undefined; after: string }[]>(
  invertDiff(diff(array, [])),
);
expectType<ToJsonPatch>(toJsonPatch(diff(rest, [2])));
expectType<ToJsonPatch>(toJsonPatch(diff(struct, { time: 1 })));
expectType<ToJsonPatch>(toJsonPatch(diff(tagged, { a: [] })));
expectType<string[]>(applyDiff([...array], diff(array, ['z'])));
