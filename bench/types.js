// What the types cost the compiler.
//
//   node bench/types.js                   the budgets, which are counts and the same on every machine
//   node bench/types.js --times           the times, which take some minutes and never fail the run
//   node bench/types.js --times 2235e39   the same, with a column for the library as it was at that commit

import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { times: { type: 'boolean' } },
  allowPositionals: true,
});

if (values.times) (await import('./types/times.js')).report(positionals);
else await import('./types/instantiations.js');
