// What is made from an instance of `defineStruct`. Its type may be that of a plain object, so it is a struct whose fields
// are also its own properties.

import type { HotKeys } from '../../codegen/hot-shape.js';
import type { Template } from '../../codegen/template.js';
import { asSequence, type View } from '../../protocol/view.js';
import { Derived } from '../../protocol/views/derived.js';
import { RecordView } from '../../protocol/views/stored.js';
import { define, type Name, type Properties } from '../../support/properties.js';

class Instance {
  /** The keys, in order. A proxy cannot reach them, and goes by the properties. */
  readonly #keys: readonly Name[];

  constructor(keys: readonly Name[]) {
    this.#keys = keys;
  }

  [asSequence](): View {
    const keys: HotKeys = #keys in this ? this.#keys : Object.keys(this);
    const shape = keys.$shape?.();
    if (shape) return shape.create(this);
    const view = new RecordView(this, keys);
    const locate = (index: number): [View, number] => [view, index];
    return new Derived('instance', keys, keys.length, view.$get.bind(view), view.$set.bind(view), locate);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return (this[asSequence]() as Derived)[Symbol.iterator]();
  }
}

const instanceTemplate: Template = (each) =>
  `a=>{const b=new Instance(keys);${each((index) => `b[k${index}]=a[${index}]`)};return b}`;

export function makeInstance(keys: HotKeys, values: unknown[]): object {
  const shape = keys.$shape?.();
  const run =
    shape?.compiled?.$instance ??
    (keys.some((key) => key in Instance.prototype)
      ? undefined
      : shape?.specialise('$instance', instanceTemplate, { Instance }));
  if (run) return run(values) as object;
  const instance = new Instance(keys);
  keys.forEach((key, index) => {
    // Assigning is much faster, but would run an inherited setter such as that of `__proto__`.
    if (key in Instance.prototype) define(instance, key, values[index]);
    else (instance as Instance & Properties)[key] = values[index];
  });
  return instance;
}
