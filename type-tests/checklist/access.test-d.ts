import { at, atKey, back, entries, front, hasKey, isEmpty, keys, size } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  bare,
  type ByOption,
  empty,
  frozen,
  index,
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

expectType<0>(size(empty));
expectType<1>(size(single));
expectType<2>(size(frozen));
expectType<1 | 2>(size(optional));
expectType<number>(size(rest));
expectType<number>(size(leadingRest));
expectType<2>(size(labelled));
expectType<1 | 2>(size(union));
expectType<2>(size(unionElement));
expectType<number>(size(array));
expectType<number>(size(typed));
expectType<2>(size(loose));
expectType<2>(size(view));
expectType<2>(size(struct));
expectType<2>(size(own));
expectType<number>(size(openStruct));
expectType<number>(size(optionalKeys));
expectType<number>(size(signature));
expectType<number>(size(person));
expectType<number>(size(tagged));
expectType<number>(size(looseRecord));
expectType<number>(size(bare));

expectType<true>(isEmpty(empty));
expectType<false>(isEmpty(single));
expectType<false>(isEmpty(frozen));
expectType<false>(isEmpty(optional));
expectType<false>(isEmpty(rest));
expectType<false>(isEmpty(leadingRest));
expectType<false>(isEmpty(labelled));
expectType<false>(isEmpty(union));
expectType<false>(isEmpty(unionElement));
expectType<boolean>(isEmpty(array));
expectType<boolean>(isEmpty(typed));
expectType<false>(isEmpty(loose));
expectType<false>(isEmpty(view));
expectType<false>(isEmpty(struct));
expectType<false>(isEmpty(own));
expectType<boolean>(isEmpty(openStruct));
expectType<false>(isEmpty(optionalKeys));
expectType<boolean>(isEmpty(signature));
expectType<false>(isEmpty(person));
expectType<false>(isEmpty(tagged));
expectType<false>(isEmpty(looseRecord));
expectType<boolean>(isEmpty(bare));

// @ts-expect-error Index 1 is out of range: the size is 0.
at(empty, 1);
// @ts-expect-error Index 1 is out of range: the size is 1.
at(single, 1);
expectType<string>(at(frozen, 1));
expectType<ByOption<Date | undefined, Date>>(at(optional, 1));
expectType<string>(at(rest, 1));
expectType<string | number>(at(leadingRest, 1));
expectType<string>(at(labelled, 1));
// @ts-expect-error Index 1 is out of range: the size is 1.
at(union, 1);
expectType<string>(at(unionElement, 1));
expectType<string>(at(array, 1));
expectType<number>(at(typed, 1));
expectType<unknown>(at(loose, 1));
expectType<number>(at(view, 1));
expectType<string>(at(struct, 1));
expectType<string>(at(own, 1));
expectType<number>(at(openStruct, 1));

expectType<unknown>(at(empty, index));
expectType<number>(at(single, index));
expectType<string | number>(at(frozen, index));
expectType<ByOption<boolean | Date | undefined, boolean | Date>>(at(optional, index));
expectType<string | number>(at(rest, index));
expectType<string | number>(at(leadingRest, index));
expectType<string | number>(at(labelled, index));
expectType<string | number | Date>(at(union, index));
expectType<string | number>(at(unionElement, index));
expectType<string>(at(array, index));
expectType<number>(at(typed, index));
expectType<any>(at(loose, index));
expectType<string | number>(at(view, index));
expectType<string | number>(at(struct, index));
expectType<string | number>(at(own, index));
expectType<number>(at(openStruct, index));

// @ts-expect-error The sequence is empty.
front(empty);
expectType<number>(front(single));
expectType<number>(front(frozen));
expectType<boolean>(front(optional));
expectType<number>(front(rest));
expectType<string | number>(front(leadingRest));
expectType<number>(front(labelled));
expectType<string | number>(front(union));
expectType<string | number>(front(unionElement));
expectType<string>(front(array));
expectType<number>(front(typed));
expectType<any>(front(loose));
expectType<string>(front(view));
expectType<number>(front(struct));
expectType<number>(front(own));
expectType<number>(front(openStruct));

