import {
  concatView,
  cycleView,
  flattenView,
  reverseView,
  selectView,
  sliceView,
  type Struct,
  type TupleView,
  zipView,
} from 'fusion-seq';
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

expectType<TupleView<[]>>(reverseView(empty));
expectType<TupleView<[[0, number]]>>(reverseView(single));
expectType<TupleView<[readonly [0, string], readonly [1, number]]>>(reverseView(frozen));
expectType<
  ByOption<
    TupleView<[[0, boolean]]> | TupleView<[[0, Date | undefined], [1, boolean]]>,
    TupleView<[[0, boolean]]> | TupleView<[[0, Date], [1, boolean]]>
  >
>(reverseView(optional));
expectType<TupleView<[...[number, string][], [number, number]]>>(reverseView(rest));
expectType<TupleView<[[0, number], ...[number, string][]]>>(reverseView(leadingRest));
expectType<TupleView<[[0, string], [1, number]]>>(reverseView(labelled));
expectType<TupleView<[[0, number]]> | TupleView<[[0, Date], [1, string]]>>(reverseView(union));
expectType<TupleView<[[0, string], [1, string | number]]>>(reverseView(unionElement));
expectType<TupleView<[number, string][]>>(reverseView(array));
expectType<TupleView<[number, number][]>>(reverseView(typed));
expectType<TupleView<[[0, unknown], [1, any]]>>(reverseView(loose));
expectType<TupleView<[[0, number], [1, string]]>>(reverseView(view));
expectType<Struct<[readonly ['iso', string], ['time', number]]>>(reverseView(struct));
expectType<Struct<[['s', string], ['n', number]]>>(reverseView(own));
expectType<Struct<['a' | 'b', number][]>>(reverseView(openStruct));

// @ts-expect-error Index 1 is out of range: the size is 0.
sliceView(empty, 1);
expectType<TupleView<[]>>(sliceView(single, 1));
expectType<TupleView<[readonly [0, string]]>>(sliceView(frozen, 1));
expectType<ByOption<TupleView<[([0, Date | undefined] | undefined)?]>, TupleView<[[0, Date]?]>>>(
  sliceView(optional, 1),
);
expectType<TupleView<[number, string][]>>(sliceView(rest, 1));
expectType<TupleView<([number, string] | [number, number])[]>>(sliceView(leadingRest, 1));
expectType<TupleView<[tag: [0, string]]>>(sliceView(labelled, 1));
expectType<TupleView<[]> | TupleView<[[0, Date]]>>(sliceView(union, 1));
expectType<TupleView<[[0, string]]>>(sliceView(unionElement, 1));
expectType<TupleView<[number, string][]>>(sliceView(array, 1));
expectType<TupleView<[number, number][]>>(sliceView(typed, 1));
expectType<TupleView<[[0, unknown]]>>(sliceView(loose, 1));
expectType<TupleView<[[0, number]]>>(sliceView(view, 1));
expectType<Struct<[readonly ['iso', string]]>>(sliceView(struct, 1));
expectType<Struct<[['s', string]]>>(sliceView(own, 1));
expectType<Struct<['a' | 'b', number][]>>(sliceView(openStruct, 1));

expectType<TupleView<[[0, null]]>>(concatView(empty, [null]));
expectType<TupleView<[[0, number], [1, null]]>>(concatView(single, [null]));
expectType<TupleView<[readonly [0, number], readonly [1, string], [2, null]]>>(concatView(frozen, [null]));
expectType<
  ByOption<
    TupleView<[[0, boolean], ...[number, Date | undefined][], [number, null]]>,
    TupleView<[[0, boolean], ...[number, Date][], [number, null]]>
  >
