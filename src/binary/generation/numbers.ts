// Source text that reads and writes a number inline. Calling the number's codec gives the same result, but V8 inlines
// only so many calls into one function. A `place` is the text of an expression for the offset, such as `at+4`.

import type { Codec, NumberFormat } from '../codec/codec.js';

/** The number's name in the methods of `DataView`, such as `Uint16`. */
function nameOf({ kind, size }: NumberFormat): string {
  return { unsigned: 'Uint', signed: 'Int', float: 'Float' }[kind] + 8 * size;
}

/**
 * Shifts to append to an expression, which cut it to the integer's size and extend the sign: `<<24>>24` for an `i8`.
 */
function lowBytes({ kind, size }: NumberFormat): string {
  const unusedBits = 32 - 8 * size;
  return `<<${unusedBits}${kind === 'signed' ? '>>' : '>>>'}${unusedBits}`;
}

/**
 * A condition under which the variable is sure to fit. Any other value goes to the codec, which accepts it or says why
 * not.
 */
export function fitsSource(number: NumberFormat, variable: string): string {
  const isNumber = `typeof ${variable}==='number'`;
  if (number.kind !== 'float') return `${isNumber}&&${variable}${lowBytes(number)}===${variable}`;
  return number.size === 8 ? isNumber : `${isNumber}&&${variable}<3e38&&${variable}>-3e38`;
}

/** A statement that writes a variable to `output`. `name` is the variable that holds the codec. */
export function writeSource({ number }: Codec, name: string, place: string, variable: string): string {
  const call = `${name}.write(output,${place},${variable})`;
  if (!number) return call;
  const store = `output.view.set${nameOf(number)}(${place},${variable},${number.little})`;
  const mayRound = number.kind === 'float' && number.size === 4;
  const countRounding = mayRound ? `;if(Math.fround(${variable})!==${variable})output.inexact++` : '';
  return `if(${fitsSource(number, variable)}){${store}${countRounding}}else ${call}`;
}

/** An expression that reads a value: from `view` if `hasView` is set, and otherwise from `bytes`. */
export function readSource({ number }: Codec, name: string, place: string, hasView: boolean): string {
  if (!number) return `${name}.read(bytes,${place})`;
  const { kind, size, little } = number;
  if (hasView) return `view.get${nameOf(number)}(${place},${little})`;
  const load = (start: string, count: number): string =>
    `(${byteOrder(start, count, little)
      .map(([byte, shift]) => `${byte}<<${shift}`)
      .join('|')})`;
  if (kind !== 'float') return load(place, size) + lowBytes(number);
  const loads = wordOrder(number, place).map(
    ([start, word]) => `scratch.setInt32(${word},${load(start, 4)},true)`,
  );
  return `(${loads.join()},scratch.get${nameOf(number)}(0,true))`;
}

/** Statements that store a variable, already known to fit, straight into `bytes`. They may overwrite the variable. */
export function storeSource(number: NumberFormat, place: string, variable: string): string {
  const store = (start: string, count: number): string =>
    byteOrder(start, count, number.little)
      .map(([byte, shift]) => `${byte}=${variable}>>${shift};`)
      .join('');
  if (number.kind !== 'float') return store(place, number.size);
  const stores = wordOrder(number, place).map(
    ([start, word]) => `${variable}=scratch.getInt32(${word},true);${store(start, 4)}`,
  );
  return `scratch.set${nameOf(number)}(0,${variable},true);${stores.join('')}`;
}

/** For each byte of an integer of up to four bytes: the expression for that byte, and its shift within the value. */
function byteOrder(place: string, size: number, little: boolean): [place: string, shift: number][] {
  return Array.from({ length: size }, (_, index) => [
    `bytes[${place}+${index}]`,
    8 * (little ? index : size - 1 - index),
  ]);
}

/**
 * A float passes through `scratch` as words of four bytes. For each word: its place in `bytes`, and its offset in
 * `scratch`.
 */
function wordOrder({ size, little }: NumberFormat, place: string): [place: string, word: number][] {
  return (size === 8 ? [0, 4] : [0]).map((word) => [`${place}+${little ? word : size - 4 - word}`, word]);
}
