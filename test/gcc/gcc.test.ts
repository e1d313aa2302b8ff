import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { configure } from 'fusion-seq';
import { decode, encode, offsetOf, sizeOf } from 'fusion-seq/binary';
import { afterAll, expect, test } from 'vitest';
import { cases, typeOf } from '../binary/specs.js';
import { addressable, program } from './c-source.js';

const samples = [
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
