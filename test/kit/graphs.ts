// Generates a model, and plain data for it. The laws of models, of edits and of generated code all run over these.

import fc from 'fast-check';
import { js } from './kinds.js';
import { jm } from './shop.js';

/** A child for `nested`, and the arbitrary of its plain forms. */
export interface Part {
  child: any;
  plain: fc.Arbitrary<any>;
}

/** Each generated class extends this. Its method makes it opaque, and no model lists `hidden`. */
export class Entity {
  hidden = 'hidden';
  act() {}
}

/** A setter refuses this value. */
export const refusedValue = 13;

const leaf = fc.oneof(
  fc.nat(3),
  fc.constantFrom('a', 'b', null, true),
  fc.array(fc.nat(2), { maxLength: 2 }),
  fc.nat(2).map((n) => ({ n })),
);
const Time = jm.codec(
  (date: Date) => date.getTime(),
  (time: number) => new Date(time),
);
const codec: Part = { child: Time, plain: fc.nat(3) };

type Style = 'property' | 'setter' | 'methods' | 'argument';
interface Field {
  style: Style;
  part: Part | undefined;
}

/** A class with a member in the given style for each field, and its model. */
function classOf(fields: Field[], isEntity: boolean, tag?: string): Part {
  const state = new WeakMap<object, Record<string, unknown>>();
  const keys = fields.map((_, index) => ['a', 'b', 'c'][index]);
  class Generated extends Entity {
    kind = tag;
    id: unknown;
    constructor(values: any) {
      super();
      state.set(this, {});
      keys.forEach((key, index) => fields[index].style === 'argument' && ((this as any)[key] = values[key]));
    }
  }
  const members = fields.map(({ style, part }, index) => {
    const key = keys[index];
    function get(this: object) {
      return state.get(this)?.[key];
    }
    function set(this: object, value: unknown) {
      if (value === refusedValue) throw new SyntaxError('refused');
      Object.assign(state.get(this) as object, { [key]: value });
    }
    if (style === 'setter') Object.defineProperty(Generated.prototype, key, { get, set });
    if (style === 'methods')
      Object.assign(Generated.prototype, {
        [`get${key.toUpperCase()}`]: get,
        [`set${key.toUpperCase()}`]: set,
      });
    const member = style === 'methods' ? js.accessor(key) : key;
    return part ? js.nested(member, part.child) : member;
  });
  const heading = { ...(tag && { kind: fc.constant(tag) }), ...(isEntity && { id: fc.nat(4) }) };
  const plains = fields.map(({ part }, index) => [
    keys[index],
    part ? fc.option(part.plain, { freq: 8 }) : leaf,
  ]);
  return {
    child: jm.model(
      js.adapt()(...Object.keys(heading), ...members),
      (values: object) => new Generated(values),
      isEntity ? { id: 'id' } : {},
    ),
    plain: fc.record({ ...heading, ...Object.fromEntries(plains) }, { noNullPrototype: true }),
  };
}

const itemsOf = ({ plain }: Part) => {
  let anonymous = 0;
  return fc.uniqueArray(plain, { maxLength: 3, selector: (item) => item.id ?? `#${anonymous++}` });
};
/** An entity always stands under the same key, so that a merge never gives it two. */
const keyed = (part: Part) =>
  itemsOf(part).map((items) =>
    Object.fromEntries(
      items.map((item, index) => [['x', '__proto__', 'y', 'z', 'w'][item.id ?? index], item]),
    ),
  );

const { model } = fc.letrec<{ model: Part; single: Part; part: Part; fields: Field[] }>((tie) => ({
  fields: fc.array(
    fc.record({
      style: fc.constantFrom<Style>('property', 'setter', 'methods', 'argument'),
      part: fc.option(tie('part'), { nil: undefined, freq: 3, maxDepth: 3, depthIdentifier: 'part' }),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  model: fc.tuple(tie('fields'), fc.boolean()).map(([fields, isEntity]) => classOf(fields, isEntity)),
  single: fc.oneof(
    tie('model'),
    fc.constant(codec),
    tie('model').map(({ child, plain }) => ({ child: jm.lazy(() => child), plain })),
    fc.tuple(tie('fields'), tie('fields'), fc.boolean()).map(([first, second, isEntity]) => {
      const [one, two] = [classOf(first, isEntity, 'one'), classOf(second, isEntity, 'two')];
      return {
        child: jm.variants('kind', { one: one.child, two: two.child }),
        plain: fc.oneof(one.plain, two.plain),
      };
    }),
  ),
  part: fc.oneof(
    tie('single'),
    tie('single').map((item) => ({ child: jm.listOf(item.child), plain: itemsOf(item) })),
    tie('single').map((item) => ({ child: jm.mapOf(item.child), plain: keyed(item) })),
    tie('single').map((item) => ({ child: jm.recordOf(item.child), plain: keyed(item) })),
  ),
}));

/** A model, and two plain forms of it. */
export const modelled = model.chain(({ child, plain }) => fc.tuple(fc.constant(child), plain, plain));

/** Every object in a plain form, or in a graph of generated classes. */
export function objectsIn(root: unknown) {
  const found = new Set<any>([root]);
  for (const object of found) {
    const hidden =
      object instanceof Entity
        ? ['a', 'b', 'c'].map((key) => (object as any)[`get${key.toUpperCase()}`]?.() ?? (object as any)[key])
        : [];
    for (const inner of [...hidden, ...(object instanceof Map ? object.values() : Object.values(object))])
      if (typeof inner === 'object' && inner) found.add(inner);
  }
  return [...found];
}
