import { describe, expect, test } from 'vitest';
import { watched } from '../../kit/generation.js';
import { expectError, js } from '../../kit/kinds.js';

describe('a getter that gives a live struct or view', () => {
  const Vec = js.adapt()('x', 'y');
  const windows = [
    ['a struct', (point: object) => Vec(point)],
    ['a view', (point: object) => js.reverseView(Vec(point))],
    ['a record view', (point: object) => js.concatView(point)],
  ] as const;
  const body = (x: number) => ({ pos: { x, y: -x }, mass: x });

  describe.each(windows)('%s', (_, show) => {
    const Body = js.adapt()(
      js.accessor(
        'pos',
        (owner: any) => show(owner.pos),
        (owner: any, pos: unknown) => js.assign(Vec(owner.pos), pos),
      ),
      'mass',
    );

    test('is exchanged by swap, also with a plain value', () => {
      const [left, right, plain] = [body(1), body(2), body(3)];
      js.swap(Body(left), Body(right));
      expect(left).toEqual(body(2));
      expect(right).toEqual(body(1));
      js.swap(plain, Body(left));
      expect(js.equal(plain, body(2))).toBe(true);
      expect(left).toEqual(body(3));
    });

    test('is restored by a rollback', () => {
      const target = Object.freeze(body(1));
      expectError(TypeError, /'mass' is read-only/, () => js.assign(Body(target), Body(body(2))));
      expect(target).toEqual(body(1));
    });
  });

  test('in an array, or inside another, is exchanged too', () => {
    const Path = js.adapt()(
      js.accessor(
        'points',
        (owner: any) => owner.points.map(Vec),
        (owner: any, points: unknown[]) =>
          points.forEach((point, index) => js.assign(Vec(owner.points[index]), point)),
      ),
    );
    const Route = js.adapt()(
      js.accessor('path', Path, (owner: object, path: unknown) => js.assign(Path(owner), path)),
    );
    const [left, right] = [{ points: [{ x: 1, y: 1 }] }, { points: [{ x: 2, y: 2 }] }];
    js.swap(Route(left), Route(right));
    expect(left.points).toEqual([{ x: 2, y: 2 }]);
    expect(right.points).toEqual([{ x: 1, y: 1 }]);
  });
});

test('a struct from another copy of the package is a window too', async () => {
  const other = (await watched()).core;
  const Point = other.adapt()('x');
  const Body = js.adapt()(
    js.accessor(
      'at',
      (body: any) => Point(body),
      (body: any, at: unknown) => js.assign(Point(body), at),
    ),
    js.accessor('id', () => 1),
  );
  const [left, right] = [{ x: 1 }, { x: 2 }];
  js.swap(Body(left), Body(right));
  expect([left.x, right.x]).toEqual([2, 1]);
  expectError(TypeError, /read-only/, () => js.assign(Body(left), { at: { x: 9 }, id: 2 }));
  expect(left.x).toBe(2);
  js.patch(Body(left), { at: { x: 5 } });
  expect(left.x).toBe(5);
});
