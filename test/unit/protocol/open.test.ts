import { describe, test } from 'vitest';
import { expectError, js } from '../../kit/kinds.js';

describe('the kinds', () => {
  const needPositions =
    'at setAt front back toTuple reverse reverseView slice sliceView erase insert pushBack pushFront popBack popFront flatten flattenView select selectView cycleView begin end cursors findIndex';
  test.each(needPositions.split(' '))('%s refuses a record and points to adapt', (name) => {
    expectError(TypeError, new RegExp(`^${name}: .*adapt`), () => js[name]({ a: 1 }, 0));
  });

  test.each(['atKey', 'setAtKey', 'hasKey', 'toObject', 'pick', 'eraseKey'])('%s refuses a tuple', (name) => {
    expectError(TypeError, new RegExp(`^${name}: a tuple has no keys`), () => js[name]([1], '0'));
  });
});
