// Copying, comparing, patching and sorting object graphs.

import { heading } from '../harness/harness.js';
import { nestedKits } from '../fixtures/nested.js';
import { contestAll, warmed } from '../harness/warm.js';

const rows = await warmed('../rows/graphs.js', nestedKits());

heading('Object graphs, after 12 other shapes');
await contestAll('', rows);
