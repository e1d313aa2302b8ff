// The programs that the slow checks start.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
export const tool = (name: string) => join(root, 'node_modules/.bin', name);

export const compilers = {
  '5.6': join(root, 'test/package/compilers/node_modules/typescript-5.6/bin/tsc'),
  '6.0': join(root, 'node_modules/typescript/bin/tsc'),
  '7': join(root, 'test/package/compilers/node_modules/typescript-7/bin/tsc'),
  /** Installed by `npm run test:next`. */
  next: join(root, '.cache/next/node_modules/typescript/bin/tsc'),
};
export type Version = keyof typeof compilers;
/** The compilers that the package supports. */
export const versions: Version[] = ['5.6', '6.0', '7'];

/** Every compiler, with `exactOptionalPropertyTypes` off and on. */
export const settings = versions.flatMap((version) => [false, true].map((exact) => ({ version, exact })));
export type Setting = (typeof settings)[number];

const start = (cwd: string, command: string, args: string[]) =>
  spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });

/** Gives what a command prints, and throws if it fails. */
export function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr, error } = start(cwd, command, args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Compiles a project in strict mode, and gives the errors as the compiler prints them. */
export function compile(folder: string, version: Version, include: string[], options: object) {
  const defaults = { strict: true, target: 'es2022', types: [], skipDefaultLibCheck: true, pretty: false };
  const compilerOptions = { ...defaults, ...options };
  writeFiles(folder, { 'compile.json': JSON.stringify({ compilerOptions, include }) });
  // Each thread of TypeScript 7 works out the library's types for itself.
  const flags = [
    '--project',
    'compile.json',
    ...(['7', 'next'].includes(version) ? ['--singleThreaded'] : []),
  ];
  const { status, stdout, stderr } = start(folder, process.execPath, [compilers[version], ...flags]);
  if (stderr || (status !== 0 && !stdout))
    throw new Error(`TypeScript ${version} crashed:\n${stdout}${stderr}`);
  return stdout;
}
