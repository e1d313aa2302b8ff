import { shown, typeError } from './errors.js';
import { keyAt, type Kind, type Name, objectOf, View } from './view.js';

export type Properties = Record<PropertyKey, unknown>;

/** Elements that lie in plain storage: a record's in its properties, all others in an array. */
export class Stored extends View {
  declare readonly $kind: Kind;
  declare readonly $size: number;
  declare readonly $keys: readonly Name[] | undefined;
  declare readonly $source: Properties;

  constructor(kind: Kind, keys: readonly Name[] | undefined, source: object) {
    super();
    this.$kind = kind;
    this.$size = (keys ?? (source as unknown[])).length;
    this.$keys = keys;
    this.$source = source as Properties;
  }

  $get(index: number): unknown {
    return this.$source[this.$kind === 'record' ? keyAt(this, index) : index];
  }

  $set(index: number, value: unknown, operation: string): void {
    const key = keyAt(this, index);
    if (!Reflect.set(this.$source, this.$kind === 'record' ? key : index, value)) readOnly(operation, key);
  }
}

export function readOnly(operation: string, key: PropertyKey): never {
  return typeError(operation, `${shown(key)} is read-only`);
}

/** A new sequence that owns `values`, with the kind and keys of `model`. */
export function build(model: Pick<View, '$kind' | '$keys'>, values: unknown[]): object {
  const keys = model.$keys;
  if (!keys) return values;
  return model.$kind === 'record' ? objectOf(keys, values) : new Stored('struct', keys, values);
}
