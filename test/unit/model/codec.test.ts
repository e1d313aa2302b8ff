import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { Iso, jm } from '../../kit/shop.js';

test('null and undefined pass through, both ways', () => {
  const event: any = { at: null };
  const fields = js.structOf(event, js.nested('at', Iso));
  expect(js.atKey(fields, 'at')).toBeNull();
  js.setAtKey(fields, 'at', '2031-01-02T00:00:00.000Z');
  expect(event.at).toEqual(new Date('2031-01-02'));
  js.assign(fields, { at: undefined });
  expect(js.toPlain(fields)).toStrictEqual({ at: undefined });
});

test('a codec sees an array whole, and patch gives it a whole value', () => {
  const Range = jm.codec(
    ([from, to]: number[]) => ({ from, to }),
    ({ from, to }: any) => [from, to],
  );
  const held = { range: Object.freeze([1, 2]) };
  js.patch(js.structOf(held, js.nested('range', Range)), { range: { from: 3, to: 4 } });
  expect(held.range).toEqual([3, 4]);
});

test('a read-only member takes only the value that it shows', () => {
  const fields = js.structOf(Object.freeze({ at: new Date(0) }), js.nested('at', Iso));
  js.assign(fields, js.toPlain(fields));
  expectError(TypeError, /'at' is read-only/, () => js.assign(fields, { at: '2031' }));
  expectError(TypeError, /^codec: expected a function/, () => jm.codec(String));
});
