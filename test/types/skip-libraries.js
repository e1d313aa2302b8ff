// Loaded ahead of tsd, which checks the declarations of every other library and then drops the errors that it finds
// there. This spares it that work. Our own declarations are still checked, which `skipLibCheck` would end.

import { createRequire } from 'node:module';

const { sys } = createRequire(import.meta.resolve('tsd'))('@tsd/typescript');
const { readFile } = sys;

sys.readFile = (path, encoding) => {
  const text = readFile(path, encoding);
  return text && /\/node_modules\/.*\.d\.[cm]?ts$/.test(path) ? `// @ts-nocheck\n${text}` : text;
};
