// Fills a struct from a key-value source. Each default says what type its text must be read as.

import { on, overload, parse, update } from 'fusion-seq';

const environment: Record<string, string | undefined> = { PORT: '8080', VERBOSE: 'true', ...process.env };

function setting<Setting>(key: PropertyKey, fallback: Setting, read: (text: string) => Setting): Setting {
  const text = environment[String(key).toUpperCase()];
  return text === undefined ? fallback : read(text);
}

// As readers of `parse`, Number and Boolean are strict.
const fromEnvironment = overload(
  on('string', (fallback, key) => setting<string>(key, fallback, String)),
  on('number', (fallback, key) => setting<number>(key, fallback, (text) => parse(`(${text})`, [Number])[0])),
  on('boolean', (fallback, key) =>
    setting<boolean>(key, fallback, (text) => parse(`(${text})`, [Boolean])[0]),
  ),
);

const config = { address: 'localhost', port: 80, verbose: false };
update(config, fromEnvironment);
console.log(config);

// One bad value leaves all the fields as they were.
environment.ADDRESS = 'example.com';
environment.PORT = 'eighty';
try {
  update(config, fromEnvironment);
} catch {
  console.log('PORT was refused, and the address is still', config.address);
}

// Prints:
// { address: 'localhost', port: 8080, verbose: true }
// PORT was refused, and the address is still localhost
