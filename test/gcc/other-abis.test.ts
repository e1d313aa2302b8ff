// The manual's ways to get the layouts of other compilers and processors, against gcc's options for them.

import { execFileSync } from 'node:child_process';
import { bits, f64, group, layout, offsetOf, u16, u32, u64, u8 } from 'fusion-seq/binary';
import { expect, test } from 'vitest';

/** The numbers that gcc gives these expressions. It only compiles, so it needs no libraries for the target. */
function constants(option: string, declaration: string, expressions: string[]): number[] {
  const input = `${declaration}\nint values[] = { ${expressions.join()} };`;
  const assembly = execFileSync('gcc', [option, '-S', '-xc', '-o-', '-'], { input, encoding: 'utf8' });
  const data = assembly.split('values:')[1].split('.ident')[0];
  return [...data.matchAll(/\.long\s+(\d+)/g)].map(([, value]) => Number(value));
}
const sizeAndOffsets = (...keys: string[]) => [
  'sizeof(struct S)',
  ...keys.map((key) => `__builtin_offsetof(struct S, ${key})`),
];

test.each([undefined, 1, 2] as const)("a full group for each unit is Microsoft's layout: pack %s", (pack) => {
  const Flags = layout(
    [
      ['first', group(Object.entries({ mode: bits(u8, 3), spare: bits(u8, 5) }))],
      ['second', group(Object.entries({ level: bits(u32, 5), spare: bits(u32, 27) }))],
      ['count', u16],
    ],
    { pack },
  );
  const declaration = `#pragma pack(${pack ?? ''})
struct S { unsigned char mode : 3; unsigned level : 5; unsigned short count; };`;
  expect([Flags.size, offsetOf(Flags, 'count')]).toEqual(
    constants('-mms-bitfields', declaration, sizeAndOffsets('count')),
  );
});

test('pack 4 is the layout of 32-bit x86', () => {
  const Sample = layout(Object.entries({ flag: u8, value: f64, id: u64, count: u16 }), { pack: 4 });
  const keys = ['value', 'id', 'count'];
  const declaration = 'struct S { char flag; double value; unsigned long long id; short count; };';
  expect([Sample.size, ...keys.map((key) => offsetOf(Sample, key))]).toEqual(
    constants('-m32', declaration, sizeAndOffsets(...keys)),
  );
});