>(concatView(optional, [null]));
expectType<TupleView<[[0, number], ...[number, string][], [number, null]]>>(concatView(rest, [null]));
expectType<TupleView<[...[number, string][], [number, number], [number, null]]>>(
  concatView(leadingRest, [null]),
);
expectType<TupleView<[id: [0, number], tag: [1, string], [2, null]]>>(concatView(labelled, [null]));
expectType<TupleView<[[0, number], [1, null]]> | TupleView<[[0, string], [1, Date], [2, null]]>>(
  concatView(union, [null]),
);
expectType<TupleView<[[0, string | number], [1, string], [2, null]]>>(concatView(unionElement, [null]));
expectType<TupleView<[...[number, string][], [number, null]]>>(concatView(array, [null]));
expectType<TupleView<[...[number, number][], [number, null]]>>(concatView(typed, [null]));
expectType<TupleView<[[0, any], [1, unknown], [2, null]]>>(concatView(loose, [null]));
expectType<TupleView<[[0, string], [1, number], [2, null]]>>(concatView(view, [null]));
expectType<TupleView<[[0, number], readonly [1, string], [2, null]]>>(concatView(struct, [null]));
expectType<TupleView<[[0, number], [1, string], [2, null]]>>(concatView(own, [null]));
expectType<TupleView<[...[number, number][], [number, null]]>>(concatView(openStruct, [null]));

expectType<TupleView<[]>>(zipView(empty, empty));
expectType<
  TupleView<
    [[0, TupleView<[[0, number], [1, number]]>, [number, number] | TupleView<[[0, number], [1, number]]>]]
  >
>(zipView(single, single));
expectType<
  TupleView<
    [
      readonly [0, TupleView<[readonly [0, number], readonly [1, number]]>],
      readonly [1, TupleView<[readonly [0, string], readonly [1, string]]>],
    ]
  >
>(zipView(frozen, frozen));
expectType<
  ByOption<
    TupleView<
      [
        [
          0,
          TupleView<[[0, boolean], [1, boolean]]>,
          [boolean, boolean] | TupleView<[[0, boolean], [1, boolean]]>,
        ],
        ...[
          number,
          TupleView<[[0, Date | undefined], [1, Date | undefined]]>,
          [Date | undefined, Date | undefined] | TupleView<[[0, Date | undefined], [1, Date | undefined]]>,
        ][],
      ]
    >,
    TupleView<
      [
        [
          0,
          TupleView<[[0, boolean], [1, boolean]]>,
          [boolean, boolean] | TupleView<[[0, boolean], [1, boolean]]>,
        ],
        ...[number, TupleView<[[0, Date], [1, Date]]>, [Date, Date] | TupleView<[[0, Date], [1, Date]]>][],
      ]
    >
  >
>(zipView(optional, optional));
expectType<
  TupleView<
    [
      [0, TupleView<[[0, number], [1, number]]>, [number, number] | TupleView<[[0, number], [1, number]]>],
      ...[
        number,
        TupleView<[[0, string], [1, string] | [1, number]]>,
        [string, never] | TupleView<[[0, string], [1, string] | [1, number]]>,
      ][],
    ]
  >
>(zipView(rest, rest));
expectType<
  TupleView<
    (
      | [
          number,
          TupleView<[[0, string], [1, string] | [1, number]]>,
          [string, never] | TupleView<[[0, string], [1, string] | [1, number]]>,
        ]
      | [
          number,
          TupleView<[[0, number], [1, string] | [1, number]]>,
          [number, never] | TupleView<[[0, number], [1, string] | [1, number]]>,
        ]
    )[]
  >
>(zipView(leadingRest, leadingRest));
expectType<
  TupleView<
    [
      [0, TupleView<[[0, number], [1, number]]>, [number, number] | TupleView<[[0, number], [1, number]]>],
      [1, TupleView<[[0, string], [1, string]]>, [string, string] | TupleView<[[0, string], [1, string]]>],
    ]
  >
>(zipView(labelled, labelled));
expectType<
  | TupleView<
      [
        [
          0,
          TupleView<[[0, number], [1, string] | [1, number]]>,
          [number, never] | TupleView<[[0, number], [1, string] | [1, number]]>,
        ],
      ]
    >
  | TupleView<
      [
        [
          0,
          TupleView<[[0, string], [1, string] | [1, number]]>,
          [string, never] | TupleView<[[0, string], [1, string] | [1, number]]>,
        ],
        ...[number, TupleView<[[0, Date], [1, Date]]>, [Date, Date] | TupleView<[[0, Date], [1, Date]]>][],
      ]
    >
