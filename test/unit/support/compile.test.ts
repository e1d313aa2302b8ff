import { expect, test, vi } from 'vitest';
import { exercise, forbidden, watched } from '../../kit/generation.js';
import { expectError } from '../../kit/kinds.js';

test.each(['auto', 'always'])("where it is forbidden, '%s' tries once", async (codegen) => {
  const { core, binary, sources } = await watched(!forbidden);
  core.configure({ codegen });
  exercise(core, binary, 1200);
  exercise(core, binary, 1200);
  expect(sources).toHaveLength(1);
});

test.each([
  [EvalError, false],
  [TypeError, false],
  [SyntaxError, false],
  [RangeError, true],
])('any failure to compile but a full stack means plain loops: %o', async (Thrown, loud) => {
  const { core } = await watched();
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct() {
        throw new Thrown('no');
      },
    }),
  );
  core.configure({ codegen: 'always' });
  const run = () => core.toTuple(core.structOf({ a: 1 }, 'a'));
  if (loud) expectError(Thrown, /^no$/, run);
  else expect(run()).toEqual([1]);
});
