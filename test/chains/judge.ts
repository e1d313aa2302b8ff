// Has a compiler check that the type of each step admits what the step gave.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fusion from 'fusion-seq';
import { compile, type Setting, writeFiles } from '../package/tools.js';
import { type Chain, declarations } from './chain.js';
import { asTypeScript, prelude } from './source.js';

export interface Court extends Setting {
  /** A project with the package installed. */
  project: string;
  /** False signatures that stand in for the library's, by name. */
  planted?: Record<string, string>;
}

/** The endings that fail the check. A step `crashed` if it compiled, and the engine then threw a `TypeError`. */
export const faults = ['lie', 'any', 'never', 'crashed', 'too deep', 'unchecked'];

export interface Result {
  /** The chain, as far as the step that ended it. */
  chain: Chain;
  /** One of `faults`, or `passed`, `refused`, `threw` or `bad input`. */
  ending: string;
  detail: string;
}

interface Diagnostic {
  code: number;
  message: string;
}

export const exportNames = [
  ...Object.keys(fusion),
  ...['Fn', 'Key', 'Value', 'Visit', 'Struct', 'TupleView'].map((name) => `type ${name}`),
];

const isTooDeep = ({ code }: Diagnostic) => [2589, 2590, 5115].includes(code);
const isSyntax = ({ code }: Diagnostic) => code < 1200 && code !== 1117;
/** The library's own errors start with the name of an operation. */
const isCrash = (error: unknown) => error instanceof TypeError && !/^\w+: /.test(error.message);

const headerOf = ({ planted = {} }: Court) =>
  [
    `import { ${exportNames.filter((name) => !(name in planted))} } from 'fusion-seq';`,
    "import type { Verdict } from './verdict.js';",
    ...Object.entries(planted).map(([name, type]) => `declare const ${name}: ${type};`),
    ...Object.values(prelude).map(asTypeScript),
  ].flatMap((text) => text.split('\n'));

/** Two lines for each link: its declaration, and its check. */
const linesOf = (chain: Chain) =>
  declarations(chain).flatMap((declaration, at) => {
    const { error, description } = chain[at];
    const check = error ? '' : `const c${at}: true = null! as Verdict<typeof r${at}, ${description}>;`;
    return [(at ? '' : 'async () => { ') + declaration, check + (at === chain.length - 1 ? ' };' : '')];
  });

/** The errors in a program, by the index of their line. */
function diagnose(header: string[], body: string[], { project, version, exact }: Court) {
  const lines = [...header, ...body];
  writeFiles(project, {
    'chains.ts': lines.join('\n'),
    'verdict.ts': readFileSync(join(import.meta.dirname, 'verdict.ts'), 'utf8'),
  });
  const printed = compile(project, version, ['chains.ts'], {
    module: 'nodenext',
    lib: ['es2022'],
    noEmit: true,
    skipLibCheck: true,
    noErrorTruncation: true,
    exactOptionalPropertyTypes: exact,
  });
  const errors: (Diagnostic | undefined)[] = [];
  for (const report of printed.match(/^\S.*/gm) ?? []) {
    const [, line = 0, code, message] = /^chains\.ts\((\d+),\d+\): error TS(\d+): (.*)/.exec(report) ?? [];
    const [at, error] = [Number(line) - 1 - header.length, { code: Number(code), message }];
    // A syntax error stops the compiler before it checks any type.
    if (at < 0 || isSyntax(error))
      throw new Error(`Bad generated code: ${report}\n${lines[Number(line) - 1]}`);
    if (!errors[at] || isTooDeep(error)) errors[at] = error;
  }
  return errors;
}

function resultOf(chain: Chain, errors: (Diagnostic | undefined)[]): Result {
  for (const [at, { error }] of chain.entries()) {
    const [call, check] = [errors[2 * at], errors[2 * at + 1]];
    const end = (ending: string, detail: string) => ({ chain: chain.slice(0, at + 1), ending, detail });
    const first = call ?? check;
    if (first && isTooDeep(first))
      return end('too deep', `TS${first.code} in the ${call ? 'call' : 'check'}`);
    if (call) return end(at ? 'refused' : 'bad input', call.message);
    if (error) return end(isCrash(error) ? 'crashed' : 'threw', String(error));
    if (check) {
      const [, ending = 'unchecked', type = check.message] =
        /^Type '\["(\w+)", (.*)\]' is not assignable to type 'true'/.exec(check.message) ?? [];
      return end(ending, type);
    }
  }
  return { chain, ending: 'passed', detail: '' };
}

/** Compiles chains together, and says how each ended. */
export function judge(chains: Chain[], court: Court) {
  const errors = diagnose(headerOf(court), chains.flatMap(linesOf), court);
  let end = 0;
  return chains.map((chain) => resultOf(chain, errors.slice(end, (end += 2 * chain.length))));
}

/** Types that were cut short as too deep stay in the compiler's cache, so the rest is compiled again without them. */
export function judgeCleanly(chains: Chain[], court: Court): Result[] {
  const results = judge(chains, court);
  const deep = results.filter(({ ending }) => ending === 'too deep');
  const rest = chains.filter((_, at) => results[at].ending !== 'too deep');
  return deep.length ? [...deep, ...judgeCleanly(rest, court)] : results;
}
