// An HTTP route: zod checks the body, a model loads it into classes, and an adapter chooses what the answer shows.

import { accessor, adapt, nested, toPlain } from 'fusion-seq';
import { fromPlain, isoDate, listOf, model } from 'fusion-seq/model';
import { Hono } from 'hono';
import { z } from 'zod';

const prices = { tea: 450, jam: 300 };

class Line {
  constructor(
    readonly sku: keyof typeof prices,
    readonly count: number,
  ) {}
  cents() {
    return prices[this.sku] * this.count;
  }
}
class Order {
  lines: Line[] = [];
  isPaid = false;
  fraudScore = 0;
  constructor(readonly due: Date) {}
  cents() {
    return this.lines.reduce((sum, line) => sum + line.cents(), 0);
  }
}

const Item = model(adapt<Line>()('sku', 'count'), ({ sku, count }) => new Line(sku, count), { id: 'sku' });

// What a client may set, and what it may see.
const NewOrder = model(
  adapt<Order>()(nested('due', isoDate), nested('lines', listOf(Item))),
  ({ due }) => new Order(due),
);
const OrderDto = adapt<Order>()(
  nested('due', isoDate),
  'isPaid',
  accessor('cents', (order) => order.cents()),
);

// The compiler checks that what this gives suits `NewOrder`. The model would refuse a repeated id too, by throwing.
const Body = z.object({
  due: z.iso.date(),
  lines: z
    .array(z.object({ sku: z.enum(['tea', 'jam']), count: z.int().positive() }))
    .refine((lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length),
});

const app = new Hono().post('/orders', async (context) => {
  const body = Body.safeParse(await context.req.json().catch(() => undefined));
  if (!body.success)
    return context.json({ invalid: body.error.issues.map(({ path }) => path.join('.')) }, 400);
  const order = fromPlain(NewOrder, body.data);
  return context.json(toPlain(OrderDto(order)), 201);
});

async function post(body: object) {
  const response = await app.request('/orders', { method: 'POST', body: JSON.stringify(body) });
  console.log(response.status, await response.text());
}

const tea = { sku: 'tea', count: 2 };
await post({ due: '2031-01-02', lines: [tea, { sku: 'jam', count: 1 }], isPaid: true });
await post({ due: 'soon', lines: [{ sku: 'tea', count: 0 }] });
await post({ due: '2031-01-02', lines: [tea, tea] });

// Prints:
// 201 {"due":"2031-01-02T00:00:00.000Z","isPaid":false,"cents":1200}
// 400 {"invalid":["due","lines.0.count"]}
// 400 {"invalid":["lines"]}
