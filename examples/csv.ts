// CSV rows, split by csv-parse and typed by `readFields`. Give it a file's path, or it reads a sample.

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readFields } from 'fusion-seq';
import { decoded } from './shared/decoded.js';

const sample = 'Item,Price,Sold,Gift\r\n"Tea, green",4.50,2024-05-01,Yes\r\nCafé,12,2024-05-02,\r\n';

/**
 * Cents may follow a point or a comma. Three digits there are refused: `2.400` is 2.4 in London and 2400 in Berlin.
 * `Number` would take that, and `NaN` too.
 */
function amount(text: string): number {
  if (!/^[+-]?\d{1,13}([.,]\d\d?)?$/.test(text))
    throw new Error(
      'expected an amount with at most two decimals, any + or - first, and no grouping, exponent or currency',
    );
  return Number(text.replace(',', '.'));
}

// `String` would take an empty cell. For any other reader that is an error, unless the column has a default.
const readers = { item: (text: string) => text, price: amount, sold: Date, gift: Boolean };
const defaults = { gift: false };
const known = Object.keys(readers);
const required = known.filter((name) => !(name in defaults));

const nameOf = (cell: string) => cell.replaceAll('"', '').trim().toLowerCase();

/** The first line that names the required columns, and its delimiter. A title or a `sep=` line may stand above it. */
function findHeader(lines: string[]) {
  for (const [index, line] of lines.entries())
    for (const delimiter of [',', ';', '\t', '|']) {
      const names = line.split(delimiter).map(nameOf);
      if (required.every((name) => names.includes(name))) return { index, delimiter };
    }
  throw new Error(`there is no header row with the columns ${required.join(', ')}; check their spelling`);
}

function columnsOf(header: string[]): string[] {
  const names = header.map(nameOf);
  const twice = known.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice) throw new Error(`the header has the column '${twice}' twice`);
  // An unknown column is passed over, unless it could be an optional one, misspelt.
  const missing = known.find((name) => !names.includes(name));
  const unknown = names.find((name) => name && !known.includes(name));
  if (missing && unknown)
    throw new Error(
      `the header has '${unknown}' but no '${missing}'; rename that column, or add an empty '${missing}'`,
    );
  return names;
}

function sales(text: string) {
  const lines = text.split(/\r\n?|\n/);
  const { index, delimiter } = findHeader(lines);
  // The lines above the header are blanked, so that the line numbers in messages stay true.
  const rows = parse<{ record: object; info: { lines: number } }, object>(
    lines.fill('', 0, index).join('\n'),
    {
      delimiter,
      columns: columnsOf,
      skip_records_with_empty_values: true,
      skip_empty_lines: true,
      trim: true,
      info: true,
    },
  );
  return rows.map(({ record, info }) => {
    try {
      return readFields(record, readers, defaults);
    } catch (cause) {
      throw new Error(`line ${info.lines}: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  });
}

const [file] = process.argv.slice(2);
try {
  for (const { item, price, sold, gift } of sales(file ? decoded(readFileSync(file)) : sample))
    console.log(item, price.toFixed(2), sold.toISOString(), gift);
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}

// Prints:
// Tea, green 4.50 2024-05-01T00:00:00.000Z true
// Café 12.00 2024-05-02T00:00:00.000Z false
