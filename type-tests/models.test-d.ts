import {
  accessor,
  adapt,
  assign,
  atKey,
  derive,
  diff,
  keyed,
  nested,
  patch,
  setAtKey,
  structOf,
  swap,
  toPlain,
  update,
} from 'fusion-seq';
import {
  codec,
  fromPlain,
  lazy,
  listOf,
  mapOf,
  model,
  type Plain,
  recordOf,
  setOf,
  variants,
} from 'fusion-seq/model';
import { expectType } from 'tsd';

export declare class Money {
  constructor(cents: bigint);
  readonly cents: bigint;
  times(factor: number): Money;
}
export declare class Vector {
  x: number;
  length(): number;
}
export declare class Order {
  constructor(placed: Date);
  get placed(): Date;
  shippedAt: Date | null;
  note?: string;
  total: Money;
  readonly at: Vector;
  parts: (Money | null)[];
  pair: readonly [Money, Money];
  byName: Map<string, Money>;
  bySide: Map<'left' | 'right', Money>;
  bills: Record<string, Money[]>;
  tags: Set<string>;
}
declare const order: Order;

export const Iso = codec(
  (date: Date) => date.toISOString(),
  (text: string) => new Date(text),
);
export const Big = codec((value: bigint) => String(value), BigInt);
export const Cash = model(adapt<Money>()(nested('cents', Big)), ({ cents }) => new Money(cents));
export const Sale = model(
  adapt<Order>()(
    nested('placed', Iso),
    nested(keyed('shipped_at', 'shippedAt'), Iso),
    'note',
    nested('total', Cash),
    nested('at', adapt<Vector>()('x')),
    nested('parts', listOf(Cash)),
    nested('pair', listOf(Cash)),
    nested('byName', mapOf(Cash)),
    nested('bySide', mapOf(Cash)),
    nested('bills', recordOf(listOf(Cash))),
    nested('tags', setOf()),
  ),
  (values) => {
    expectType<Date>(values.placed);
    expectType<Date | null>(values.shipped_at);
    expectType<string | undefined>(values.note);
    expectType<Map<string, Money>>(values.byName);
    // @ts-expect-error a child under an adapter with no model is not given to make
    void values.at;
    return new Order(values.placed);
  },
);

// Both sides are exact.
type Cents = { cents: string };
declare const plain: Plain<typeof Sale>;
expectType<{
  placed: string;
  shipped_at: string | null;
  total: Cents;
  at: { x: number };
  parts: (Cents | null)[];
  pair: [Cents, Cents];
  byName: { [name: string]: Cents };
  bySide: { left?: Cents; right?: Cents };
  bills: { [name: string]: Cents[] };
  tags: string[];
  note?: string | undefined;
}>(plain);
export const saved = toPlain(Sale(order));
expectType<(Cents | null)[]>(saved.parts);
expectType<string | undefined>(saved.note);
expectType<Order>(fromPlain(Sale, saved));
expectType<Vector>(
  fromPlain(
    model(adapt<Vector>()('x'), () => new Vector()),
    { x: 1 },
  ),
);
expectType<string>(atKey(atKey(Sale(order), 'total'), 'cents'));
export const changes = diff(saved, Sale(order));

// Writes take the plain form or the struct, and patch takes a part of a child that is surely there.
assign(Sale(order), { total: { cents: '1' }, shipped_at: null, parts: [atKey(Sale(order), 'total'), null] });
patch(Sale(order), { total: { cents: '1' }, bills: { gas: [] }, at: {} });
const Totals = adapt<Order>()(nested('total', Cash), nested('shippedAt', Iso), nested('byName', mapOf(Cash)));
swap(Totals(order), Totals(order));
update(Totals(order), (value) => value);
patch(Sale(order), { total: {} });
// @ts-expect-error a value in a dictionary may be absent, and cannot be built from a part
patch(Sale(order), { byName: { a: {} } });
// @ts-expect-error the member does not take null
setAtKey(Sale(order), 'total', null);
// @ts-expect-error a decoded value has no setter to go to
setAtKey(Sale(order), 'placed', '2031');
const Point = codec(
  (at: Vector) => ({ x: at.x, y: 0 }),
  () => new Vector(),
);
patch(structOf({ at: new Vector() }, nested('at', Point)), { at: { x: 1 } });

