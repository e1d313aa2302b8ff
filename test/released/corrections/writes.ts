import type { Correction } from '../release.js';

export default [
  {
    releases: ['ba7cda0', '2235e39'],
    file: 'test/core/compare.test.ts',
    was: '    [1, 1n],\n',
    now: '',
    reason: 'No longer refused: a number and a bigint are ordered by value.',
  },
  {
    releases: ['2235e39'],
    file: 'test/core/graph-copies.test.ts',
    was: "[new URL('https://example.com'), /a/, Math.abs, new Error()]",
    now: '[Math.abs, new Error()]',
    reason:
      'Corrected: a snapshot that shared a URL or a RegExp changed with the original, and diff saw nothing.',
  },
  {
    releases: ['2235e39'],
    file: 'test/core/graph-copies.test.ts',
    was: 'toStrictEqual([whole, other])',
    now: "toStrictEqual([Object.assign(new User(), { first: 'x', last: 'y' }), other])",
    reason:
      'Corrected: plain data with every key replaced an instance, which lost its class and skipped its setters.',
  },
] satisfies Correction[];
