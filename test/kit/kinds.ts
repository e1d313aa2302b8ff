// One way to make each kind of sequence from a list of values. The behaviour tests run over all of them.

import * as fusion from 'fusion-seq';
import { expect } from 'vitest';

/** The library as a JavaScript caller sees it. The types have tests of their own. */
export const js = fusion as any;

export const keyOf = (index: number) => `k${index}`;
const recordOf = (values: unknown[]) =>
  Object.fromEntries(values.map((value, index) => [keyOf(index), value]));

/** Adapters are shared between sequences of one size, as in an application, so that pairs of them take the fast paths. */
function adapted(member: (key: string) => unknown, source: (values: unknown[]) => object) {
  const adapters: any[] = [];
  return (values: unknown[]) =>
    (adapters[values.length] ??= js.adapt()(...values.map((_, index) => member(keyOf(index)))))(
      source(values),
    );
}

/** An instance whose state no property shows. */
function hidden(
  values: unknown[],
  describe: (key: string, get: () => unknown, set: (value: unknown) => void) => PropertyDescriptorMap,
) {
  const state = [...values];
  const members = values.map((_, index) =>
    describe(
      keyOf(index),
      () => state[index],
      (value) => void (state[index] = value),
    ),
  );
  return Object.create(Object.defineProperties({}, Object.assign({}, ...members)));
}

const adaptedObject = adapted((key) => key, recordOf);

export const kinds = [
  { name: 'tuple', kind: 'tuple', make: (values: unknown[]) => [...values] },
  {
    name: 'typed array',
    kind: 'tuple',
    numbersOnly: true,
    make: (values: unknown[]) => Float64Array.from(values as number[]),
  },
  { name: 'tuple view', kind: 'tuple', make: (values: unknown[]) => js.sliceView([...values], 0) },
  { name: 'record', kind: 'record', make: recordOf },
  { name: 'record view', kind: 'record', make: (values: unknown[]) => js.concatView(recordOf(values)) },
  { name: 'adapted object', kind: 'struct', make: adaptedObject },
  {
    name: 'native accessors',
    hasSetters: true,
    kind: 'struct',
    make: adapted(
      (key) => key,
      (values) => hidden(values, (key, get, set) => ({ [key]: { get, set } })),
    ),
  },
  {
    name: 'method pairs',
    hasSetters: true,
    kind: 'struct',
    make: adapted(fusion.accessor, (values) =>
      hidden(values, (key, get, set) => ({
        [`get${key.toUpperCase()}`]: { value: get },
        [`set${key.toUpperCase()}`]: { value: set },
      })),
    ),
  },
  {
    name: 'function accessors',
    hasSetters: true,
    kind: 'struct',
    make: adapted(
      (key) =>
        js.accessor(
          key,
          (map: any) => map.get(key),
          (map: any, value: unknown) => map.set(key, value),
        ),
      (values) => new Map(Object.entries(recordOf(values))),
    ),
  },
  {
    name: 'asSequence',
    kind: 'struct',
    make(values: unknown[]) {
      const struct = adaptedObject(values);
      return new (class {
        [fusion.asSequence]() {
          return struct;
        }
      })();
    },
  },
  {
    name: 'fromEntries',
    kind: 'struct',
    make: (values: unknown[]) => js.fromEntries(Object.entries(recordOf(values))),
  },
  {
    name: 'defineStruct',
    kind: 'struct',
    make: (values: unknown[]) =>
      new (js.defineStruct(...values.map((value, index) => js.field(keyOf(index), () => value))))(),
  },
] as {
  name: string;
  kind: 'tuple' | 'record' | 'struct';
  numbersOnly?: true;
  /** A record that such a sequence holds is changed in a copy. */
  hasSetters?: true;
  make(values: unknown[]): any;
}[];

export const positional = kinds.filter(({ kind }) => kind !== 'record');
export const keyed = kinds.filter(({ kind }) => kind !== 'tuple');

export const valuesOf = (sequence: unknown): unknown[] =>
  js.entries(sequence).map(([, value]: unknown[]) => value);

function kindOf(sequence: any) {
  if (Array.isArray(sequence)) return 'tuple';
  if (!sequence[fusion.asSequence]) return 'record';
  return JSON.stringify(sequence, (_, value) => (typeof value === 'bigint' ? 0 : value))[0] === '['
    ? 'tuple'
    : 'struct';
}

/** Checks a result's kind and values, and that its keys are those of the source's elements at `from`. */
export function expectSequence(
  result: unknown,
  kind: string,
  values: unknown[],
  from = values.map((_, index) => index),
) {
  expect(kindOf(result)).toBe(kind);
  expect(js.entries(result)).toStrictEqual(
    values.map((value, index) => [kind === 'tuple' ? index : keyOf(from[index]), value]),
  );
}

export function expectError(kind: ErrorConstructor, message: RegExp, run: () => unknown) {
  expect(run).toThrow(expect.toSatisfy((error: any) => error.constructor === kind));
  expect(run).toThrow(message);
}

/** What `run` throws. */
export function thrownBy(run: () => unknown): any {
  try {
    run();
  } catch (error) {
    return error;
  }
  return expect.unreachable('it did not throw');
}

/** Checks an error about a place: its class, its `path`, that the message prints that path, and a word of the reason. */
export function expectRefusal(kind: ErrorConstructor, path: unknown[], reason: RegExp, run: () => unknown) {
  const error = thrownBy(run);
  expect([error.constructor, error.path], error.message).toEqual([kind, path]);
  if (path.length) expect(error.message).toContain(`'${path.map(String).join('.')}'`);
  expect(error.message).toMatch(reason);
}