>(zipView(union, union));
expectType<
  TupleView<
    [
      [
        0,
        TupleView<[[0, string | number], [1, string | number]]>,
        [string | number, string | number] | TupleView<[[0, string | number], [1, string | number]]>,
      ],
      [1, TupleView<[[0, string], [1, string]]>, [string, string] | TupleView<[[0, string], [1, string]]>],
    ]
  >
>(zipView(unionElement, unionElement));
expectType<
  TupleView<
    [
      number,
      TupleView<[[0, string], [1, string]]>,
      [string, string] | TupleView<[[0, string], [1, string]]>,
    ][]
  >
>(zipView(array, array));
expectType<
  TupleView<
    [
      number,
      TupleView<[[0, number], [1, number]]>,
      [number, number] | TupleView<[[0, number], [1, number]]>,
    ][]
  >
>(zipView(typed, typed));
expectType<
  TupleView<
    [
      [0, TupleView<[[0, any], [1, any]]>, [any, any] | TupleView<[[0, any], [1, any]]>],
      [
        1,
        TupleView<[[0, unknown], [1, unknown]]>,
        [unknown, unknown] | TupleView<[[0, unknown], [1, unknown]]>,
      ],
    ]
  >
>(zipView(loose, loose));
expectType<
  TupleView<
    [
      [0, TupleView<[[0, string], [1, string]]>, [string, string] | TupleView<[[0, string], [1, string]]>],
      [1, TupleView<[[0, number], [1, number]]>, [number, number] | TupleView<[[0, number], [1, number]]>],
    ]
  >
>(zipView(view, view));
expectType<
  Struct<
    [
      [
        'time',
        TupleView<[[0, number], [1, number]]>,
        [number, number] | TupleView<[[0, number], [1, number]]>,
      ],
      readonly ['iso', TupleView<[readonly [0, string], readonly [1, string]]>],
    ]
  >
>(zipView(struct, struct));
expectType<
  Struct<
    [
      ['n', TupleView<[[0, number], [1, number]]>, [number, number] | TupleView<[[0, number], [1, number]]>],
      ['s', TupleView<[[0, string], [1, string]]>, [string, string] | TupleView<[[0, string], [1, string]]>],
    ]
  >
>(zipView(own, own));
expectType<
  Struct<
    [
      'a' | 'b',
      TupleView<[[0, number], [1, number]]>,
      [number, number] | TupleView<[[0, number], [1, number]]>,
    ][]
  >
>(zipView(openStruct, openStruct));
expectType<
  ByOption<
    {
      a: TupleView<[[0, number], [1, number]]>;
      b?: TupleView<[[0, string | undefined], [1, string | undefined]]> | undefined;
    },
    { a: TupleView<[[0, number], [1, number]]>; b?: TupleView<[[0, string], [1, string]]> }
  >
>(zipView(optionalKeys, optionalKeys));
expectType<{ [x: string]: TupleView<[[0, number], [1, number]]> }>(zipView(signature, signature));
expectType<{
  name: TupleView<[[0, string], [1, string]]>;
  readonly id: TupleView<[readonly [0, number], readonly [1, number]]>;
}>(zipView(person, person));
expectType<
  | {
      kind: TupleView<[[0, 'n'], [1, 'n'] | [1, 's']]>;
      a: TupleView<[[0, number], [1, string] | [1, number]]>;
    }
  | {
      kind: TupleView<[[0, 's'], [1, 'n'] | [1, 's']]>;
      a: TupleView<[[0, string], [1, string] | [1, number]]>;
    }
>(zipView(tagged, tagged));
expectType<{ a: TupleView<[[0, any], [1, any]]>; b: TupleView<[[0, unknown], [1, unknown]]> }>(
  zipView(looseRecord, looseRecord),
);
expectType<object>(zipView(bare, bare));

