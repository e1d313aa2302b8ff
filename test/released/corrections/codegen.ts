import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0', '2235e39'],
    file: 'test/core/codegen.test.ts',
    was: 'expect(sources).toHaveLength(2)',
    now: 'expect(sources).toHaveLength(1)',
    reason: 'Fewer reports: where generation is forbidden, the entry points share one attempt.',
  },
] satisfies Correction[];
