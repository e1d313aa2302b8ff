// Chains are source text. What stands between « and » is TypeScript only, and the rest is JavaScript. In a step, $
// stands for the previous result, $1 for its name, and $0 for the chain's input.

export const asTypeScript = (source: string) => source.replace(/[«»]/g, '');
export const asJavaScript = (source: string) => source.replace(/«.*?»/g, '');

/** A write has the form `(write(…), $0)`. */
export const isWrite = (source: string) => source.startsWith('(');

/** The sequence at hand, so that most calls make sense. */
export interface Now {
  kind: 'tuple' | 'record' | 'struct';
  size: number;
  keys: PropertyKey[];
  elements: unknown[];
  /** Whether every element is a sequence. */
  nested: boolean;
}
export type Step = (now: Now) => string;

/** Declarations that the text may use. `given` and `either` keep the compiler from narrowing by the value. */
export const prelude = {
  given: 'const given = «<T,>»(value«: T»)«: T» => value;',
  either: 'const either = «<A, B>»(used«: A», other«: B»)«: A | B» => used;',
  sym: "const sym = Symbol('sym');",
  Cat: 'class Cat { #cat = 1; meow() {} }',
  Kitten: 'class Kitten extends Cat { #kitten = 1; purr() {} }',
  Point: "class Point { x = 1; «readonly» y = 'a'; }",
  Account: `class Account { «readonly» id = 7; #n = 0; getN() { return this.#n; } setN(n«: number | string») { this.#n = +n; } get tag()«: string | null» { return null; } }`,
  Cell: `class Cell«<T>» {
    #cell = 1; «value: T;»
    constructor(value«: T») { this.value = value; }
    get() { return this.value; }
    map«<U>»(change«: (value: T) => U»)«: Cell<U>» { return new Cell(change(this.value)); }
    pair«<U>»(other«: U»)«: [T, U]» { return [this.value, other]; }
    «read(): T; read(asList: true): T[];» read(asList«?: true») { return asList ? [this.value] : this.value; }
  }`,
  Tagged: "class Tagged«<T>» extends Cell«<T>» { #tagged = 1; tag = 'a'; }",
  held: 'const held = «<T,>»(cell«: { value: T }») => cell.value;',
  flip: "«function flip(value: number): string; function flip(value: string): number;» function flip(value«: unknown»)«: unknown» { return typeof value === 'number' ? 'a' : 1; }",
  boxed: 'const boxed = «<T,>»(value«: T») => ({ value });',
  isText:
    "const isText = «<T,>»(value«: T») => (typeof value === 'string') «as T extends string ? true : string extends T ? boolean : false»;",
  twice:
    "«function twice(value: string): 1; function twice(value: unknown): 1 | 2;» function twice(value«: unknown») { return typeof value === 'string' ? 1 : 2; }",
  visits:
    'function visits«<S extends object>»(sequence«: S») { const all«: unknown[]» = []; forEach(sequence «as object», (v, k) => all.push([v, k])); return all «as Visit<S>[]»; }',
  Id: "«type Id = string & { readonly brand: 'id' };»",
  Wrap: "«interface Wrap extends Fn { output: [this['key'], this['input']] }»",
  Push: "«interface Push extends Fn { state: unknown[]; output: [...this['state'], this['input']] }»",
  Last: "«interface Last extends Fn { output: this['input'] }»",
};
