// Numbers are read and written inline where that pays. Calls would do the same, but V8 inlines only so many.

import type { Codec, NumberName } from '../codec.js';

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
export function readSource({ number }: Codec, name: string, place: string, hasView: boolean): string {
  return hasView && number
    ? `view.get${number.name}(${place},${number.little})`
    : `${name}.read(bytes,${place})`;
}
