// A bundler that is given conditions of its own loses the `module` condition, which leads `require` to the ES modules.

import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { install } from './install.js';
import { run, writeFiles } from './tools.js';

const project = install('module');
writeFiles(project, {
  'required.cjs': `
    exports.all = [require('fusion-seq').adapt, require('fusion-seq/binary').u8, require('fusion-seq/model').model];`,
  'main.js': `
    import { adapt } from 'fusion-seq';
    import { u8 } from 'fusion-seq/binary';
    import { model } from 'fusion-seq/model';
    import { all } from './required.cjs';

    console.log([adapt, u8, model].map((imported, index) => imported === all[index]).join());`,
});

test.each([
  ['Cloudflare Workers', ['workerd', 'worker', 'browser']],
  ['React Native', ['react-native']],
  ["any other, with the message's advice", ['browser', 'module']],
])('import and require load one copy under the conditions of %s', (_, conditions) => {
  buildSync({
    absWorkingDir: project,
    entryPoints: ['main.js'],
    outfile: 'bundle.js',
    bundle: true,
    conditions,
  });
  expect(run(project, 'node', 'bundle.js')).toBe('true,true,true');
});
