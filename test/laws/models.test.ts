import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entity, modelled, objectsIn, refusedValue } from '../kit/graphs.js';
import { js } from '../kit/kinds.js';
import { jm } from '../kit/shop.js';

const check = (law: (Model: any, plain: any, other: any) => void) =>
  fc.assert(
    fc.property(modelled, (given) => law(...given)),
    { seed: 20261224, numRuns: 150 },
  );

const sharedBy = (left: unknown, right: unknown) =>
  objectsIn(left).filter((object) => objectsIn(right).includes(object));

test('fromPlain of toPlain is equal, and shares nothing', () => {
  check((Model, plain) => {
    const source = jm.fromPlain(Model, plain);
    const saved = js.toPlain(Model(source));
    const copy = jm.fromPlain(Model, saved);
    expect(js.diff(plain, saved)).toEqual([]);
    expect(js.equal(Model(copy), Model(source))).toBe(true);
    expect([...sharedBy(copy, source), ...sharedBy(copy, saved)]).toEqual([]);
  });
});

test('so is the trip through JSON', () => {
  check((Model, plain) => {
    const source = jm.fromPlain(Model, plain);
    expect(
      js.equal(Model(jm.fromPlain(Model, JSON.parse(JSON.stringify(Model(source))))), Model(source)),
    ).toBe(true);
  });
});

test('a write gives what was written', () => {
  check((Model, plain, other) => {
    const source = jm.fromPlain(Model, plain);
    js.assign(Model(source), other);
    expect(js.diff(other, Model(source))).toEqual([]);
  });
});

test.each(['assign', 'patch'])('a failed %s changes nothing', (name) => {
  check((Model, plain, other) => {
    const source = jm.fromPlain(Model, plain);
    const before = objectsIn(source);
    const last = js.accessor(
      'last',
      () => 0,
      (_: unknown, value: unknown) => value === refusedValue && JSON.parse('refused'),
    );
    expect(() =>
      js[name](js.structOf(source, ...Model.members, last), { ...other, last: refusedValue }),
    ).toThrow(SyntaxError);
    expect(js.diff(plain, Model(source))).toEqual([]);
    expect(objectsIn(source).filter((object) => !before.includes(object))).toEqual([]);
  });
});

test('no input writes a field that is not listed', () => {
  check((Model, plain, other) => {
    const extra = { hidden: 'written', act: 1, constructor: { prototype: { hidden: 'written' } } };
    const hostile = (data: object) =>
      JSON.parse(JSON.stringify(data), (key, value) =>
        key && value?.a !== undefined ? { ...value, ...extra } : value,
      );
    const source = jm.fromPlain(Model, { ...hostile(plain), ...extra });
    js.patch(Model(source), hostile(other));
    for (const object of objectsIn(source).filter((each) => each instanceof Entity))
      expect([object.hidden, object.act, Object.hasOwn(object, 'constructor')]).toEqual([
        'hidden',
        Entity.prototype.act,
        false,
      ]);
  });
});
