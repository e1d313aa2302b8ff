// Runs before each file of behaviour tests. The files of a worker share one copy of the library, so this also keeps
// one file's settings from reaching the next.

import fc from 'fast-check';
import { configure, type Settings } from 'fusion-seq';
import { afterAll, afterEach, beforeEach, expect, vi } from 'vitest';
import { forbidden } from '../src/support/compile.js';

const reset = () => void configure({ codegen: process.env.CODEGEN as Settings['codegen'] });
reset();
beforeEach(reset);
fc.resetConfigureGlobal();

// The library takes a syntax error in generated code for a limit of the engine, and goes on with plain loops. Here it
// is a fault, in whichever copy of the library it arises.
const syntaxErrors: string[] = [];
globalThis.Function = new Proxy(Function.prototype.constructor as FunctionConstructor, {
  construct(target, args) {
    try {
      return new target(...args);
    } catch (error) {
      if (error instanceof SyntaxError) syntaxErrors.push(`${error.message} in ${args.at(-1)}`);
      throw error;
    }
  },
});
afterEach(() => expect(syntaxErrors.splice(0), 'generated code has a syntax error').toEqual([]));

afterAll(async () => {
  vi.unstubAllGlobals();
  // A test that loads a fresh copy of the library leaves that copy in the module cache, perhaps with generation off.
  if ((await import('fusion-seq')).configure !== configure) vi.resetModules();
  if (!process.execArgv.includes('--disallow-code-generation-from-strings'))
    expect(forbidden, 'a test has stopped the shared copy from generating code').toBe(false);
});
