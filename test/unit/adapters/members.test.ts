import { test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

class Safe {
  #code: number;
  unlisted = 'x';
  constructor(code: number) {
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
  getCode() {
    return this.#code;
  }
}

test('a member without a setter is read-only', () => {
  for (const member of [
    'code',
    js.accessor('code'),
    js.accessor('code', 'getCode'),
    js.accessor('code', (safe: Safe) => safe.code),
  ]) {
    const Adapter = js.adapt()(member);
    expectError(TypeError, /^setAt: 'code' is read-only/, () => js.setAt(Adapter(new Safe(1)), 0, 2));
    expectError(TypeError, /^assign: 'code' is read-only/, () =>
      js.assign(Adapter(new Safe(1)), Adapter(new Safe(2))),
    );
  }
});
