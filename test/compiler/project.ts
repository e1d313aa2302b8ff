// Compiles and runs programs against the built package, as a user's project would.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { runnable } from '../../scripts/entry-points.js';

export const root = join(import.meta.dirname, '../..');
export const read = (path: string) => readFileSync(join(root, path), 'utf8');
export const filesIn = (folder: string, ending: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

export function save(name: string, source: string) {
  const path = join(root, '.cache', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, source);
  return path;
}

/** Lets the services share the files that they have parsed. A path must therefore keep its text. */
const registry = ts.createDocumentRegistry();

export function serviceFor(paths: string[], options: ts.CompilerOptions = {}) {
  const host: ts.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => paths,
    getScriptVersion: () => '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      ...options,
    }),
  };
  return ts.createLanguageService(host, registry);
}

export function errorsIn(service: ts.LanguageService, path: string) {
  return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
    ({ start = 0, messageText, file }) => ({
      line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      start,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }),
  );
}

const program = serviceFor(
  runnable.map(({ types }) => join(root, types)),
  { types: [] },
).getProgram() as ts.Program;

/** Every export of every entry point that has code. */
export const exported = runnable.flatMap(({ specifier: from, types: path }) => {
  const types = program.getTypeChecker();
  const module = types.getSymbolAtLocation(program.getSourceFile(join(root, path)) as ts.Node) as ts.Symbol;
  return types.getExportsOfModule(module).map((alias) => {
    const symbol = types.getAliasedSymbol(alias);
    return {
      from,
      name: alias.name,
      isType: !(symbol.flags & ts.SymbolFlags.Value),
      isFunction: !!(symbol.flags & ts.SymbolFlags.Function),
      summary: ts.displayPartsToString(symbol.getDocumentationComment(types)),
      tags: symbol.getJsDocTags(types).map((tag) => tag.name),
    };
  });
});

/** The source, after imports of the exports that it mentions and does not declare. */
export function withImports(source: string, taken: string[] = []) {
  const isUsed = (name: string) =>
    new RegExp(`\\b${name}\\b`).test(source) &&
    !new RegExp(`(const|let|class|interface|type|function) ${name}\\b`).test(source);
  const imports = exported
    .filter(({ name }) => isUsed(name) && !taken.includes(name))
    .map(({ from, name, isType }) => `import ${isType ? 'type ' : ''}{ ${name} } from '${from}';`);
  return `${imports.join(' ')}\n${source}`;
}
