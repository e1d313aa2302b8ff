import { shown, typeError } from './errors.js';
import { type Properties, readOnly } from './stored.js';
import { type Name, View } from './view.js';

/** How one field is reached: a property, or a getter and setter that are each a function or a method's name. */
export interface Route {
  readonly key: PropertyKey;
  readonly property?: PropertyKey;
  readonly get?: PropertyKey | ((source: Properties) => unknown);
  readonly set?: PropertyKey | ((source: Properties, value: unknown) => unknown) | undefined;
}

/** What all the structs of one adapter share. */
export interface Shape {
  readonly keys: readonly Name[];
  readonly routes: readonly Route[];
}

/**
 * `deepStrictEqual` cannot see through getters, so it would pass two views of objects that differ only in
 * `#private` state. Each view therefore holds a function of its own, which equals no other and which V8 can
 * optimise away with the view. It is under a symbol, which `toEqual` skips.
 */
export const identity = /* @__PURE__ */ Symbol();

/** A struct that reads and writes the object it was made from. */
export class Adapted extends View {
  declare readonly $shape: Shape;
  declare readonly $source: Properties;
  declare readonly [identity]: unknown;

  constructor(shape: Shape, source: object) {
    super();
    this.$shape = shape;
    this.$source = source as Properties;
    this[identity] = () => {};
  }

  get $kind(): 'struct' {
    return 'struct';
  }

  get $keys(): readonly Name[] {
    return this.$shape.keys;
  }

  get $size(): number {
    return this.$shape.keys.length;
  }

  $get(index: number): unknown {
    const source = this.$source;
    const { key, property, get } = this.$shape.routes[index];
    if (get === undefined) return source[property as PropertyKey];
    return typeof get === 'function' ? get(source) : callGetter(source, source[get], key);
  }

  $set(index: number, value: unknown, operation: string): void {
    const source = this.$source;
    const { key, property, set } = this.$shape.routes[index];
    if (typeof set === 'function') set(source, value);
    else if (set !== undefined && typeof source[set] === 'function')
      (source[set] as (value: unknown) => void)(value);
    else if (property === undefined || !Reflect.set(source, property, value)) readOnly(operation, key);
  }
}

export function callGetter(source: object, method: unknown, key: PropertyKey): unknown {
  return typeof method === 'function'
    ? method.call(source)
    : typeError('accessor', `${shown(key)} has no getter`);
}
