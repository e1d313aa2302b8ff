// Numbers are read and written inline where that pays. Calls would do the same, but V8 inlines only so many.

import type { Codec, NumberName, Placed } from '../codec/codec.js';

/** When a number `v` is sure to fit. Any other goes to the codec, which accepts it or says why not. */
const fits: Record<NumberName, string> = {
  Uint8: '(v&255)===v',
  Int8: 'v<<24>>24===v',
  Uint16: '(v&65535)===v',
  Int16: 'v<<16>>16===v',
  Uint32: 'v>>>0===v',
  Int32: '(v|0)===v',
  Float32: 'v<3e38&&v>-3e38',
  Float64: 'true',
};

/** A statement that writes `value`, given the codec's name in the generated code. */
export function writeSource({ number }: Codec, name: string, place: string, value: string): string {
  if (!number) return `${name}.write(output,${place},${value})`;
  return `{const v=${value};if(typeof v==='number'&&${fits[number.name]})output.view.set${number.name}(${place},v,${number.little});else ${name}.write(output,${place},v)}`;
}

/** An expression that reads a value, from `view` if there is one. */
export function readSource({ number, size }: Codec, name: string, place: string, hasView: boolean): string {
  if (!number) return `${name}.read(bytes,${place})`;
  const { name: type, little } = number;
  if (hasView) return `view.get${type}(${place},${little})`;
  if (type.startsWith('Float')) {
    const loads = words(size).map(
      (word) =>
        `cell.setInt32(${word},${loadSource(`${place}+${little ? word : size - 4 - word}`, 4, little)},true)`,
    );
    return `(${loads.join()},cell.get${type}(0,true))`;
  }
  const spare = 32 - 8 * size;
  return loadSource(place, size, little) + (type.startsWith('Int') ? `<<${spare}>>${spare}` : '>>>0');
}

/** Each byte of an integer of up to four: its place, and how far up the value it lies. */
function byteOrder(place: string, size: number, little: boolean): [place: string, shift: number][] {
  return Array.from({ length: size }, (_, index) => [
    `bytes[${place}+${index}]`,
    8 * (little ? index : size - 1 - index),
  ]);
}

function loadSource(place: string, size: number, little: boolean): string {
  return `(${byteOrder(place, size, little)
    .map(([byte, shift]) => `${byte}<<${shift}`)
    .join('|')})`;
}

function storeSource(place: string, size: number, little: boolean, value: string): string {
  return `{const word=${value};${byteOrder(place, size, little)
    .map(([byte, shift]) => `${byte}=word>>${shift}`)
    .join(';')}}`;
}

/** A float goes through `cell` as words of four bytes. */
function words(size: number): number[] {
  return size === 8 ? [0, 4] : [0];
}

/**
 * A function that writes a layout of plain numbers straight to its place. It reads and checks all of them first,
 * and gives `false`, with nothing written, if one is in doubt. Other layouts get none.
 */
export function directWriteSource(placed: readonly Placed[], size: number): string {
  if (!placed.every(({ codec }) => codec.number)) return 'undefined';
  const padding = new Set(Array(size).keys());
  const checks: string[] = [];
  const stores: string[] = [];
  for (const [index, { codec, offset }] of placed.entries()) {
    const { name, little } = codec.number as NonNullable<Codec['number']>;
    for (let byte = 0; byte < codec.size; byte++) padding.delete(offset + byte);
    checks.push(`const v${index}=v=value[k${index}];if(typeof v!=='number'||!(${fits[name]}))return false`);
    stores.push(
      name.startsWith('Float')
        ? `cell.set${name}(0,v${index},true);${words(codec.size)
            .map((word) =>
              storeSource(
                `at+${offset + (little ? word : codec.size - 4 - word)}`,
                4,
                little,
                `cell.getInt32(${word},true)`,
              ),
            )
            .join('')}`
        : storeSource(`at+${offset}`, codec.size, little, `v${index}`),
    );
  }
  const zeros = [...padding].map((offset) => `bytes[at+${offset}]=0;`).join('');
  return `(bytes,at,value)=>{if(typeof value!=='object'||value===null)return false;let v;${checks.join(';')};${stores.join('')}${zeros}return true}`;
}
