// Watches the code that the library generates.

import { expect, onTestFinished, vi } from 'vitest';

export const forbidden = process.execArgv.includes('--disallow-code-generation-from-strings');

/** A fresh copy of the library, and the sources that it has tried to compile. */
export async function watched(refuse = false) {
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
  onTestFinished(() => void vi.unstubAllGlobals());
  return { core, binary, sources };
}

export function exercise(core: any, binary: any, rounds: number) {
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
