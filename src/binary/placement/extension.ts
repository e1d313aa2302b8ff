// The codec of `extend`: a struct whose later members (the tail) are chosen from the values of its earlier ones (the
// head). A head may itself be an `extend`, so a record is one layout followed by any number of tails.

import type { Properties } from '../../support/properties.js';
import type { Codec, Output, LayoutRules } from '../codec/codec.js';
import { finishWrite, writtenUpTo } from '../codec/output.js';
import { callUser, finishRead, extendDepth } from '../codec/reading.js';
import { recordOf } from '../codec/records.js';
import { refuse } from '../codec/refusal.js';
import type { Tail } from '../generation/tail.js';
import { type RecordState, Shape, Shapes } from './shapes.js';
import type { StructCodec } from './struct.js';

/** A struct without its final padding, so that more members can directly follow its last one. */
interface OpenStruct {
  readonly rules: LayoutRules;
  /** A new state, for reading or writing one record. */
  begin(): RecordState;
  read(bytes: Uint8Array, at: number, state: RecordState): Properties;
  write(output: Output, at: number, state: RecordState, value: Properties): void;
}

interface ExtensionCodec extends Codec {
  readonly open: OpenStruct;
}

export type HeadCodec = StructCodec | ExtensionCodec;

/**
 * A type may contain itself, and then the data decides how deep the recursion goes. This limit fits in the usual
 * stacks.
 */
const depthLimit = 500;

export function isExtensible(codec: Codec): codec is HeadCodec {
  return 'declared' in codec || 'open' in codec;
}

/** A layout as the start of a record. */
function asOpenStruct(struct: StructCodec): OpenStruct {
  const { align, fixed, declared } = struct;
  const { keys, codecs, rules, end } = declared;
  const shape = new Shape(undefined, keys, codecs, rules.pack, true);
  // A fixed layout neither reads nor writes its final padding, so its own codec serves, and its end is known.
  if (fixed) {
    return {
      rules,
      begin: () => ({ shape, codecs, align, bit: end }),
      read: (bytes, at) => struct.read(bytes, at) as Properties,
      write: (output, at, _, value) => struct.write(output, at, value),
    };
  }
  const members = (): Tail => shape.generated ?? shape;
  return {
    rules,
    begin: () => ({ shape, codecs, align, bit: 0 }),
    read: (bytes, at, state) => members().read(codecs, bytes, at, state, {}),
    write: (output, at, state, value) => members().write(codecs, output, at, state, value),
  };
}

/**
 * `head`, followed by the tail that `fieldsAfter` chooses. `headVaries` is set if the head is itself an `extend`, so
 * that its keys differ from record to record.
 */
function extended(
  head: OpenStruct,
  headVaries: boolean,
  fieldsAfter: (head: unknown) => unknown,
): OpenStruct {
  const shapes = new Shapes(head.rules);
  return {
    ...head,
    read(bytes, at, state) {
      const value = head.read(bytes, at, state);
      const tail = shapes.resolve(callUser(fieldsAfter, value), state);
      return tail.read(state.codecs, bytes, at, state, value);
    },
    write(output, at, state, value) {
      // The head goes first, so that the function sees only fields that have been checked.
      const { inexact } = output;
      head.write(output, at, state, value);
      // The function must choose the same fields as it will on reading. If the head may read back as something else,
      // the function gets what it reads back as. If the head varies, the function may tell its variants apart with
      // `in`, so it gets a copy without the keys that this variant lacks.
      let seen = value;
      if (output.inexact !== inexact)
        seen = head.read(writtenUpTo(output, at + Math.ceil(state.bit / 8)), at, head.begin());
      else if (headVaries) seen = state.shape.copy(value);
      const tail = shapes.resolve(callUser(fieldsAfter, seen), state);
      tail.write(state.codecs, output, at, state, value);
    },
  };
}

function enter(): void {
  if (extendDepth.current === depthLimit)
    refuse(`the value is cyclic, or nested more than ${depthLimit} deep`);
  extendDepth.current++;
}

/** The codec's alignment is that of its head, since the tail is not known until the head has been placed and read. */
export function extensionCodec(head: HeadCodec, fieldsAfter: (head: unknown) => unknown): ExtensionCodec {
  const open =
    'open' in head
      ? extended(head.open, true, fieldsAfter)
      : extended(asOpenStruct(head), false, fieldsAfter);
  return {
    align: head.align,
    size: 'open' in head ? head.size : Math.ceil(head.declared.end / 8),
    fixed: false,
    read(bytes, at) {
      const state = open.begin();
      enter();
      try {
        const value = open.read(bytes, at, state);
        finishRead(bytes, at, Math.ceil(state.bit / 8), state.align);
        return value;
      } finally {
        extendDepth.current--;
      }
    },
    write(output, at, given) {
      const value = recordOf(given, output);
      const state = open.begin();
      enter();
      try {
        open.write(output, at, state, value);
        if (!state.shape.checkKeys(value)) output.inexact++;
        finishWrite(output, at, Math.ceil(state.bit / 8), state.align);
      } finally {
        extendDepth.current--;
      }
    },
    open,
  };
}
