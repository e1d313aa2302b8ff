import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, test } from 'vitest';
import { modelled, objectsIn } from '../kit/graphs.js';
import { js } from '../kit/kinds.js';
import { jm } from '../kit/shop.js';

const settings = { seed: 20261225, numRuns: 200 };
const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null, true),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', '0', 'a/b', '~', ''), fc.option(tie('value'), { nil: undefined }), {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  ),
}));
const record = fc.record({ a: value, b: value }, { noNullPrototype: true });

describe('over plain data', () => {
  test('applyDiff of a diff gives the other side, and its inverse gives the first', () => {
    fc.assert(
      fc.property(record, record, (before, after) => {
        const [target, changes] = [js.toPlain(before), js.diff(before, after)];
        expect(js.applyDiff(target, changes)).toStrictEqual(after);
        expect(objectsIn(target).filter((object) => objectsIn(after).includes(object))).toEqual([]);
        expect(js.applyDiff(target, js.invertDiff(changes))).toStrictEqual(before);
        expect(js.applyDiff(target, viaJson(changes))).toEqual(after);
      }),
      settings,
    );
  });

  test('fast-json-patch gets the other side from toJsonPatch, in both directions', () => {
    fc.assert(
      fc.property(record, record, (before, after) => {
        const applied = (from: unknown, changes: unknown) =>
          jsonPatch.applyPatch(viaJson(from), js.toJsonPatch(changes), true).newDocument;
        expect(applied(before, js.diff(before, after))).toStrictEqual(viaJson(after));
        expect(applied(after, js.invertDiff(js.diff(before, after)))).toStrictEqual(viaJson(before));
      }),
      settings,
    );
  });

  test('the path of a change leads atPath and setAtPath to its value', () => {
    fc.assert(
      fc.property(record, record, (first, second) => {
        for (const { kind, path, before, after } of js.diff(first, second)) {
          if (kind !== 'changed') continue;
          expect(js.atPath(first, path)).toBe(before);
          js.setAtPath(first, path, after);
          expect(js.atPath(first, path)).toBe(after);
        }
      }),
      settings,
    );
  });
});

describe('over models', () => {
  test('applyDiff of a diff gives the other side, and its inverse gives the first', () => {
    fc.assert(
      fc.property(modelled, ([Model, before, after]) => {
        const [struct, changes] = [Model(jm.fromPlain(Model, before)), viaJson(js.diff(before, after))];
        expect(js.diff(after, js.applyDiff(struct, changes))).toEqual([]);
        expect(js.diff(before, js.applyDiff(struct, js.invertDiff(changes)))).toEqual([]);
      }),
      settings,
    );
  });

  test('after any edits, a restore gives the same objects with the same values', () => {
    fc.assert(
      fc.property(modelled, fc.array(fc.nat()), ([Model, before, after], choices) => {
        const source = jm.fromPlain(Model, before);
        // A collection behind a setter is the setter's own business.
        const children = () =>
          objectsIn(source).filter((object) => 'hidden' in object || object instanceof Date);
        const [all, kept] = [objectsIn(source), children()];
        const undo = js.checkpoint(Model(source));
        js.assign(Model(source), after);
        for (const choice of choices) {
          const object = all[choice % all.length];
          if (object instanceof Date) object.setTime(99);
          else if (object instanceof Map) object.clear();
          else if (Array.isArray(object)) object.reverse().pop();
          else if ('a' in object || 'n' in object) object['a' in object ? 'a' : 'n'] = null;
        }
        undo();
        expect(js.diff(before, Model(source))).toEqual([]);
        expect(new Set([...kept, ...children()]).size).toBe(kept.length);
      }),
      settings,
    );
  });
});
