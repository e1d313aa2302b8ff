import { equal, forEach, toObject, transform } from 'fusion-seq';
import { contest } from '../harness/harness.js';
import { equalPeers, forEachPeers, loopTarget, transformPeers } from '../rivals/rivals.js';
import { change, taken, visit } from '../fixtures/subjects.js';

/** The three operations that many rows share, with `wrap(row, index)` making each struct. */
export async function trio(
  title,
  inputs,
  others,
  wrap,
  [forEachTarget, transformTarget = forEachTarget, equalTarget = forEachTarget],
  { sharedTarget = loopTarget, leastTime } = {},
) {
  await contest(
    `${title}: \`forEach\``,
    inputs,
    { ours: (row, index) => (forEach(wrap(row, index), visit), taken()), ...forEachPeers },
    { ...forEachTarget, ...sharedTarget },
    undefined,
    leastTime,
  );
  await contest(
    `${title}: \`transform\``,
    inputs,
    { ours: (row, index) => toObject(transform(wrap(row, index), change)), ...transformPeers },
    { ...transformTarget, ...sharedTarget },
    undefined,
    leastTime,
  );
  await contest(
    `${title}: \`equal\``,
    inputs,
    { ours: (row, index) => equal(wrap(row, index), wrap(others[index], index)), ...equalPeers(others) },
    { ...equalTarget, ...sharedTarget },
    undefined,
    leastTime,
  );
}
