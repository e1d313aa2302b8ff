import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectError } from '../kit/kinds.js';

const forbidden = process.execArgv.includes('--disallow-code-generation-from-strings');

/** A fresh copy of the library, and the sources that it has tried to compile. */
async function watched(refuse = false) {
  vi.resetModules();
  const [core, binary]: any[] = [await import('fusion-seq'), await import('fusion-seq/binary')];
  const sources: string[] = [];
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct(target, args) {
        sources.push(args.at(-1));
        if (refuse) throw new EvalError('forbidden');
        return new target(...args);
      },
    }),
  );
  return { core, binary, sources };
}
afterEach(() => vi.unstubAllGlobals());

function exercise(core: any, binary: any, rounds: number) {
  const Row = core.adapt()('secretKey', 'other');
  const Packet = binary.layout([
    ['secretKey', binary.u8],
    ['other', binary.array(binary.u8, 1)],
  ]);
  let results;
  for (let round = 0; round < rounds; round++) {
    const [one, two] = [Row({ secretKey: 1, other: [2] }), Row({ secretKey: 0, other: [0] })];
    core.assign(two, one);
    core.forEach(one, () => {});
    const bytes = binary.encode(Packet, core.toObject(two));
    results = [
      core.at(one, 0),
      core.atKey(one, 'secretKey'),
      core.fold(one, 0, (count: number) => count + 1),
      core.toTuple(one),
      core.equal(one, two),
      core.compare(one, two),
      core.hash(one) === core.hash(core.toObject(one)),
      core.toObject(core.transform(one, String)),
      binary.decode(Packet, bytes),
      binary.overlay(Packet, bytes).secretKey,
    ];
  }
  expect(results).toStrictEqual([
    1,
    1,
    2,
    [1, [2]],
    true,
    0,
    true,
    { secretKey: '1', other: '2' },
    { secretKey: 1, other: [2] },
    1,
  ]);
}

test('configure changes what is given, and returns the settings in force', async () => {
  const { core } = await watched();
  expect([
    core.configure(),
    core.configure({ codegen: 'never' }),
    core.configure({ codegen: undefined }),
  ]).toEqual([{ codegen: 'auto' }, { codegen: 'never' }, { codegen: 'never' }]);
  expectError(TypeError, /^configure: .*'never'/, () => core.configure('never'));
  expectError(TypeError, /^configure: .*'sometimes'/, () => core.configure({ codegen: 'sometimes' }));
  expectError(TypeError, /^configure: .*'codeGen'/, () => core.configure({ codeGen: 'never' }));
});

test("'never' makes no attempt", async () => {
  const { core, binary, sources } = await watched();
  core.configure({ codegen: 'never' });
  exercise(core, binary, 1200);
  expect(sources).toEqual([]);
});

test.each(['auto', 'always'])("where it is forbidden, '%s' tries once", async (codegen) => {
  const { core, binary, sources } = await watched(!forbidden);
  core.configure({ codegen });
  exercise(core, binary, 1200);
  exercise(core, binary, 1200);
  expect(sources).toHaveLength(1);
});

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
  expect([core.equal(Wide(target), Wide(make(1))), core.hash(Wide(target))]).toEqual([
    true,
    core.hash(target),
  ]);
});

test('a struct from another copy of the package is a sequence', async () => {
  const [first, second] = [(await watched()).core, (await watched()).core];
  expect(second.toTuple(second.reverse(first.structOf({ a: 1, b: 2 }, 'a', 'b')))).toEqual([2, 1]);
});

test.each([
  [EvalError, false],
  [TypeError, false],
  [SyntaxError, true],
  [RangeError, true],
])('only a refusal counts as forbidden: %o', async (Thrown, loud) => {
  const { core } = await watched();
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct() {
        throw new Thrown('no');
      },
    }),
  );
  core.configure({ codegen: 'always' });
  const run = () => core.toTuple(core.structOf({ a: 1 }, 'a'));
  if (loud) expectError(Thrown, /^no$/, run);
  else expect(run()).toEqual([1]);
});
