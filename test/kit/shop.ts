// A small domain with its models: values, entities, codecs, variants, a circle, and parents that are linked in a setter.

import * as models from 'fusion-seq/model';
import { js } from './kinds.js';

/** `fusion-seq/model` as a JavaScript caller sees it. */
export const jm = models as any;

export class Money {
  constructor(readonly cents: bigint) {}
  double() {
    return new Money(this.cents * 2n);
  }
}
export class Line {
  #count = 1;
  selected = false;
  note?: string;
  constructor(
    readonly sku: string,
    public price: Money,
  ) {}
  get count() {
    return this.#count;
  }
  set count(count) {
    if (count < 1) throw new RangeError('count must be positive');
    this.#count = count;
  }
  print() {}
}
export class Order {
  readonly #placed: Date;
  lines: Line[] = [];
  tags: string[] = [];
  constructor(placed: Date) {
    this.#placed = placed;
  }
  get placed() {
    return this.#placed;
  }
  ship() {}
}

export const Iso = jm.codec(
  (date: Date) => date.toISOString(),
  (text: string) => new Date(text),
);
export const Big = jm.codec(String, BigInt);
export const Cash = jm.model(js.adapt()(js.nested('cents', Big)), ({ cents }: any) => new Money(cents));
export const Item = jm.model(
  js.adapt()('sku', 'count', 'note', js.nested('price', Cash)),
  ({ sku, price }: any) => new Line(sku, price),
  { id: 'sku' },
);
export const Sale = jm.model(
  js.adapt()(js.nested('placed', Iso), js.nested('lines', jm.listOf(Item)), 'tags'),
  ({ placed }: any) => new Order(placed),
);

export const line = (sku: string, count = 1, cents = '5') => ({
  sku,
  count,
  note: undefined,
  price: { cents },
});
export const sale = (...lines: object[]) => ({ placed: '2031-01-02T00:00:00.000Z', lines, tags: ['new'] });
export const orderOf = (...lines: object[]): Order => jm.fromPlain(Sale, sale(...lines));

export class Vector {
  x = 0;
  length() {
    return Math.abs(this.x);
  }
}
export class Disc {
  readonly kind = 'disc';
  parent: Group | null = null;
  readonly position = new Vector();
  constructor(public name: string) {}
  draw() {}
}
export class Group {
  readonly kind = 'group';
  parent: Group | null = null;
  readonly #children: (Disc | Group)[] = [];
  constructor(public name: string) {}
  get children() {
    return this.#children;
  }
  /** As scene graphs do, it empties the array that it has, and may refuse a child half way. */
  set children(all) {
    for (const child of this.#children.splice(0)) child.parent = null;
    for (const child of all) {
      if (child.name === 'refused') throw new SyntaxError('not that one');
      this.#children.push(Object.assign(child, { parent: this }));
    }
  }
  draw() {}
}

const Discs = jm.model(
  js.adapt()('kind', 'name', js.nested('position', js.adapt()('x'))),
  ({ name }: any) => new Disc(name),
  { id: 'name' },
);
export const Groups = jm.model(
  js.adapt()('kind', 'name', js.nested('children', jm.listOf(jm.lazy(() => Shapes)))),
  ({ name }: any) => new Group(name),
  { id: 'name' },
);
export const Shapes: any = jm.variants('kind', { disc: Discs, group: Groups });

export const disc = (name: string, x = 0) => ({ kind: 'disc', name, position: { x } });
export const group = (name: string, ...children: object[]) => ({ kind: 'group', name, children });

/** Checks that two lists hold the very same objects. */
export const areSame = (left: readonly unknown[], right: readonly unknown[]) =>
  left.length === right.length && left.every((item, index) => item === right[index]);
