// Another library's generic types keep their names once they are listed in `Wrappers`.

import { transform } from 'fusion-seq';
import { expectType } from 'tsd';
import { z } from 'zod';

declare class Signal<Held> {
  private current;
  constructor(initial: Held);
  value: Held;
}

declare module 'fusion-seq' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- every declaration of an interface lists all its parameters
  interface Wrappers<First, Second, Third> {
    Signal: Signal<First>;
    ZodArray: [First] extends [z.core.SomeType] ? z.ZodArray<First> : never;
  }
}

expectType<{ id: Signal<number>; tag: Signal<string> }>(
  transform({ id: 1, tag: 'a' }, (value) => new Signal(value)),
);
const lists = transform({ id: z.number(), tag: z.string() }, (schema) => z.array(schema));
expectType<number[]>(lists.id.parse([]));
