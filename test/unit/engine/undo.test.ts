import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';
import { jm, Vector } from '../../kit/shop.js';
import { behindSetter } from '../../kit/verbs.js';

describe('an undo that cannot restore a place names its whole path, and changes nothing', () => {
  test.each<[string, unknown, (row: any) => unknown]>([
    ['a getter with no setter', js.accessor('held', (row: any) => row.n), (row) => row.n++],
    ['a setter that ignores its number', js.accessor('held', (row: any) => row.n, String), (row) => row.n++],
    [
      'a setter that ignores its object',
      js.accessor(
        'held',
        (row: any) => row.held,
        () => {},
      ),
      (row) => (row.held = Object.assign(new Vector(), { x: 1 })),
    ],
    [
      'a setter that ignores its list',
      js.accessor(
        'held',
        (row: any) => row.list,
        () => {},
      ),
      (row) => (row.list = [2]),
    ],
    ['a frozen owner', 'held', (row) => Object.freeze(Object.assign(row, { held: null }))],
  ])('%s', (_, member, change) => {
    const state = { note: 'old', rows: [{ n: 1, held: new Vector(), list: [1] }] };
    const undo = js.checkpoint(js.structOf(state, 'note', js.nested('rows', js.adapt()(member))));
    state.note = 'new';
    change(state.rows[0]);
    const before = { ...state.rows[0] };
    expectRefusal(TypeError, ['rows', 0, 'held'], /^checkpoint: .*read-only/, undo);
    expect(state).toEqual({ note: 'new', rows: [before] });
  });

  test('a key that cannot be removed', () => {
    const state = { inner: { a: 1, b: 2 } as Record<string, number> };
    const undo = js.checkpoint(state);
    state.inner.c = 3;
    Object.defineProperty(state.inner, 'd', { value: 4, enumerable: true });
    expectRefusal(TypeError, ['inner', 'd'], /read-only/, undo);
    expect(state.inner).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  });

  test('a buffer that has been resized', () => {
    const buffer = new (ArrayBuffer as any)(2, { maxByteLength: 4 });
    const bytes = new Uint8Array(buffer);
    const undo = js.checkpoint({ file: { bytes } });
    buffer.resize(3);
    bytes.fill(7);
    expectRefusal(TypeError, ['file', 'bytes'], /size/, undo);
    expect([...bytes]).toEqual([7, 7, 7]);
  });
});

test('a fraction may come back off by rounding', () => {
  const angle = { radians: 0 };
  const degrees = js.accessor(
    'degrees',
    () => angle.radians * 3,
    (_: unknown, next: number) => (angle.radians = (next / 3) * (1 + Number.EPSILON)),
  );
  angle.radians = 0.1;
  const undo = js.checkpoint(js.structOf(angle, degrees));
  angle.radians = 2;
  undo();
  expect(angle.radians).not.toBe(0.1);
  expect(angle.radians).toBeCloseTo(0.1, 14);
});

test('an empty array behind a setter that has become an empty record is back', () => {
  const held: unknown[] = [];
  const state: any = { held };
  const undo = js.checkpoint(js.structOf(state, behindSetter('held')));
  state.held = {};
  undo();
  expect(state.held).toBe(held);
});

test('a collection is restored in place, unless it is behind a setter', () => {
  const [bare, guarded] = [[1], [1]];
  const state = { bare, guarded };
  const undo = js.checkpoint(js.structOf(state, 'bare', behindSetter('guarded')));
  for (const list of [bare, guarded]) list.push(2);
  undo();
  expect([state, state.bare === bare, guarded]).toEqual([{ bare: [1], guarded: [1] }, true, [1, 2]]);
});

test('the keys of a record are back in their order', () => {
  const record: Record<string, number> = { a: 1, b: 2, c: 3 };
  const undo = js.checkpoint({ record });
  delete record.a;
  record.a = 1;
  undo();
  expect(Object.keys(record)).toEqual(['a', 'b', 'c']);
});

