// What the types cost the compiler.
//
//   node bench/types.js             the budgets, then the times
//   node bench/types.js --budgets   only the budgets, which are counts and the same on every machine
//   node bench/types.js --times     only the times, which never fail the run
//   node bench/types.js 2235e39     also times the library as it was at that commit

import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { budgets: { type: 'boolean' }, times: { type: 'boolean' } },
  allowPositionals: true,
});

if (!values.times) await import('./types/instantiations.js');
if (!values.budgets) (await import('./types/times.js')).report(positionals);
