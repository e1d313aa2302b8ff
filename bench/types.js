// What the types cost the compiler.
//
//   node bench/types.js           the budgets, which are counts and the same on every machine
//   node bench/types.js --times   the times, which take some minutes and never fail the run

import { parseArgs } from 'node:util';

const { values } = parseArgs({ options: { times: { type: 'boolean' } } });

if (values.times) (await import('./types/times.js')).report();
else await import('./types/instantiations.js');
