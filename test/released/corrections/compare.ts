import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0'],
    file: 'test/core/compare.test.ts',
    was: '    [null, undefined],\n    [null, {}],\n',
    now: '',
    reason: 'No longer refused: compare puts null and undefined last.',
  },
] satisfies Correction[];
