import { typeError } from '../../support/errors.js';
import { isObject } from '../../support/properties.js';
import { isReader, type Schema } from './field-readers.js';

/** The result of {@link repeated}, given the type of the reader for each text. @category Result types */
export interface Repeated<Reader = unknown> {
  readonly '~repeated': Reader;
}

/**
 * A reader for {@link readFields} that gives all the texts under a key, as an array. If there are none, the array is
 * empty, unless the key has a default.
 * @param reader A function from text, such as `Number`, or a synchronous Standard Schema.
 * @example
 * ```ts
 * const query = new URLSearchParams('tag=a&tag=b');
 * readFields(query, { tag: repeated(String) }); // => { tag: ['a', 'b'] } as { tag: string[] }
 * ```
 * @category Text
 */
export function repeated<Reader extends ((text: string) => unknown) | Schema>(
  reader: Reader,
): Repeated<Reader> {
  if (!isReader(reader))
    typeError('repeated', 'expected a reader for one text: a function such as Number, or a schema');
  return { '~repeated': reader };
}

/** Goes by a property and not by a class, so that a reader from another copy of the package is recognised. */
export function isRepeated(reader: unknown): reader is Repeated {
  return isObject(reader) && '~repeated' in reader;
}