describe('an object under a codec', () => {
  class Counter {
    #count: number;
    constructor(count: number) {
      this.#count = count;
    }
    read() {
      return this.#count;
    }
    add() {
      this.#count++;
    }
  }
  const Count = jm.codec(
    (counter: Counter) => counter.read(),
    (count: number) => new Counter(count),
  );

  test.each<[object, (held: any) => unknown, (held: any) => unknown]>([
    [new Date(1), Number, (date) => date.setTime(2)],
    [new Set([1]), Array.from, (set) => set.add(2)],
    [new Vector(), ({ x }) => x, (vector) => vector.x++],
  ])('is restored in place: %o', (held, encode, change) => {
    const [state, before] = [{ held }, encode(held)];
    const undo = js.checkpoint(
      js.structOf(
        state,
        js.nested(
          'held',
          jm.codec(encode, () => expect.unreachable()),
        ),
      ),
    );
    change(held);
    undo();
    expect([state.held === held, encode(held)]).toEqual([true, before]);
  });

  test('is left alone while its encoded form is the same', () => {
    const held = Object.assign(new Counter(1), { cache: 1 });
    const undo = js.checkpoint(js.structOf({ held }, js.nested('held', Count)));
    held.cache = 2;
    undo();
    expect(held.cache).toBe(2);
  });

  test.each([(key: string) => key, behindSetter])(
    'is decoded if its private state has changed, wherever it stands',
    (member) => {
      const counters = [1, 2, 3, 4].map((count) => new Counter(count));
      const state = {
        one: counters[0],
        list: [counters[1], null],
        map: new Map([['a', counters[2]]]),
        record: { a: counters[3] },
      };
      const struct = js.structOf(
        state,
        js.nested(member('one'), Count),
        js.nested(member('list'), jm.listOf(Count)),
        js.nested(member('map'), jm.mapOf(Count)),
        js.nested(member('record'), jm.recordOf(Count)),
      );
      const undo = js.checkpoint(struct);
      for (const counter of counters) counter.add();
      undo();
      expect(js.toPlain(struct)).toEqual({ one: 1, list: [2, null], map: { a: 3 }, record: { a: 4 } });
    },
  );

  test('that cannot be decoded is an error with its path', () => {
    const held = new Counter(1);
    const OneWay = jm.codec(
      (counter: Counter) => counter.read(),
      () => JSON.parse('no'),
    );
    const undo = js.checkpoint({ inner: js.structOf({ held }, js.nested('held', OneWay)) });
    held.add();
    expectRefusal(SyntaxError, ['inner', 'held'], /JSON/, undo);
  });
});

test('a setter that throws in an undo leaves the keys and entries that were there', () => {
  const state = { record: { a: 1 } as Record<string, number>, list: [1], n: 0 };
  const undo = js.checkpoint(
    js.structOf(
      state,
      'record',
      'list',
      behindSetter('n', (n) => n || JSON.parse('no')),
    ),
  );
  delete state.record.a;
  state.record.b = state.n = state.list.push(2);
  expectError(SyntaxError, /JSON/, undo);
  expect(state).toStrictEqual({ record: { b: 2 }, list: [1, 2], n: 2 });
});

test('a list of flat items is restored item by item, with the children and the keys that each had', () => {
  const Points = jm.model(js.adapt()('x'), ({ x }: any) => ({ x }));
  const Items = jm.model(
    js.adapt()('id', js.nested('from', Points), 'note', js.nested('to', Points)),
    Object,
    { id: 'id' },
  );
  const List = js.adapt()(js.nested('items', jm.listOf(Items)));
  const make = () => [
    { id: 1, from: { x: 1 }, note: 'a', to: { x: 2 } },
    { id: 2, from: null, to: { x: -0 } },
    { id: 3, from: { x: NaN }, note: undefined, to: { x: 4 } },
  ];
  const list: any = { items: make() };
  const [first, second, third] = list.items;
  const { to } = first;
  const undo = js.checkpoint(List(list));
  for (let round = 0; round < 2; round++) {
    to.x = 9;
    first.to = { x: 2 };
    Object.assign(second, { from: { x: 1 }, note: undefined });
    second.to.x = 0;
    delete third.note;
    list.items.reverse().pop();
    undo();
    expect(list.items).toStrictEqual(make());
    expect([list.items[0] === first, first.to === to]).toEqual([true, true]);
  }
});
