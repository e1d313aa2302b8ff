// Entities to and from SQLite rows. A `Decimal` and a `bigint` are stored as text, so that no digit is lost.

import { Decimal } from 'decimal.js';
import { adapt, diff, keyed, keysOf, nested, toPlain } from 'fusion-seq';
import { bigintText, codec, fromPlain, isoDate, model } from 'fusion-seq/model';
import initSqlJs from 'sql.js';
import { z } from 'zod';

class Account {
  #balance: Decimal;
  closedAt: Date | null = null;
  constructor(
    readonly id: bigint,
    public owner: string,
    balance: Decimal,
  ) {
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
  deposit(amount: string) {
    this.#balance = this.#balance.plus(amount);
  }
}

const Exact = codec(
  (value: Decimal) => value.toFixed(),
  (text: string) => new Decimal(text),
);
const Row = model(
  adapt<Account>()(
    nested('id', bigintText),
    'owner',
    nested('balance', Exact),
    nested(keyed('closed_at', 'closedAt'), isoDate),
  ),
  ({ id, owner, balance }) => new Account(id, owner, balance),
);

// The driver does not know the types of the columns, so a schema checks each row.
const StoredRow = z.object({
  id: z.string(),
  owner: z.string(),
  balance: z.string(),
  closed_at: z.string().nullable(),
});

const { Database } = await initSqlJs();
const db = new Database();
db.run('CREATE TABLE accounts (id TEXT PRIMARY KEY, owner TEXT, balance TEXT, closed_at TEXT)');

// The names of the columns come from the model, and the values are bound.
function insert(account: Account) {
  const row = toPlain(Row(account));
  const columns = keysOf(row);
  db.run(
    `INSERT INTO accounts (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
    columns.map((column) => row[column]),
  );
}

function find(id: bigint): Account {
  const query = db.prepare('SELECT * FROM accounts WHERE id = ?', [String(id)]);
  const row = query.step() ? query.getAsObject() : undefined;
  query.free();
  if (!row) throw new RangeError(`There is no account ${id}`);
  return fromPlain(Row, StoredRow.parse(row));
}

/** Loads an account, and stores the columns that `edit` changes. */
function update(id: bigint, edit: (account: Account) => void) {
  const account = find(id);
  const before = toPlain(Row(account));
  edit(account);
  const changes = diff(before, Row(account));
  if (!changes.length) return;
  const sql = `UPDATE accounts SET ${changes.map(({ path }) => `${path[0]} = ?`).join(', ')} WHERE id = ?`;
  console.log(sql);
  db.run(sql, [...changes.map(({ after }) => after), before.id]);
}

const id = 2n ** 53n + 1n;
insert(new Account(id, 'Ada', new Decimal('0.1')));
update(id, (account) => account.deposit('0.2'));
update(id, (account) => (account.closedAt = new Date('2031-01-02')));

const account = find(id);
console.log(account.id, account.balance.toFixed(20), account.closedAt);

// Prints:
// UPDATE accounts SET balance = ? WHERE id = ?
// UPDATE accounts SET closed_at = ? WHERE id = ?
// 9007199254740993n 0.30000000000000000000 2031-01-02T00:00:00.000Z
