// Prints the CPU time, in milliseconds, of checking the file that is its argument. Each measurement gets a process
// of its own, because `tsc` also starts cold.

import ts from 'typescript';
import { cpuTime, options } from './sources.js';

const path = process.argv[2];
const host = ts.createCompilerHost(options);
const program = ts.createProgram([path], options, host);
program.getTypeChecker(); // Parsing and binding are not measured.

const start = cpuTime();
const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
if (errors.length) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
console.log(cpuTime() - start);
