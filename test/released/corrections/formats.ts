import type { Correction } from '../release.js';

export default [
  {
    releases: ['2235e39'],
    file: 'test/binary/extend.test.ts',
    was: 'giving(undefined)',
    now: 'giving({ a: u8 })',
    reason:
      'Corrected: a list that is undefined may come from a lookup by the data, and bad data gets a RangeError. Any other non-array is still a TypeError.',
  },
] satisfies Correction[];
