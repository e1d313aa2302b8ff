import { advance, begin, cursors, distance, end, next, prior, transform } from 'fusion-seq';
import { expectType } from 'tsd';
import {
  array,
  type ByOption,
  empty,
  frozen,
  labelled,
  leadingRest,
  loose,
  openStruct,
  optional,
  own,
  rest,
  single,
  struct,
  typed,
  union,
  unionElement,
  view,
} from '../shapes.js';

// @ts-expect-error The end has no value.
void begin(empty).value;
expectType<number>(begin(single).value);
expectType<number>(begin(frozen).value);
expectType<boolean>(begin(optional).value);
expectType<number>(begin(rest).value);
expectType<string | number>(begin(leadingRest).value);
expectType<number>(begin(labelled).value);
expectType<string | number>(begin(union).value);
expectType<string | number>(begin(unionElement).value);
expectType<string>(begin(array).value);
expectType<number>(begin(typed).value);
expectType<any>(begin(loose).value);
expectType<string>(begin(view).value);
expectType<number>(begin(struct).value);
expectType<number>(begin(own).value);
expectType<number>(begin(openStruct).value);

expectType<0>(end(empty).index);
expectType<1>(end(single).index);
expectType<2>(end(frozen).index);
expectType<1 | 2>(end(optional).index);
expectType<number>(end(rest).index);
expectType<number>(end(leadingRest).index);
expectType<2>(end(labelled).index);
expectType<1 | 2>(end(union).index);
expectType<2>(end(unionElement).index);
expectType<number>(end(array).index);
expectType<number>(end(typed).index);
expectType<2>(end(loose).index);
expectType<2>(end(view).index);
expectType<2>(end(struct).index);
expectType<2>(end(own).index);
expectType<number>(end(openStruct).index);

// @ts-expect-error This moves the cursor out of range.
void next(begin(empty)).index;
expectType<1>(next(begin(single)).index);
expectType<1>(next(begin(frozen)).index);
expectType<1>(next(begin(optional)).index);
expectType<1>(next(begin(rest)).index);
expectType<number>(next(begin(leadingRest)).index);
expectType<1>(next(begin(labelled)).index);
expectType<1>(next(begin(union)).index);
expectType<1>(next(begin(unionElement)).index);
expectType<number>(next(begin(array)).index);
expectType<number>(next(begin(typed)).index);
expectType<1>(next(begin(loose)).index);
expectType<1>(next(begin(view)).index);
expectType<1>(next(begin(struct)).index);
expectType<1>(next(begin(own)).index);
expectType<number>(next(begin(openStruct)).index);

// @ts-expect-error This moves the cursor out of range.
void prior(end(empty)).value;
expectType<number>(prior(end(single)).value);
expectType<string>(prior(end(frozen)).value);
expectType<ByOption<boolean | Date | undefined, boolean | Date>>(prior(end(optional)).value);
expectType<string | number>(prior(end(rest)).value);
expectType<string | number>(prior(end(leadingRest)).value);
expectType<string>(prior(end(labelled)).value);
expectType<number | Date>(prior(end(union)).value);
expectType<string>(prior(end(unionElement)).value);
expectType<string>(prior(end(array)).value);
expectType<number>(prior(end(typed)).value);
expectType<unknown>(prior(end(loose)).value);
expectType<number>(prior(end(view)).value);
expectType<string>(prior(end(struct)).value);
expectType<string>(prior(end(own)).value);
expectType<number>(prior(end(openStruct)).value);

// @ts-expect-error This moves the cursor out of range.
void advance(begin(empty), 1).key;
// @ts-expect-error The end has no key.
void advance(begin(single), 1).key;
expectType<1>(advance(begin(frozen), 1).key);
expectType<1>(advance(begin(optional), 1).key);
expectType<number>(advance(begin(rest), 1).key);
expectType<number>(advance(begin(leadingRest), 1).key);
expectType<1>(advance(begin(labelled), 1).key);
// @ts-expect-error The end has no key.
void advance(begin(union), 1).key;
expectType<1>(advance(begin(unionElement), 1).key);
expectType<number>(advance(begin(array), 1).key);
expectType<number>(advance(begin(typed), 1).key);
expectType<1>(advance(begin(loose), 1).key);
expectType<1>(advance(begin(view), 1).key);
expectType<'iso'>(advance(begin(struct), 1).key);
expectType<'s'>(advance(begin(own), 1).key);
expectType<'a' | 'b'>(advance(begin(openStruct), 1).key);

expectType<0>(distance(begin(empty), end(empty)));
expectType<1>(distance(begin(single), end(single)));
expectType<2>(distance(begin(frozen), end(frozen)));
expectType<1 | 2>(distance(begin(optional), end(optional)));
expectType<number>(distance(begin(rest), end(rest)));
expectType<number>(distance(begin(leadingRest), end(leadingRest)));
expectType<2>(distance(begin(labelled), end(labelled)));
expectType<1 | 2>(distance(begin(union), end(union)));
expectType<2>(distance(begin(unionElement), end(unionElement)));
expectType<number>(distance(begin(array), end(array)));
expectType<number>(distance(begin(typed), end(typed)));
expectType<2>(distance(begin(loose), end(loose)));
expectType<2>(distance(begin(view), end(view)));
expectType<2>(distance(begin(struct), end(struct)));
expectType<2>(distance(begin(own), end(own)));
expectType<number>(distance(begin(openStruct), end(openStruct)));

expectType<0>(cursors(empty).length);
expectType<[0]>(transform(cursors(single), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(frozen), (cursor) => cursor.index));
expectType<1 | 2>(cursors(optional).length);
expectType<[number, ...number[]]>(transform(cursors(rest), (cursor) => cursor.index));
expectType<[...number[], number]>(transform(cursors(leadingRest), (cursor) => cursor.index));
expectType<[id: 0 | 1, tag: 0 | 1]>(transform(cursors(labelled), (cursor) => cursor.index));
expectType<[0 | 1] | [0 | 1, 0 | 1]>(transform(cursors(union), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(unionElement), (cursor) => cursor.index));
expectType<number[]>(transform(cursors(array), (cursor) => cursor.index));
expectType<number[]>(transform(cursors(typed), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(loose), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(view), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(struct), (cursor) => cursor.index));
expectType<[0 | 1, 0 | 1]>(transform(cursors(own), (cursor) => cursor.index));
expectType<number[]>(transform(cursors(openStruct), (cursor) => cursor.index));
