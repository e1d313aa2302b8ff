import { describe, expect, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

class Letter {
  #place = { zip: '1', geo: { lat: 0 } };
  label = '1';
  get place() {
    return this.#place;
  }
  set place(place) {
    if (!place.zip) throw new SyntaxError('a zip is needed');
    this.#place = place;
    this.label = place.zip;
  }
  get stamp() {
    return 1;
  }
}
const Place = js.adapt()('zip', 'geo');

describe.each([
  ['a member', js.adapt()('place', 'stamp')],
  ['a nested member', js.adapt()(js.nested('place', Place), 'stamp')],
  [
    'an accessor',
    js.adapt()(
      js.accessor(
        'place',
        (it: any) => it.place,
        (it: any, place: unknown) => (it.place = place),
      ),
      'stamp',
    ),
  ],
  ['a view', (letter: Letter) => js.reverseView(js.structOf(letter, 'place', 'stamp'))],
])('the setter of %s', (_, Fields) => {
  test('gets a changed copy of its record', () => {
    const letter = new Letter();
    const { place } = letter;
    js.patch(Fields(letter), { place: { zip: '2' } });
    expect(letter.label).toBe('2');
    expect([letter.place.zip, place.zip, letter.place.geo === place.geo]).toEqual(['2', '1', true]);
  });

  test('can refuse it', () => {
    const letter = new Letter();
    expectError(SyntaxError, /zip is needed/, () =>
      js.patch(Fields(letter), { place: { geo: { lat: 5 }, zip: '' } }),
    );
    expect(letter.place).toEqual({ zip: '1', geo: { lat: 0 } });
  });

  test('sees the rollback too', () => {
    const letter = new Letter();
    expectError(TypeError, /'stamp' is read-only/, () =>
      js.patch(Fields(letter), { place: { zip: '2' }, stamp: 2 }),
    );
    expect([letter.place.zip, letter.label]).toEqual(['1', '1']);
  });

  test('gets a copy of what is frozen, at every depth', () => {
    const letter = new Letter();
    const frozen = (letter.place = Object.freeze({ zip: '1', geo: Object.freeze({ lat: 0 }) }));
    js.patch(Fields(letter), { place: { zip: '1' } });
    expect(letter.place).toBe(frozen);
    js.patch(Fields(letter), { place: { geo: { lat: 5 } } });
    expect([letter.place, frozen.geo.lat]).toEqual([{ zip: '1', geo: { lat: 5 } }, 0]);
  });
});

test('a setter that keeps a copy is rolled back', () => {
  let kept = { zip: '1' };
  const Fields = js.adapt()(
    js.accessor(
      'place',
      () => kept,
      (_: unknown, place: any) => (kept = { ...place }),
    ),
    js.accessor('stamp', () => 1),
  );
  expectError(TypeError, /read-only/, () => js.patch(Fields({}), { place: { zip: '2' }, stamp: 2 }));
  expect(kept).toEqual({ zip: '1' });
});

test.each([
  ['a record', js.accessor('place', () => ({ zip: '1' }))],
  ['a struct that owns its values', js.accessor('place', () => js.fromEntries([['zip', '1']]))],
  ['a struct of a copy', js.accessor('place', () => js.structOf({ zip: '1' }, 'zip'))],
  [
    'a nested child',
    js.nested(
      js.accessor('place', () => ({ zip: '1' })),
      js.adapt()('zip'),
    ),
  ],
])('a getter that gives %s anew, with no setter, takes only the value that it has', (_, member) => {
  const struct = js.structOf({}, member);
  expectError(TypeError, /^patch: 'place' is read-only/, () => js.patch(struct, { place: { zip: '2' } }));
  expect(js.patch(struct, { place: { zip: '1' } })).toBe(struct);
});

test('a setter that empties its record before it copies the new one loses nothing', () => {
  const kept: any = { a: 1, b: 2 };
  const refill = (_: unknown, given: object) => {
    for (const key of Object.keys(kept)) Reflect.deleteProperty(kept, key);
    Object.assign(kept, given);
  };
  const struct = js.structOf(
    {},
    js.accessor('place', () => kept, refill),
    js.accessor('id', () => 1),
  );
  js.patch(struct, { place: { a: 0 } });
  expectError(TypeError, /read-only/, () => js.patch(struct, { place: { a: 5, c: 3 }, id: 2 }));
  expect(kept).toEqual({ a: 0, b: 2 });
});

test('a setter that resets its object before it copies loses nothing', () => {
  const options = { width: 1, height: 2 };
  const member = js.accessor(
    'options',
    () => options,
    (_: unknown, next: object) => Object.assign(options, { width: 0, height: 0 }, next),
  );
  js.patch(js.structOf({}, member), { options: { width: 5 } });
  expect(options).toEqual({ width: 5, height: 2 });
});

test('a patch is undone though a setter has frozen what it got', () => {
  let options = { width: 1 };
  const member = js.accessor(
    'options',
    () => options,
    (_: unknown, next: typeof options) => (options = Object.freeze(next)),
  );
  const struct = js.structOf(
    {},
    member,
    js.accessor('id', () => 1),
  );
  expectError(TypeError, /read-only/, () => js.patch(struct, { options: { width: 2 }, id: 2 }));
  expect(options).toEqual({ width: 1 });
});
