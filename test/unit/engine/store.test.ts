import { describe, expect, test } from 'vitest';
import { expectError, expectRefusal, js } from '../../kit/kinds.js';

describe('a read-only field', () => {
  class Room {
    width = 2;
    get area() {
      return this.width * 3;
    }
    get corners() {
      return [new Date(0), new Set([this.width])];
    }
    paint() {}
  }
  const Fields = js.adapt()('area', 'corners', 'width');
  const resized = (width: number) => Object.assign(new Room(), { width });

  describe.each([
    ['assign', (room: Room, plain: object) => js.assign(Fields(room), plain)],
    ['assign of a struct', (room: Room, plain: object) => js.assign(Fields(room), Fields(plain))],
    ['patch', (room: Room, plain: object) => js.patch(Fields(room), plain)],
    ['update', (room: Room, plain: any) => js.update(Fields(room), (_: unknown, key: string) => plain[key])],
    [
      'setAtKey',
      (room: Room, plain: object) =>
        js.setAtKey(js.structOf({ room }, js.nested('room', Fields)), 'room', plain),
    ],
  ])('in %s', (name, write) => {
    test('takes the value that it has once the write is done', () => {
      const room = resized(9);
      write(room, js.toPlain(Fields(new Room())));
      expect(room.width).toBe(2);
    });

    test('refuses the value that it had before, and all is rolled back', () => {
      const room = new Room();
      expectRefusal(TypeError, name === 'setAtKey' ? ['room', 'area'] : ['area'], /read-only/, () =>
        write(room, { ...js.toPlain(Fields(resized(4))), area: 6 }),
      );
      expect(room.width).toBe(2);
    });
  });

  test('of a record or a view does the same', () => {
    const record = Object.defineProperty({ id: 1, n: 1 }, 'id', { writable: false });
    js.assign(record, { id: 1, n: 2 });
    js.assign(js.concatView(js.transformView([1], String), [0]), ['1', 2]);
    expectError(TypeError, /'id' is read-only/, () => js.assign(record, { n: 3, id: 2 }));
    expect(record.n).toBe(2);
  });
});

describe('a rollback', () => {
  test('mends a setter that threw half way', () => {
    const state = { items: [{ n: 1 }] };
    const [{ items }, [first]] = [state, state.items];
    const refill = (_: unknown, all: any[]) => {
      items.length = 0;
      for (const item of all) items.push(item.n < 0 ? JSON.parse('bad') : item);
    };
    const Fields = js.adapt()(
      js.nested(
        js.accessor('items', () => items, refill),
        js.adapt()('n'),
        Object,
      ),
    );
    expect(() => js.assign(Fields(state), { items: [{ n: 2 }, { n: 3 }, { n: -1 }] })).toThrow(SyntaxError);
    expect(items).toEqual([{ n: 1 }]);
    expect(items[0]).toBe(first);
  });

  test('restores a reference after what it refers to', () => {
    const state = { items: ['a'], focus: 0 };
    const focus = js.accessor(
      'focus',
      () => state.items[state.focus],
      (_: unknown, item: string) => (state.focus = state.items.indexOf(item)),
    );
    const Fields = js.adapt()(
      'items',
      focus,
      js.accessor('id', () => 1),
    );
    expectError(TypeError, /read-only/, () =>
      js.assign(Fields(state), { items: ['x', 'y'], focus: 'y', id: 2 }),
    );
    expect(state).toEqual({ items: ['a'], focus: 0 });
  });
});

test.each<[any, any, (kept: any, given: any) => unknown]>([
  [[1], [5, 6], (kept, given) => kept.splice(0, Infinity, ...given)],
  [{ a: 1 }, { a: 3 }, Object.assign],
  [new Date(1), new Date(2), (kept, given) => kept.setTime(+given)],
  [
    new Set([1]),
    new Set([2]),
    (kept, given) => [kept.clear(), given.forEach((member: unknown) => kept.add(member))],
  ],
])('a rollback restores %o, which its setter copies into', (kept, given, copy) => {
  const [saved] = js.toPlain([kept]);
  const Fields = js.adapt()(
    js.accessor(
      'held',
      (it: any) => it.held,
      (it: any, value: unknown) => copy(it.held, value),
    ),
    'id',
  );
  const changes = { held: given, id: 2 };
  const literal = Object.freeze({
    get held() {
      return kept;
    },
    set held(value) {
      copy(kept, value);
    },
    id: 1,
  });
  for (const [target, source] of [
    [Fields(Object.freeze({ held: kept, id: 1 })), Fields(changes)],
    [literal, changes],
  ]) {
    expectError(TypeError, /read-only/, () => js.assign(target, source));
    expect(kept).toEqual(saved);
  }
});
