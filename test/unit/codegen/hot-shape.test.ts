import { describe, expect, test } from 'vitest';
import { exercise, forbidden, watched } from '../../kit/generation.js';

describe.skipIf(forbidden)('where it is allowed', () => {
  // The class and ten operations of the adapter; the layout, its array and its overlay.
  const everything = 15;

  test("'auto' waits, then generates each function once, with no key in its source", async () => {
    const { core, binary, sources } = await watched();
    exercise(core, binary, 10);
    expect(sources).toEqual([]);
    exercise(core, binary, 1200);
    expect(sources).toHaveLength(everything);
    expect(sources.join()).not.toContain('secretKey');
  });

  test("'always' does not wait", async () => {
    const { core, binary, sources } = await watched();
    core.configure({ codegen: 'always' });
    exercise(core, binary, 1);
    expect(sources).toHaveLength(everything);
  });
});

test.each([0, 1, 128, 129, 2000])('an adapter of %i fields works', async (width) => {
  const { core } = await watched();
  core.configure({ codegen: 'always' });
  const make = (start: number) =>
    Object.fromEntries(Array.from({ length: width }, (_, index) => [`f${index}`, start + index]));
  const Wide = core.adapt()(...Object.keys(make(0)));
  const target = make(0);
  core.assign(Wide(target), Wide(make(1)));
  expect(core.toObject(core.transform(Wide(target), (value: number) => value + 1))).toStrictEqual(make(2));
  expect(core.equal(Wide(target), Wide(make(1)))).toBe(true);
  expect(core.hash(Wide(target))).toEqual(core.hash(target));
});
