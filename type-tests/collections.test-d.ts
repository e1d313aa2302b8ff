// Collections, references and the built-in codecs.

import { adapt, asIs, assign, nested, toPlain } from 'fusion-seq';
import {
  bigintText,
  fromPlain,
  isoDate,
  lazy,
  listOf,
  mapOf,
  model,
  type Plain,
  recordOf,
  reference,
  setOf,
  variants,
} from 'fusion-seq/model';
import { expectType } from 'tsd';

export declare class Person {
  readonly id: bigint;
  boss: Person | null;
  greet(): void;
}
export declare class Firm {
  staff: Set<Person>;
  tags: ReadonlySet<'a' | 'b'>;
  hours: Map<string, number>;
  rooms: Map<1 | 2, string[]>;
  sales: ReadonlyMap<Date, bigint | null>;
  pay: Map<Person, number>;
  chief?: Person;
}
declare const firm: Firm;
export const People = model(
  adapt<Person>()(nested('id', bigintText), nested('boss', reference(lazy((): typeof People => People)))),
  () => new Person(),
  { id: 'id' },
);
export const Firms = model(
  adapt<Firm>()(
    nested('staff', setOf(People)),
    nested('tags', setOf()),
    nested('hours', mapOf()),
    nested('rooms', mapOf({ key: Number })),
    nested('sales', mapOf(bigintText, { key: isoDate })),
    nested('pay', mapOf({ key: reference(People) })),
    nested('chief', reference(People)),
  ),
  (values) => {
    expectType<Person | undefined>(values.chief);
    return new Firm();
  },
);

type Row = { id: string; boss: string | null };
expectType<{
  staff: Row[];
  tags: ('a' | 'b')[];
  hours: { [name: string]: number };
  rooms: [1 | 2, string[]][];
  sales: [string, string | null][];
  pay: [string, number][];
  chief?: string | undefined;
}>(null as unknown as Plain<typeof Firms>);
export const saved = toPlain(Firms(firm));
expectType<Firm>(fromPlain(Firms, saved));
assign(Firms(firm), { tags: ['a'] as const, sales: [['2031-01-02', null]] as const, chief: '1' });
// @ts-expect-error a Set is written as an array
assign(Firms(firm), { tags: new Set(['a' as const]) });
// @ts-expect-error a reference is written as an id
assign(Firms(firm), { chief: new Person() });

// A collection at the top.
expectType<Person[]>(fromPlain(listOf(People), saved.staff));
expectType<Set<Person>>(fromPlain(setOf(lazy(() => People)), saved.staff));
expectType<Record<string, Date[]>>(fromPlain(recordOf(listOf(isoDate)), { a: ['2031-01-02'] }));
expectType<Map<string, bigint>>(fromPlain(mapOf(bigintText), { a: '1' }));
expectType<Map<Date, unknown>>(fromPlain(mapOf({ key: isoDate }), [['2031-01-02', 1]]));
expectType<Map<number, Person>>(fromPlain(mapOf(People, { key: Number }), []));
expectType<Set<unknown>>(fromPlain(setOf(), [1]));
// @ts-expect-error the items are rows
fromPlain(listOf(People), ['1']);
// @ts-expect-error the keys are numbers
fromPlain(mapOf({ key: Number }), [['1', 1]]);
// @ts-expect-error a codec alone is no graph
fromPlain(isoDate, '2031-01-02');
export const loadAll = <Child extends typeof People>(child: Child) => fromPlain(listOf(child), []);

// A declaration that could not work is refused.
// @ts-expect-error it holds no Set
adapt<Firm>()(nested('hours', setOf()));
// @ts-expect-error it holds no array
adapt<Firm>()(nested('staff', listOf(People)));
// @ts-expect-error the keys are numbers
adapt<Firm>()(nested('rooms', mapOf({ key: String })));
// @ts-expect-error the keys are dates
adapt<Firm>()(nested('sales', mapOf(bigintText, { key: bigintText })));
// @ts-expect-error a key must have a plain form
mapOf({ key: asIs });
// @ts-expect-error it points at something else
adapt<Firm>()(nested('hours', reference(People)));
// @ts-expect-error it holds no Date
adapt<Person>()(nested('id', isoDate));

type Dog = { kind: 'dog'; name: string };
type Fish = { kind: 'fish'; tank: number };
const Dogs = model(adapt<Dog>()('kind', 'name'), (dog) => dog, { id: 'name' });
const Tank = adapt<Fish>()('kind', 'tank');
const Pets = variants('kind', { dog: Dogs, fish: model(Tank, (fish) => fish, { id: 'tank' }) });
declare const home: { pet: Dog | Fish };
expectType<{ pet: string | number }>(toPlain(adapt<typeof home>()(nested('pet', reference(Pets)))(home)));
// @ts-expect-error one of the variants has no id
reference(variants('kind', { dog: Dogs, fish: model(Tank, (fish) => fish) }));
