// `encode` takes a typed array in place of an array, at any depth. The `write` of a `convert` must get a real array
// where its type says so, and a typed array where its type says that. Types are gone at run time, but `read` gives the
// same type as `write` takes, so a value from `read` shows which is meant. The same goes for a struct in place of a
// record.

import { asSequence } from '../../index.js';
import { isObject } from '../../support/properties.js';
import type { Codec } from './codec.js';
import { encoded } from './output.js';
import { isPlainData } from './plain-data.js';
import { startRead } from './reading.js';
import { asRecord } from './records.js';

type Convert = (value: unknown) => unknown;

/** A codec's size may come from the data, so no more than this is allocated for a sample. */
const maxSampleSize = 4096;
const maxDepth = 500;

/** Whether a value is being written just to read it back. Trials within a trial would take exponential time. */
let isTrial = false;

/** Gives a function that turns each typed array in a value into an array, where `toValue` gives arrays. */
export function arraysAsRead(codec: Codec, toValue: Convert, toStored: Convert): Convert {
  const sampleFrom = (bytesOf: () => Uint8Array): unknown => {
    const wasTrial = isTrial;
    isTrial = true;
    try {
      const bytes = bytesOf();
      startRead();
      return toValue(codec.read(bytes, 0));
    } catch {
      // There is no sample from these bytes. If the value is at fault, the real write says so.
      return undefined;
    } finally {
      isTrial = wasTrial;
    }
  };
  const readBack = (value: unknown): unknown => sampleFrom(() => encoded(codec, toStored(value)));
  let ofZeros: [unknown] | undefined;

  return (value) => {
    if (!withArrays(value, undefined).isUnsure) return value;
    // What zeros read as mostly tells. Where it does not, as for the items of a list, the value itself is read back.
    ofZeros ??= [codec.size > maxSampleSize ? undefined : sampleFrom(() => new Uint8Array(codec.size))];
    const { result, isUnsure } = withArrays(value, ofZeros[0]);
    if (!isUnsure || isTrial) return result;
    return withArrays(result, readBack(result) ?? readBack(withArrays(result, ofZeros[0], true).result))
      .result;
  };
}

/**
 * `root`, with an array for each typed array at whose place `rootSample` has one. It copies only what changes.
 * `isUnsure` is set if the sample has neither kind at such a place, and `guessesArray` then decides.
 */
function withArrays(
  root: unknown,
  rootSample: unknown,
  guessesArray = false,
): { result: unknown; isUnsure: boolean } {
  let isUnsure = false;
  let seen: Map<unknown, unknown> | undefined;
  const visit = (value: unknown, sample: unknown, depth: number): unknown => {
    if (ArrayBuffer.isView(value) && 'length' in value && !ArrayBuffer.isView(sample)) {
      isUnsure ||= !Array.isArray(sample);
      return Array.isArray(sample) || guessesArray
        ? Array.from(value as unknown as ArrayLike<unknown>)
        : value;
    }
    const record = isObject(value) ? asRecord(value) : value;
    if (record !== value && !(isObject(sample) && asSequence in sample)) {
      isUnsure ||= !isObject(sample);
      return (isObject(sample) || guessesArray) && depth <= maxDepth
        ? visit(record, sample, depth + 1)
        : value;
    }
    if (!isPlainData(value) || depth > maxDepth) return value;
    if (seen?.has(value)) return seen.get(value);
    let result = value;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = value[key];
      if (typeof part !== 'object') continue;
      (seen ??= new Map()).set(value, result);
      const changed = visit(part, (sample as typeof value | undefined)?.[key], depth + 1);
      if (changed === part) continue;
      if (result === value)
        seen.set(value, (result = (Array.isArray(value) ? [...value] : { ...value }) as typeof value));
      result[key] = changed;
    }
    return result;
  };
  return { result: visit(root, rootSample, 0), isUnsure };
}