// @ts-expect-error Index 0 is out of range: the size is 0.
selectView(empty, 0);
expectType<TupleView<[[0, number]]>>(selectView(single, 0));
expectType<TupleView<[readonly [0, number]]>>(selectView(frozen, 0));
expectType<TupleView<[[0, boolean]]>>(selectView(optional, 0));
expectType<TupleView<[[0, number]]>>(selectView(rest, 0));
expectType<TupleView<[[0, number] | [0, string]]>>(selectView(leadingRest, 0));
expectType<TupleView<[[0, number]]>>(selectView(labelled, 0));
expectType<TupleView<[[0, number]]> | TupleView<[[0, string]]>>(selectView(union, 0));
expectType<TupleView<[[0, string | number]]>>(selectView(unionElement, 0));
expectType<TupleView<[[0, string]]>>(selectView(array, 0));
expectType<TupleView<[[0, number]]>>(selectView(typed, 0));
expectType<TupleView<[[0, any]]>>(selectView(loose, 0));
expectType<TupleView<[[0, string]]>>(selectView(view, 0));
expectType<Struct<[['time', number]]>>(selectView(struct, 0));
expectType<Struct<[['n', number]]>>(selectView(own, 0));
expectType<Struct<[['a' | 'b', number]]>>(selectView(openStruct, 0));

expectType<TupleView<[]>>(flattenView(empty));
expectType<TupleView<[[0, number]]>>(flattenView(single));
expectType<TupleView<[readonly [0, number], readonly [1, string]]>>(flattenView(frozen));
expectType<
  ByOption<
    TupleView<[[0, boolean], ...[number, Date | undefined][]]>,
    TupleView<[[0, boolean], ...[number, Date][]]>
  >
>(flattenView(optional));
expectType<TupleView<[[0, number], ...[number, string][]]>>(flattenView(rest));
expectType<TupleView<[...[number, string][], [number, number]]>>(flattenView(leadingRest));
expectType<TupleView<[[0, number], [1, string]]>>(flattenView(labelled));
expectType<TupleView<[[0, number]]> | TupleView<[[0, string], [1, Date]]>>(flattenView(union));
expectType<TupleView<[[0, string | number], [1, string]]>>(flattenView(unionElement));
expectType<TupleView<[number, string][]>>(flattenView(array));
expectType<TupleView<[number, number][]>>(flattenView(typed));
expectType<TupleView<(readonly [number, unknown])[]>>(flattenView(loose));
expectType<TupleView<[[0, string], [1, number]]>>(flattenView(view));
expectType<TupleView<[[0, number], readonly [1, string]]>>(flattenView(struct));
expectType<TupleView<[[0, number], [1, string]]>>(flattenView(own));
expectType<TupleView<[number, number][]>>(flattenView(openStruct));

// @ts-expect-error The sequence is empty.
cycleView(empty, 3);
expectType<TupleView<[[0, number], [1, number], [2, number]]>>(cycleView(single, 3));
expectType<TupleView<[readonly [0, number], readonly [1, string], readonly [2, number]]>>(
  cycleView(frozen, 3),
);
expectType<
  ByOption<
    TupleView<([number, boolean] | [number, Date | undefined])[]>,
    TupleView<([number, boolean] | [number, Date])[]>
  >
>(cycleView(optional, 3));
expectType<TupleView<([number, string] | [number, number])[]>>(cycleView(rest, 3));
expectType<TupleView<([number, string] | [number, number])[]>>(cycleView(leadingRest, 3));
expectType<TupleView<[[0, number], [1, string], [2, number]]>>(cycleView(labelled, 3));
expectType<
  TupleView<[[0, number], [1, number], [2, number]]> | TupleView<[[0, string], [1, Date], [2, string]]>
>(cycleView(union, 3));
expectType<TupleView<[[0, string | number], [1, string], [2, string | number]]>>(cycleView(unionElement, 3));
expectType<TupleView<[number, string][]>>(cycleView(array, 3));
expectType<TupleView<[number, number][]>>(cycleView(typed, 3));
expectType<TupleView<[[0, any], [1, unknown], [2, any]]>>(cycleView(loose, 3));
expectType<TupleView<[[0, string], [1, number], [2, string]]>>(cycleView(view, 3));
expectType<TupleView<[[0, number], readonly [1, string], [2, number]]>>(cycleView(struct, 3));
expectType<TupleView<[[0, number], [1, string], [2, number]]>>(cycleView(own, 3));
expectType<Struct<['a' | 'b', number][]> | TupleView<[number, number][]>>(cycleView(openStruct, 3));
