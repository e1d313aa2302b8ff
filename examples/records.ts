// Writes a file of records that vary in size, and steps through it.

import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode, encode, f32, type Infer, layout, list, sizeOf, text, u64 } from 'fusion-seq/binary';

const Reading = layout([
  ['id', u64],
  ['place', text],
  ['values', list(f32)],
]);

const readings: Infer<typeof Reading>[] = [
  { id: 1n, place: 'Tromsø', values: [-3.5, -4] },
  { id: 2n, place: 'Rio de Janeiro', values: [] },
];

const folder = mkdtempSync(join(tmpdir(), 'readings-'));
for (const reading of readings) appendFileSync(join(folder, 'readings.bin'), encode(Reading, reading));
const file = readFileSync(join(folder, 'readings.bin'));
rmSync(folder, { recursive: true });

for (let offset = 0; offset < file.length;) {
  const reading = decode(Reading, file, offset);
  console.log(offset, reading);
  offset += sizeOf(Reading, reading);
}

// Prints:
// 0 { id: 1n, place: 'Tromsø', values: [ -3.5, -4 ] }
// 32 { id: 2n, place: 'Rio de Janeiro', values: [] }
