// Generated code must behave as the plain code does, on every host.

import { configure } from 'fusion-seq';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectError } from '../../kit/kinds.js';
import { errorOf, freshCopy, hex, js, struct } from '../../kit/binary.js';

const forbidden = process.execArgv.includes('--disallow-code-generation-from-strings');
afterEach(() => vi.unstubAllGlobals());

/** A fresh copy that generates code at once, on a host that passes each source through `change`. */
async function onHost(change: (source: string) => string) {
  const binary = await freshCopy('always');
  const construct = (Real: FunctionConstructor, [scope, source]: string[]) => new Real(scope, change(source));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return binary;
}

test.each([EvalError, TypeError, SyntaxError, Error])(
  'a host that refuses with %o is asked once',
  async (Refusal) => {
    const refuse = vi.fn(() => {
      throw new Refusal('forbidden');
    });
    const { array, decode, layout, u8 } = await onHost(refuse);
    expect(decode(layout([['a', array(u8, 1)]]), Uint8Array.of(7))).toEqual({ a: [7] });
    expect(refuse).toHaveBeenCalledOnce();
  },
);

describe.skipIf(forbidden)('where code may be generated', () => {
  test.each([
    [TypeError, 'null.x'],
    [EvalError, 'throw new EvalError()'],
  ])('a faulty template fails loudly, with %o', async (kind, faulty) => {
    const { decode, layout, u8 } = await onHost(() => faulty);
    for (const key of ['first', 'second'])
      expect(() => decode(layout([[key, u8]]), Uint8Array.of(7))).toThrow(kind);
  });

  test('it needs no block scope, which Hermes lacks', async () => {
    const { bool, layout, overlay, u8 } = await onHost((source) => source.replace(/\b(const|let)\b/g, 'var'));
    const Flags = layout(Object.entries({ flag: bool, next: u8 }));
    const live = overlay(Flags, Uint8Array.of(2, 7));
    expectError(RangeError, /^overlay: 'flag': the byte 2/, () => live.flag);
    expect(live.next).toBe(7);
  });
});

test('a layout too wide for the parameters of a function works', () => {
  const Wide = js.layout(Array.from({ length: 66_000 }, (_, index) => [`m${index}`, js.u8]));
  expect(js.decode(Wide, new Uint8Array(66_000).fill(7)).m65999).toBe(7);
});

test.each([
  [{ a: 1, b: 2, c: 3 }, 12, 'abc', 12],
  [{ a: 1, b: Infinity, c: 3 }, 12, 'abc', 12],
  [{ a: 1, b: 1e39, c: 'x' }, 12, 'ab', "RangeError: encodeInto: 'b': 1e+39 is too large for f32"],
  [{ a: 1, b: 2, c: 'x' }, 12, 'abc', "TypeError: encodeInto: 'c': expected a number, got string"],
  [{ a: 1, b: 2, c: 'x' }, 4, 'abc', "TypeError: encodeInto: 'c': expected a number, got string"],
  [{ a: 1, b: 2, c: 3 }, 4, 'abc', expect.stringMatching(/^RangeError: encodeInto: 'b': too few/)],
])(
  'cold or hot, encodeInto reads each getter once and the same error wins: case %#',
  (value, size, reads, outcome) => {
    const written = (['never', 'always'] as const).map((codegen) => {
      configure({ codegen });
      const Numbers = struct({ a: js.u8, b: js.f32, c: js.u16 });
      js.encode(Numbers, { a: 0, b: 0, c: 0 });
      let log = '';
      const watched = new Proxy(value, { get: (_, key: 'a') => ((log += key), value[key]) });
      const bytes = new Uint8Array(size).fill(7);
      const run = () => js.encodeInto(Numbers, watched, bytes);
      expect([outcome === size ? run() : String(errorOf(run)), log]).toEqual([outcome, reads]);
      return hex(bytes);
    });
    expect(written[0]).toBe(written[1]);
  },
);