// @ts-expect-error The sequence is empty.
back(empty);
expectType<number>(back(single));
expectType<string>(back(frozen));
expectType<ByOption<boolean | Date | undefined, boolean | Date>>(back(optional));
expectType<string | number>(back(rest));
expectType<number>(back(leadingRest));
expectType<string>(back(labelled));
expectType<number | Date>(back(union));
expectType<string>(back(unionElement));
expectType<string>(back(array));
expectType<number>(back(typed));
expectType<unknown>(back(loose));
expectType<number>(back(view));
expectType<string>(back(struct));
expectType<string>(back(own));
expectType<number>(back(openStruct));

expectType<number>(atKey(struct, 'time'));
expectType<number>(atKey(own, 'n'));
expectType<number>(atKey(openStruct, 'a'));
expectType<number>(atKey(optionalKeys, 'a'));
expectType<number | undefined>(atKey(signature, 'a'));
expectType<number>(atKey(person, 'id'));
expectType<string | number>(atKey(tagged, 'a'));
expectType<any>(atKey(looseRecord, 'a'));
expectType<unknown>(atKey(bare, 'a'));

expectType<false>(hasKey(struct, 'b'));
expectType<false>(hasKey(own, 'b'));
expectType<boolean>(hasKey(openStruct, 'b'));
expectType<boolean>(hasKey(optionalKeys, 'b'));
expectType<boolean>(hasKey(signature, 'b'));
expectType<boolean>(hasKey(person, 'b'));
expectType<boolean>(hasKey(tagged, 'b'));
expectType<true>(hasKey(looseRecord, 'b'));
expectType<boolean>(hasKey(bare, 'b'));

expectType<[]>(keys(empty));
expectType<[0]>(keys(single));
expectType<[0, 1]>(keys(frozen));
expectType<ByOption<[0, (1 | undefined)?], [0, 1?]>>(keys(optional));
expectType<[0, ...number[]]>(keys(rest));
expectType<[...number[], number]>(keys(leadingRest));
expectType<[id: 0, tag: 1]>(keys(labelled));
expectType<[0] | [0, 1]>(keys(union));
expectType<[0, 1]>(keys(unionElement));
expectType<number[]>(keys(array));
expectType<number[]>(keys(typed));
expectType<[0, 1]>(keys(loose));
expectType<[0, 1]>(keys(view));
expectType<['time', 'iso']>(keys(struct));
expectType<['n', 's']>(keys(own));
expectType<('a' | 'b')[]>(keys(openStruct));
expectType<('a' | 'b')[]>(keys(optionalKeys));
expectType<string[]>(keys(signature));
expectType<('name' | 'id')[]>(keys(person));
expectType<('a' | 'kind')[]>(keys(tagged));
expectType<('a' | 'b')[]>(keys(looseRecord));
expectType<PropertyKey[]>(keys(bare));

expectType<[]>(entries(empty));
expectType<[[0, number]]>(entries(single));
expectType<[[0, number], [1, string]]>(entries(frozen));
expectType<ByOption<[[0, boolean], ([1, Date | undefined] | undefined)?], [[0, boolean], [1, Date]?]>>(
  entries(optional),
);
expectType<[[0, number], ...[number, string][]]>(entries(rest));
expectType<[...[number, string][], [number, number]]>(entries(leadingRest));
expectType<[id: [0, number], tag: [1, string]]>(entries(labelled));
expectType<[[0, number]] | [[0, string], [1, Date]]>(entries(union));
expectType<[[0, string | number], [1, string]]>(entries(unionElement));
expectType<[number, string][]>(entries(array));
expectType<[number, number][]>(entries(typed));
expectType<[[0, any], [1, unknown]]>(entries(loose));
expectType<[[0, string], [1, number]]>(entries(view));
expectType<[['time', number], ['iso', string]]>(entries(struct));
expectType<[['n', number], ['s', string]]>(entries(own));
expectType<['a' | 'b', number][]>(entries(openStruct));
expectType<ByOption<(['a', number] | ['b', string | undefined])[], (['a', number] | ['b', string])[]>>(
  entries(optionalKeys),
);
expectType<[string, number][]>(entries(signature));
expectType<(['name', string] | ['id', number])[]>(entries(person));
expectType<(['a', number] | ['kind', 'n'])[] | (['a', string] | ['kind', 's'])[]>(entries(tagged));
expectType<(['a', any] | ['b', unknown])[]>(entries(looseRecord));
expectType<[PropertyKey, unknown][]>(entries(bare));
