import {
  accessor,
  adapt,
  adaptAll,
  asSequence,
  assign,
  at,
  atKey,
  constant,
  defineStruct,
  field,
  fromEntries,
  fused,
  invoke,
  keyed,
  keys,
  reverseView,
  setAt,
  setAtKey,
  type Struct,
  structOf,
  swap,
  toColumns,
  toObject,
  toTuple,
  transform,
  type TupleView,
  unfused,
} from 'fusion-seq';
import { expectAssignable, expectType } from 'tsd';
import type { ByOption } from './shapes.js';

declare class Account {
  readonly id: number;
  nickname?: string;
  get open(): boolean;
  getOwner(): string;
  setOwner(owner: string | null): void;
  getLimit(): number;
}
declare const account: Account;

// Each spelling of a member.
const Fields = adaptAll<Account>()(
  'id',
  'open',
  keyed('alias', 'nickname'),
  accessor('owner'),
  accessor('limit'),
  accessor('named', 'getOwner', 'setOwner'),
  accessor('computed', (source) => source.id),
  accessor(
    'paired',
    (source) => source.id,
    (_, id) => id.toFixed(),
  ),
  accessor('mixed', 'getLimit', (_, limit: string) => limit),
);
expectType<
  Struct<
    [
      readonly ['id', number],
      readonly ['open', boolean],
      ByOption<['alias', string | undefined], ['alias', string | undefined, string]>,
      ['owner', string, string | null],
      readonly ['limit', number],
      ['named', string, string | null],
      readonly ['computed', number],
      ['paired', number],
      ['mixed', number, string],
    ]
  >
>(Fields(account));
expectType<readonly ['id', 'open', 'x']>(
  adapt<Account & { x: 1 }>()(...adapt<Account>()('id', 'open').members, 'x').keys,
);
expectType<['0']>(keys(structOf([1, 'a'] as const, 0)));
expectAssignable<Struct>(Fields(account));
expectAssignable<TupleView>(reverseView([1, 'a']));

// One adapter serves a generic type. Declared types stay as declared.
interface Box<Held> {
  held: Held;
  history: Held[];
  sealed: boolean;
  tags: string[];
}
const Box = adapt<Box<unknown>>()('held', 'history', 'sealed', 'tags');
expectType<[number, number[], boolean, string[]]>(
  toTuple(Box({ held: 1, history: [2], sealed: true, tags: [] })),
);
declare const boxes: Box<Date>[];
expectType<Date[]>(atKey(toColumns(Box, boxes), 'held'));

// A write through a union must suit every member.
declare const tagged: { kind: 'n'; value: number } | { kind: 's'; value: string };
declare const either: 'owner' | 'paired';
// @ts-expect-error the value may be a number
setAtKey(structOf(tagged, 'value'), 'value', 'a');
// @ts-expect-error the value may be a number
setAtKey(tagged, 'value', 'a');
// @ts-expect-error the key may be `paired`
setAtKey(Fields(account), either, 'a');

// Subtypes of arrays.
declare const branded: [number, string] & { brand: true };
declare const match: RegExpMatchArray;
expectType<string>(at(match, 0));
expectType<[number, string]>(toTuple(branded));
expectType<string[][]>(transform(match, (x) => [x]));
// @ts-expect-error the first element is a number
setAt(branded, 0, 'a');

// Bulk writes.
declare const form: { mode: 'r' | 'w'; size: [number, number]; tags: string[] };
declare const patch: Partial<typeof form>;
declare const frozen: readonly [number];
assign(form, { mode: 'w', size: [1, 2], tags: ['a'] });
assign(form, patch);
// @ts-expect-error not one of the modes
assign(form, { mode: 'x' });
// @ts-expect-error the target is read-only
assign(frozen, [1]);
// @ts-expect-error the second has no place for the string
swap([1, 'a'], [1]);

// Classes that are sequences.
class Point extends defineStruct(
  constant('version', 1),
  field('x', Number),
  field('tags', (): string[] => []),
) {
  double() {
    return at(this, 1) * 2;
  }
}
expectType<[1, number, string[]]>(toTuple(new Point(1, ['a'])));
expectType<Point>(Point.from({ version: 2, x: 1 }));
expectType<string>(atKey({ ...new Point(), x: 'a' }, 'x'));
// @ts-expect-error a spread is a record
toTuple({ ...new Point() });
// @ts-expect-error a constant cannot be written
new Point().version = 1;
// @ts-expect-error constants are skipped
new Point(1, 2);

class Own {
  x = 1;
  [asSequence]() {
    return structOf(this, 'x');
  }
}
expectType<[number]>(toTuple(new Own()));

expectType<{ a: number; 10: string }>(
  toObject(
    fromEntries([
      ['a', 1],
      [10, 'b'],
    ]),
  ),
);
expectType<{ [key: string]: number }>(toObject(fromEntries(new Map<string, number>())));

// Functions.
const label = (mode: 'r' | 'w', sizes: number[]) => mode + sizes.length;
expectType<string>(fused(label)(['r', [1]]));
expectType<string>(
  fused(label)(
    fromEntries([
      ['mode', form.mode],
      ['sizes', [1]],
    ]),
  ),
);
expectType<(id: number, tag: string) => number>(unfused(([id]: [id: number, tag: string]) => id));
// @ts-expect-error an argument is missing
fused(label)(['r']);
// @ts-expect-error the arguments are in the wrong order
invoke(label, [[1], form.mode]);