// A declaration that could not work is refused.
// @ts-expect-error an array does not pass through a bare model
adapt<Order>()(nested('parts', Cash));
// @ts-expect-error the member holds no array
adapt<Order>()(nested('total', listOf(Cash)));
// @ts-expect-error a Map is no dictionary
adapt<Order>()(nested('byName', recordOf(Cash)));
// @ts-expect-error the keys are not strings
adapt<{ byId: Map<number, Money> }>()(nested('byId', mapOf(Cash)));
// @ts-expect-error the model builds the base class, and the member needs the subclass
adapt<{ total: Money & { rate: number } }>()(nested('total', Cash));
// @ts-expect-error a model builds its own children
adapt<Order>()(nested('total', Cash, () => new Money(0n)));
// @ts-expect-error an adapter alone cannot build the items
listOf(adapt<Vector>()('x'));
// @ts-expect-error the id is not listed
model(adapt<Vector>()('x'), () => new Vector(), { id: 'length' });
declare class Secret {
  private hidden: number;
  get shown(): number;
}
// @ts-expect-error a plain object cannot stand for a class with private state
model(adapt<{ secret: Secret }>()('secret'), (values) => values);

// @ts-expect-error nor further in
model(adapt<{ all: { secret: Secret }[] }>()('all'), (values) => values);

// Variants narrow by the tag, also where the class calls it a string, and may stand for a base class.
export declare class Node {
  type: string;
  children: Node[];
  add(): void;
}
export declare class Light extends Node {
  power: number;
}
export declare class Group extends Node {
  isGroup: true;
}
export const Lights = model(adapt<Light>()('type', 'power'), () => new Light());
export const Groups = model(
  adapt<Group>()('type', nested('children', listOf(lazy((): typeof Nodes => Nodes)))),
  () => new Group(),
);
export const Nodes = variants('type', { Light: Lights, Group: Groups });
const [child] = toPlain(Groups(new Group())).children;
expectType<'Light' | 'Group'>(child.type);
if (child.type === 'Light') expectType<number>(child.power);
else expectType<'Light' | 'Group'>(child.children[0].type);
expectType<Light | Group>(fromPlain(Nodes, child));
// @ts-expect-error a model does not list the key
variants('power', { Light: Lights, Group: Groups });
// @ts-expect-error the field cannot hold the tag
variants('type', { dog: model(adapt<Vector>()(accessor('type', () => 'cat' as const)), () => new Vector()) });
// @ts-expect-error the variants leave out a member of the union
adapt<{ held: Light | Money }>()(nested('held', variants('type', { Light: Lights })));

// A wrong lazy shows at first use.
const Wrong = model(
  adapt<Order>()(
    nested(
      'total',
      lazy(() => 42),
    ),
    nested(
      'shippedAt',
      lazy(() => Cash),
    ),
  ),
  () => order,
);
declare const wrong: Plain<typeof Wrong>;
expectType<Order>(fromPlain(Wrong, wrong));
expectType<'The function in lazy() must return a model, variants, a codec or a collection of those.'>(
  wrong.total,
);
expectType<'The model in lazy() does not take what this member holds.' | null>(wrong.shippedAt);

// A circle may pass through an adapter with no model.
interface Tree {
  links: { next: Tree | null };
}
const Trees = model(
  adapt<Tree>()(
    nested(
      'links',
      adapt<Tree['links']>()(
        nested(
          'next',
          lazy(() => Trees),
        ),
      ),
    ),
  ),
  () => ({ links: { next: null } }),
);
expectType<Tree>(fromPlain(Trees, { links: { next: { links: { next: null } } } }));

// derive takes the sources.
export const orders = derive(Sale);
expectType<(left: Order, right: Order) => number>(orders.compare);
expectType<typeof saved>(orders.toPlain(order));
expectType<(source: Light | Group) => number>(derive(Nodes).hash);
expectType<{ kind: 'changed'; path: ['x']; before: number; after: number }[]>(
  derive(adapt<Vector>()('x')).diff(new Vector(), new Vector()),
);
// @ts-expect-error a collection has no source of its own
derive(listOf(Cash));
// @ts-expect-error a function that returns a struct has no shape to compile
derive((at: Vector) => structOf(at, 'x'));

// A codec may take more than it gives, as for a read-only collection.
const Members = codec(
  (all: ReadonlySet<string>) => [...all],
  (all: string[]) => new Set(all),
);
declare const club: { members: ReadonlySet<string> };
expectType<{ members: string[] }>(toPlain(adapt<typeof club>()(nested('members', Members))(club)));

const zeroAsNull = (count: number) => count || null;
// @ts-expect-error the null would be stored in a number
codec(zeroAsNull, (count: number | null) => count ?? 0);
