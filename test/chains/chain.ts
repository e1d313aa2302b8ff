// Makes chains by running them: each step is chosen to suit the value that the last one gave.

import { inspect } from 'node:util';
import { isSequence } from 'fusion-seq';
import { describe } from './describe.js';
import { entriesOf, evaluate, kindOf } from './evaluate.js';
import { holes } from './holes.js';
import { input } from './inputs.js';
import { between, chance } from './random.js';
import { asTypeScript, isWrite, type Now } from './source.js';
import { step } from './steps.js';

/** An input or a step, with either what it gave or what it threw. */
export interface Link {
  source: string;
  value?: unknown;
  description?: string;
  shown?: string;
  error?: unknown;
  /** Whether the previous step is written in place, where it is inferred differently from a constant. */
  inline?: boolean;
}
export type Chain = Link[];

export const lastOf = (chain: Chain) => chain[chain.length - 1];
const canGoOn = ({ error, value, source }: Link) => !error && isSequence(value) && !isWrite(source);

async function attempt(chain: Chain, source: string): Promise<Link> {
  try {
    const [value] = await evaluate(source, chain.at(-1)?.value, chain[0]?.value);
    const description = await describe(value);
    return {
      source,
      value,
      description,
      shown: inspect(value, { depth: 6, breakLength: Infinity, getters: true }),
    };
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new Error(`The generator wrote bad syntax: ${source}`, { cause: error });
    return { source, error };
  }
}

function survey(sequence: unknown): Now {
  const [kind, entries] = [kindOf(sequence), entriesOf(sequence)];
  const keys = kind === 'tuple' ? [] : entries.map(([key]) => key);
  const elements = entries.map(([, element]) => element);
  return {
    kind,
    size: entries.length,
    keys,
    elements,
    nested: elements.every((element) => isSequence(element)),
  };
}

/** Draws until the chain, with what was drawn, is clear of the known holes. */
function avoidingHoles(chain: Chain, draw: () => string): string {
  const source = draw();
  const text = asTypeScript([...chain.map((link) => link.source), source].join('\n'));
  return holes.some(({ pattern }) => pattern.test(text)) ? avoidingHoles(chain, draw) : source;
}

export async function randomChain(): Promise<Chain> {
  const chain = [await attempt([], avoidingHoles([], input))];
  if (chain[0].error) return randomChain();
  for (let left = Math.min(4, between(2, 5)); left > 0 && canGoOn(lastOf(chain)); left--) {
    const now = survey(lastOf(chain).value);
    let link;
    do
      link = await attempt(
        chain,
        avoidingHoles(chain, () => step(now)),
      );
    while (link.error && !isWrite(link.source) && chance(0.7));
    chain.push({ ...link, inline: chance(0.2) });
  }
  return chain;
}

/** Runs these steps afresh, if each gives the next a sequence. */
export async function replay(links: Link[]) {
  const chain: Chain = [];
  for (const { source } of links) {
    if (chain.length && !canGoOn(lastOf(chain))) return undefined;
    chain.push(await attempt(chain, source));
  }
  return chain;
}

/** A chain as TypeScript: `const r0 = …`, `const r1 = …` and so on. */
export function declarations(chain: Chain) {
  let expression = '';
  return chain.map(({ source, inline }, at) => {
    const previous = inline && !isWrite(source) && !source.includes('$1') ? `(${expression})` : `r${at - 1}`;
    expression = source.replace(/\$(?!\{)(\d?)/g, (_, digit) => (digit === '0' ? 'r0' : previous));
    return asTypeScript(`const r${at} = ${expression};`);
  });
}

export const lengthOf = (chain: Chain) => declarations(chain).join('').length;
