import { runInNewContext } from 'node:vm';
import * as vue from '@vue/reactivity';
import * as immer from 'immer';
import * as mobx from 'mobx';
import { describe, expect, test } from 'vitest';
import { js, kinds, valuesOf } from '../../../kit/kinds.js';

describe.each(kinds.filter(({ numbersOnly }) => !numbersOnly))('$name', ({ kind, make }) => {
  const plain = (values: unknown[]) =>
    kind === 'tuple' ? values : Object.fromEntries(values.map((value, index) => [`k${index}`, value]));

  test('toPlain copies it at every depth', () => {
    const inner = [1];
    const copy = js.toPlain(make([make([inner]), null]));
    expect(copy).toStrictEqual(plain([plain([[1]]), null]));
    expect(valuesOf(valuesOf(copy)[0])[0]).not.toBe(inner);
  });
});

describe('toPlain', () => {
  class Registry extends Map {
    label = ['a'];
  }
  const bytes = () => Uint8Array.of(1, 2, 3);

  test.each([
    new Date(5),
    new Map([[{ k: 1 }, [1]]]),
    new Set([{ a: 1 }]),
    new Registry([[1, 2]]),
    bytes().buffer,
    new DataView(bytes().buffer, 1),
    new Float64Array([1.5]),
    Buffer.from('ab'),
    new URL('https://example.com/a?b'),
    new (class Link extends URL {})('https://example.com'),
    /a/gi,
  ])('copies %o, and keeps its class', (value: any) => {
    const [copy] = js.toPlain([value]);
    expect([copy === value, copy.constructor, js.comparing().equal(copy, value)]).toEqual([
      false,
      value.constructor,
      true,
    ]);
    if (value.buffer) expect(copy.buffer).not.toBe(value.buffer);
    if (value.label) expect([copy.label, copy.label === value.label]).toEqual([['a'], false]);
  });

  test("copies what a collection holds, also another realm's or a framework's", () => {
    const maps = [new Map([[1, js.structOf({ a: 1 }, 'a')]]), runInNewContext('new Map([[1, { a: 1 }]])')];
    maps.push(vue.reactive(new Map([[1, { a: 1 }]])), mobx.observable.map([[1, { a: 1 }]]));
    immer.enableMapSet();
    maps.push(immer.createDraft(new Map([[1, { a: 1 }]])));
    expect(js.toPlain(maps)).toStrictEqual(maps.map(() => new Map([[1, { a: 1 }]])));
  });

  test('keeps any other object, and makes a data class plain', () => {
    const kept = [Math.abs, new Error(), Object(1), Promise.resolve()];
    expect(js.toPlain(kept).map((item: unknown, index: number) => item === kept[index])).not.toContain(false);
    expect(
      js.toPlain(
        new (class Data {
          a = 1;
        })(),
      ),
    ).toStrictEqual({ a: 1 });
  });

  test('keeps one object one, but tells two adapters of it apart', () => {
    const shared = { a: 1, b: 2 };
    const many = Array.from({ length: 20 }, () => ({}));
    const copy = js.toPlain([
      shared,
      shared,
      js.structOf(shared, 'a'),
      js.structOf(shared, 'b'),
      many,
      [...many],
    ]);
    expect([copy[0] === copy[1], copy[4][19] === copy[5][19], copy[2], copy[3]]).toEqual([
      true,
      true,
      { a: 1 },
      { b: 2 },
    ]);
  });
});

test('a URL of a class with methods is kept, since a copy would lack its private state', () => {
  class Link extends URL {
    #visits = 1;
    visits() {
      return this.#visits;
    }
  }
  expect(js.toPlain([new Link('https://example.com')])[0].visits()).toBe(1);
});

test('a RegExp keeps its place in the text', () => {
  const pattern = /a/g;
  pattern.exec('aa');
  expect(js.toPlain([pattern])[0].lastIndex).toBe(1);
});

test('a class whose methods are all behind getters is kept as it is', () => {
  class Schema {
    get parse() {
      return String;
    }
  }
  const schema = new Schema();
  expect(js.toPlain({ schema }).schema).toBe(schema);
});

test('the copy of a Map whose class overrides a method is a plain Map', () => {
  class Defaults extends Map {
    override get(key: unknown) {
      return super.get(key) ?? 0;
    }
  }
  expect(js.toPlain([new Defaults([['a', 1]])])).toStrictEqual([new Map([['a', 1]])]);
});

test('a nested child is copied for each place, and a record that is not declared stays shared', () => {
  const shared = { n: 1 };
  const Child = js.adapt()('n');
  const copy = js.toPlain(
    js.structOf(
      { a: shared, b: shared, c: shared, d: shared },
      js.nested('a', Child),
      js.nested('b', Child),
      'c',
      'd',
    ),
  );
  expect([copy.a === copy.b, copy.c === copy.d, copy.c === shared]).toEqual([false, true, false]);
});
