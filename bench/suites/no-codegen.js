// An application that turns code generation off does so at its start, so this has a process of its own.

import { adapt, configure } from 'fusion-seq';
import { heading } from '../harness/harness.js';
import { pollute } from '../harness/pollute.js';
import { many, newRow, rowKeys } from '../fixtures/subjects.js';
import { trio } from '../rows/trio.js';

configure({ codegen: 'never' });
pollute();

heading('Without code generation');
const Row = adapt()(...rowKeys);
await trio("`'never'`", many(newRow), many(newRow), (row) => Row(row), [{ peer: 1.5 }], { sharedTarget: {} });
