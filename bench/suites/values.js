// Plain records and tuples, against the peers that have the same operation.

import { heading } from '../harness/harness.js';
import { recordKits, tupleKits } from '../fixtures/kits.js';
import { nestedKits } from '../fixtures/nested.js';
import { contestAll, warmed } from '../harness/warm.js';

const records = [
  ...(await warmed('../rows/record-reads.js', recordKits())),
  ...(await warmed('../rows/record-builds.js', recordKits())),
];
const tuples = [
  ...(await warmed('../rows/tuple-reads.js', tupleKits())),
  ...(await warmed('../rows/tuple-builds.js', tupleKits())),
];
const nested = await warmed('../rows/nested-equal.js', nestedKits());

heading('Records of eight fields, after 12 other shapes');
await contestAll('record: ', records);
await contestAll('nested record: ', nested);
heading('Tuples of eight elements, after 12 other shapes');
await contestAll('tuple: ', tuples);
