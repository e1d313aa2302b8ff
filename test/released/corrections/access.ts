import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0'],
    file: 'test/core/access.test.ts',
    was: '      2,\n      undefined,\n      false,',
    now: '      2,\n      undefined,\n      true,',
    reason: 'Corrected: an own property that is not enumerable can be reached by its key, as its type says.',
  },
] satisfies Correction[];
