import { expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';
import { Cash, jm, Money } from '../../kit/shop.js';

test('its function is called once, at first use, and may give a collection', () => {
  let calls = 0;
  const Fields = js.adapt()(
    js.nested(
      'all',
      jm.lazy(() => (calls++, jm.listOf(Cash))),
    ),
  );
  const all = [new Money(1n)];
  expect(calls).toBe(0);
  js.assign(Fields({ all }), { all: [{ cents: '2' }] });
  expect([js.toPlain(Fields({ all })), calls]).toEqual([{ all: [{ cents: '2' }] }, 1]);
});

test.each([() => 42, () => undefined, () => js.adapt()('a'), () => jm.lazy(() => Cash)])(
  '%s gets a clear error',
  (get) => {
    const Wrong = jm.model(js.adapt()(js.nested('a', jm.lazy(get))), Object);
    expectError(TypeError, /^lazy: .*model/, () => js.toPlain(Wrong({ a: {} })));
    expectError(TypeError, /lazy: .*model/, () => jm.fromPlain(Wrong, { a: {} }));
  },
);
