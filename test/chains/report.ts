// Prints results as programs that can be pasted into a file.

import { declarations, lastOf, lengthOf } from './chain.js';
import { kindOf } from './evaluate.js';
import { exportNames, type Result } from './judge.js';
import { asTypeScript, prelude } from './source.js';

export const operationOf = ({ chain }: Result) => /(?:await )?(\w+|\.\.\.)/.exec(lastOf(chain).source)?.[1];

function titleOf(result: Result) {
  const { chain, ending } = result;
  const previous = chain.at(-2);
  return `${ending}: ${previous ? `${operationOf(result)} on a ${kindOf(previous.value)}` : 'an input'}`;
}

function programOf({ chain, ending, detail }: Result) {
  let code = declarations(chain).join('\n');
  const uses = (name: string) => new RegExp(`(?<![.'\\w])${name.replace('type ', '')}\\b`).test(code);
  for (const [name, source] of Object.entries(prelude).reverse()) {
    if (uses(name)) code = `${asTypeScript(source).replace(/\s+/g, ' ')}\n${code}`;
  }
  const notes = ['lie', 'any', 'never'].includes(ending)
    ? `// static: ${detail}\n// actual: ${lastOf(chain).shown}`
    : `// ${ending}: ${detail}`;
  return `import { ${exportNames.filter(uses).join(', ')} } from 'fusion-seq';\n${code}\n${notes}\n`;
}

/** The shortest examples of each ending in each operation. */
export function report(results: Result[], examples: number) {
  const sorted = [...results].sort((left, right) => lengthOf(left.chain) - lengthOf(right.chain));
  return [...new Set(results.map(titleOf))]
    .sort()
    .flatMap((title) => {
      const group = sorted.filter((result) => titleOf(result) === title);
      return group
        .slice(0, examples)
        .map((result) => `// ---- ${title} (${group.length} times)\n${programOf(result)}`);
    })
    .join('\n');
}
