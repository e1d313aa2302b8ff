// `fusion-seq/model`, as another package and a bundler see it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { install } from './install.js';
import { compile, run, versions, writeFiles } from './tools.js';

/** A package that exports two circles: a model that holds itself, and variants that hold each other. */
const shapes = `
  import { adapt, nested } from 'fusion-seq';
  import { codec, lazy, listOf, mapOf, model, variants } from 'fusion-seq/model';

  export class Chain { constructor(readonly next: Chain | null) {} }
  export const Chains = model(adapt<Chain>()(nested('next', lazy((): typeof Chains => Chains))), ({ next }) => new Chain(next));

  export class Disc { readonly kind = 'disc'; drawn = new Date(0); }
  export class Group { readonly kind = 'group'; children: (Disc | Group)[] = []; named = new Map<string, Disc | Group>(); }
  const Time = codec((date: Date) => date.getTime(), (time: number) => new Date(time));
  const Child = lazy((): typeof Shapes => Shapes);
  export const Groups = model(adapt<Group>()('kind', nested('children', listOf(Child)), nested('named', mapOf(Child))), () => new Group());
  export const Shapes = variants('kind', {
    disc: model(adapt<Disc>()('kind', nested('drawn', Time)), () => new Disc()),
    group: Groups,
  });`;

/** Claims about the exact types, one turn of each circle down. They must hold for the source and for its declarations. */
const claimsAbout = (specifier: string) => `
  import { toPlain } from 'fusion-seq';
  import { fromPlain, type Plain } from 'fusion-seq/model';
  import { type Chain, Chains, type Disc, Group, Groups, Shapes } from '${specifier}';

  declare const console: { log(...values: unknown[]): void };
  type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;
  const exactly = <Claimed>() => <Actual>(actual: Actual, ..._mismatch: Same<Actual, Claimed> extends true ? [] : [never]) => actual;

  const chain = exactly<Chain>()(fromPlain(Chains, { next: { next: null } }));
  exactly<Plain<typeof Chains> | null>()(((plain: Plain<typeof Chains>) => plain.next)(toPlain(Chains(chain))));
  // @ts-expect-error a link holds a link
  void (() => fromPlain(Chains, { next: { next: 1 } }));

  const inner: Plain<typeof Shapes> = { kind: 'group', children: [], named: { sun: { kind: 'disc', drawn: 5 } } };
  const group = exactly<Group>()(fromPlain(Groups, { kind: 'group', children: [inner], named: {} }));
  exactly<Disc | Group>()(fromPlain(Shapes, inner));
  // @ts-expect-error a date is stored as a number
  void (() => fromPlain(Groups, { kind: 'group', children: [{ kind: 'disc', drawn: new Date() }], named: {} }));

  const [child] = toPlain(Groups(group)).children;
  exactly<'disc' | 'group'>()(child.kind);
  if (child.kind === 'group' && child.named.sun.kind === 'disc')
    console.log(group.children[0] instanceof Group, exactly<number>()(child.named.sun.drawn));`;

test.each(versions)(
  'an exported circle has the same types in another package, on TypeScript %s',
  (version) => {
    const project = install('module');
    // The check of the library's own declarations is elsewhere, and would take most of the time.
    const options = { module: 'nodenext', lib: ['es2022'], skipLibCheck: true };
    writeFiles(project, {
      'shapes/index.ts': shapes,
      'shapes/claims.ts': claimsAbout('./index.js'),
      'node_modules/shapes/package.json': JSON.stringify({ type: 'module', exports: './index.js' }),
      'main.ts': claimsAbout('shapes'),
    });
    const emitting = { ...options, declaration: true, rootDir: 'shapes', outDir: 'node_modules/shapes' };
    expect(compile(project, version, ['shapes'], emitting)).toBe('');
    const declarations = readFileSync(join(project, 'node_modules/shapes/index.d.ts'), 'utf8');
    expect(declarations).not.toMatch(/\bany\b|node_modules|\/dist\//);
    expect(compile(project, version, ['main.ts'], options)).toBe('');
    expect(run(project, 'node', 'main.js')).toBe('true 5');
  },
);

test('a program that imports only the core loads nothing of the models', () => {
  const resolveDir = install('module');
  // The inputs are all the files that are reached, before any is shaken out.
  const modelFilesIn = (specifier: string) => {
    const stdin = { contents: `export * from '${specifier}';`, resolveDir };
    const { metafile } = buildSync({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
    return Object.keys(metafile.inputs).filter((path) => path.includes('fusion-seq/dist/model/'));
  };
  expect(modelFilesIn('fusion-seq')).toEqual([]);
  expect(modelFilesIn('fusion-seq/model')).not.toEqual([]);
});
