// CSV rows, split by csv-parse and typed by `readFields`. Give it a file's path, or it reads a sample.

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { readFields } from 'fusion-seq';
import { decoded } from './shared/decoded.js';

const sample = 'Item,Price,Sold,Gift\r\n"Tea, green",4.50,2024-05-01,Yes\r\nCafé,12,2024-05-02,\r\n';
const readers = { item: String, price: Number, sold: Date, gift: Boolean };

function sales(text: string) {
  const rows = parse<{ record: object; info: { lines: number } }, object>(text, {
    // Spreadsheets choose the delimiter by language. The header shows which it is.
    delimiter: /[,;\t]/.exec(text)?.[0] ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    columns: (header) => header.map((name) => name.trim().toLowerCase()),
    skip_records_with_empty_values: true,
    skip_empty_lines: true,
    trim: true,
    info: true,
  });
  return rows.map(({ record, info }) => {
    try {
      return readFields(record, readers, { gift: false });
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
