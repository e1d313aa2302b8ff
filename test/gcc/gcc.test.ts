import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { configure } from 'fusion-seq';
import { array, decode, encode, extend, layout, offsetOf, sizeOf } from 'fusion-seq/binary';
import { afterAll, expect, test } from 'vitest';
import {
  cases,
  fieldsOf,
  inParts,
  layoutSpec,
  type LayoutSpec,
  typeOf,
  typeSpec,
  valueOf,
} from '../kit/binary-specs.js';
import { addressable, program } from './c-source.js';

/** A count, some members, and a flexible array of that many items. */
const flexibleCases = fc
  .tuple(layoutSpec(1, true), typeSpec(1, true), fc.nat(4))
  .chain(([head, item, length]) => {
    const spec: LayoutSpec = {
      ...head,
      members: [{ kind: 'u8' }, ...head.members, { kind: 'array', item, length, flexible: true }],
    };
    return valueOf(spec).map((value) => ({ spec, item, value: { ...value, m0: length } }));
  });

const flexibles = fc.sample(flexibleCases, { seed: 3, numRuns: 150 });
const samples = [
  ...flexibles,
  ...fc.sample(cases(true), { seed: 1, numRuns: 400 }),
  ...fc.sample(cases(false), { seed: 2, numRuns: 200 }),
];
const folder = mkdtempSync(join(tmpdir(), 'fusion-seq-'));
afterAll(() => rmSync(folder, { recursive: true }));

execFileSync('gcc', ['-w', '-x', 'c', '-o', join(folder, 'layouts'), '-'], { input: program(samples) });
const lines = execFileSync(join(folder, 'layouts'), { encoding: 'utf8', maxBuffer: 1 << 26 })
  .trim()
  .split('\n');

test.for(['never', 'always'] as const)(
  `${samples.length} random layouts agree with gcc, with codegen %s`,
  (codegen) => {
    configure({ codegen });
    expect(lines).toHaveLength(samples.length);
    samples.forEach(({ spec, value }, index) => {
      const type = typeOf(spec);
      const offsets = addressable(spec).map((key) => offsetOf(type, key));
      // The first use is the one that generates code, so the second is the one that runs it.
      encode(type, value);
      const ours = [
        sizeOf(type, value),
        type.align,
        ...offsets,
        Buffer.from(encode(type, value)).toString('hex'),
      ];
      expect(ours.join(' '), fc.stringify(spec)).toBe(lines[index]);
      expect(decode(type, Buffer.from(lines[index].split(' ').at(-1) as string, 'hex'))).toStrictEqual(value);
    });
  },
);

/** `type` must have the bytes that gcc gave the sample. */
function expectBytes(type: any, index: number) {
  const { spec, value } = samples[index];
  const expected = lines[index].split(' ').at(-1) as string;
  for (let use = 0; use < 2; use++) {
    expect(Buffer.from(encode(type, value)).toString('hex'), fc.stringify(spec)).toBe(expected);
    expect(decode(type, Buffer.from(expected, 'hex'))).toStrictEqual(value);
  }
}

test.for(['never', 'always'] as const)('extend agrees with gcc, with codegen %s', (codegen) => {
  configure({ codegen });
  samples.forEach(({ spec }, index) => expectBytes(inParts(spec, index), index));
  flexibles.forEach(({ spec: { members, options }, item }, index) => {
    const head = layout(fieldsOf(members.slice(0, -1)), options);
    expectBytes(
      extend(head, ({ m0 }: any) => [[`m${members.length - 1}`, array(typeOf(item), m0)]]),
      index,
    );
  });
});
