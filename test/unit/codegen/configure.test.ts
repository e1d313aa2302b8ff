import { expect, test } from 'vitest';
import { exercise, watched } from '../../kit/generation.js';
import { expectError } from '../../kit/kinds.js';

test('configure changes what is given, and returns the settings in force', async () => {
  const { core } = await watched();
  expect(core.configure()).toEqual({ codegen: 'auto' });
  expect(core.configure({ codegen: 'never' })).toEqual({ codegen: 'never' });
  expect(core.configure({ codegen: undefined })).toEqual({ codegen: 'never' });
  expectError(TypeError, /^configure: .*'never'/, () => core.configure('never'));
  expectError(TypeError, /^configure: .*'sometimes'/, () => core.configure({ codegen: 'sometimes' }));
  expectError(TypeError, /^configure: .*'codeGen'/, () => core.configure({ codeGen: 'never' }));
});

test("'never' makes no attempt", async () => {
  const { core, binary, sources } = await watched();
  core.configure({ codegen: 'never' });
  exercise(core, binary, 1200);
  expect(sources).toEqual([]);
});
