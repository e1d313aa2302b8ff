// The checklist: every result type is tried on each of these. Each lists values that its type admits, so that
// test/soundness.test.ts can run the same calls and check the results against the types.

import {
  accessor,
  adapt,
  asSequence,
  type Fn,
  fromEntries,
  lambda,
  mapValues,
  on,
  overload,
  reducer,
  reverseView,
  structOf,
} from 'fusion-seq';

const shape = <Type>(...values: Type[]) => values;
const day = new Date(0);

export interface Person {
  name: string;
  readonly id: number;
}
const Moment = adapt<Date>()(
  accessor('time'),
  accessor('iso', (date) => date.toJSON()),
);
class Own {
  n = 1;
  s = 'a';
  [asSequence]() {
    return structOf(this as { n: number; s: string }, 'n', 's');
  }
}

export const samples = {
  empty: shape<[]>([]),
  single: shape<[number]>([1]),
  frozen: shape<readonly [number, string]>([1, 'a']),
  optional: shape<[boolean, Date?]>([true], [true, day]),
  rest: shape<[number, ...string[]]>([1], [1, 'a', 'b']),
  leadingRest: shape<[...string[], number]>([1], ['a', 'b', 1]),
  labelled: shape<[id: number, tag: string]>([1, 'a']),
  union: shape<[number] | [string, Date]>([1], ['a', day]),
  unionElement: shape<[number | string, string]>([1, 'a'], ['b', 'a']),
  array: shape<string[]>([], ['a'], ['a', 'b', 'c']),
  typed: shape<Float64Array>(new Float64Array(0), new Float64Array([1, 2])),
  loose: shape<[any, unknown]>([1, 'a'], ['a', [1, 2]]),
  view: shape(reverseView([1, 'a'])),
  struct: shape(Moment(day)),
  own: shape(new Own()),
  openStruct: shape(
    fromEntries<'a' | 'b', ['a' | 'b', number][]>([]),
    fromEntries<'a' | 'b', ['a' | 'b', number][]>([['a', 1]]),
  ),
  optionalKeys: shape<{ a: number; b?: string }>({ a: 1 }, { a: 1, b: 'x' }),
  signature: shape<Record<string, number>>({}, { a: 1, z: 2 }),
  person: shape<Person>({ name: 'Ada', id: 1 }),
  tagged: shape<{ kind: 'n'; a: number } | { kind: 's'; a: string }>(
    { kind: 'n', a: 1 },
    { kind: 's', a: 'x' },
  ),
  looseRecord: shape<{ a: any; b: unknown }>({ a: 1, b: 'x' }, { a: 'x', b: 1 }),
  bare: shape<object>({ a: 1 }, [1, 'a']),
};

export const {
  empty: [empty],
  single: [single],
  frozen: [frozen],
  optional: [optional],
  rest: [rest],
  leadingRest: [leadingRest],
  labelled: [labelled],
  union: [union],
  unionElement: [unionElement],
  array: [array],
  typed: [typed],
  loose: [loose],
  view: [view],
  struct: [struct],
  own: [own],
  openStruct: [openStruct],
  optionalKeys: [optionalKeys],
  signature: [signature],
  person: [person],
  tagged: [tagged],
  looseRecord: [looseRecord],
  bare: [bare],
} = samples;

interface ToBox extends Fn {
  output: Set<this['input']>;
}
interface Nest extends Fn {
  output: [this['state'], this['input']];
}
export const box = lambda<ToBox>((value) => new Set([value]));
export const nest = reducer<Nest>((state, value) => [state, value]);
export const byType = overload(
  on('string', (text) => text === ''),
  (other) => other,
);
export const index: number = 0;

/** The type to expect with `exactOptionalPropertyTypes` off, and with it on. */
export type ByOption<Off, On> = [undefined] extends [never?] ? Off : On;

export type Lists<Values> = { [Name in keyof Values]: Values[Name][] };
export const toLists = <Values extends object>(values: Values): Lists<Values> =>
  mapValues(values, (value) => [value]);
