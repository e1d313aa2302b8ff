// How long the editor and the compiler take over one `transform`, and how long an error is, beside remeda's
// `mapValues`. The libraries take turns, so that a busy machine slows them alike, and
// each figure is a median.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { cpuTime, distinct, kinds, list, named, options, wrapped } from './sources.js';

const cache = join(import.meta.dirname, '../../.cache/bench-types');
const path = join(cache, 'measured.ts');

/** A language service over one file. The function that it gives replaces the file's text, as an edit does. */
function editor(registry) {
  let text = '';
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [path],
      getProjectVersion: () => text,
      getScriptVersion: (name) => (name === path ? text : ''),
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : ts.sys.readFile(name)),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getCompilationSettings: () => options,
    },
    registry,
  );
  return (edited) => {
    text = edited;
    return service;
  };
}

/** Measures a request on `value` in `(field) => field.value`, straight after an edit. */
function afterEdit(field, request) {
  const registry = ts.createDocumentRegistry();
  const editors = new Map();
  return (header, round) => {
    if (!editors.has(header)) editors.set(header, editor(registry));
    const text = `${header}
      interface Field<Value> { value: Value }
      declare const subject: ${kinds.record.type(50, field)};
      transform(subject, (field) => field.value); // Edit ${round}.`;
    const start = cpuTime();
    const shown = request(editors.get(header)(text), text.lastIndexOf('value'));
    if (!shown?.includes('value')) throw new Error(`The editor showed ${shown} after: ${header}`);
    return cpuTime() - start;
  };
}
const hover = (service, at) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(path, at)?.displayParts);
const complete = (service, at) => service.getCompletionsAtPosition(path, at)?.entries.map(({ name }) => name);

/** Measures a check of `(value) => ({ value })`, with every element of the result read. */
const check = (field) => (header) => {
  writeFileSync(
    path,
    `${header}
    interface Field<Value> { value: Value }
    declare const subject: ${kinds.record.type(500, field)};
    const result = transform(subject, (value) => ({ value }));
    ${list(500, (index) => `result.k${index}.value.toString();`)}`,
  );
  return Number(execFileSync(process.execPath, [join(import.meta.dirname, 'check.js'), path]));
};

/** The characters in the error for a misspelt property of three fields. */
function typoLength(header) {
  const service = editor()(`${header}
    transform({ age: { value: 36 }, name: { value: 'Ada' }, agree: { value: true } }, (f) => f.valeu);`);
  const [{ messageText }] = service.getSemanticDiagnostics(path);
  return ts.flattenDiagnosticMessageText(messageText, '\n').length;
}

const inEditor = { warmUp: 15, rounds: 31 };
const inCompiler = { warmUp: 0, rounds: 3 };
const rows = [
  { title: 'hover, 50 distinct fields', measure: afterEdit(wrapped, hover), target: 4, ...inEditor },
  { title: 'completion, 50 distinct fields', measure: afterEdit(wrapped, complete), ...inEditor },
  { title: 'hover, 50 fields of 4 named types', measure: afterEdit(named, hover), ...inEditor },
  { title: 'check, 500 distinct fields', measure: check(distinct), ...inCompiler },
  { title: 'check, 500 distinct fields that share a key', measure: check(wrapped), ...inCompiler },
  { title: 'check, 500 fields of 4 named types', measure: check(named), ...inCompiler },
];

const median = (times) => times.toSorted((left, right) => left - right)[times.length >> 1];

/** Prints the table. */
export function report() {
  mkdirSync(cache, { recursive: true });
  const headers = {
    remeda: "import { mapValues as transform } from 'remeda';",
    'fusion-seq': "import { transform } from 'fusion-seq';",
  };
  const names = Object.keys(headers);
  const lengths = names.map((name) => `${name} ${typoLength(headers[name])}`);
  console.log(`Characters in the error for \`f.valeu\` (target 250): ${lengths.join(', ')}`);
  console.log(`\n| CPU time, ms | ${names.join(' | ')} | Ratio |\n|---|${'--:|'.repeat(names.length)}---|`);
  for (const { title, measure, target, warmUp, rounds } of rows) {
    const times = Object.fromEntries(names.map((name) => [name, []]));
    for (let round = -warmUp; round < rounds; round++) {
      for (const name of names) {
        const time = measure(headers[name], round);
        if (round >= 0) times[name].push(time);
      }
    }
    const ratio = median(times['fusion-seq']) / median(times.remeda);
    const verdict = target ? ` (target ${target}${ratio > target ? ', missed' : ''})` : '';
    const cells = names.map((name) => median(times[name]).toFixed(0));
    console.log(`| ${title} | ${cells.join(' | ')} | ${ratio.toFixed(1)}${verdict} |`);
  }
}
