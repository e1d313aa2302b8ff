// A struct whose later members depend on the values of its earlier ones.

import type { Codec, Output, Rules } from '../codec/codec.js';
import { finishWrite, writtenUpTo } from '../codec/output.js';
import { callOut, finishRead, nesting } from '../codec/reading.js';
import { expectObject, refuse } from '../codec/refusal.js';
import type { Tail } from '../generation/tail.js';
import type { Properties } from './fields.js';
import { type Passage, Shape, Shapes } from './shapes.js';
import type { StructCodec } from './struct.js';

/** A struct whose end is still open: it has no padding yet, so that more members can follow its last. */
interface Opening {
  readonly rules: Rules;
  /** The passage of a record before its first byte. */
  begin(): Passage;
  read(bytes: Uint8Array, at: number, passage: Passage): Properties;
  write(output: Output, at: number, passage: Passage, value: Properties): void;
}

interface ExtensionCodec extends Codec {
  readonly opening: Opening;
}

export type HeadCodec = StructCodec | ExtensionCodec;

/** A type may hold itself, and then the data says how deep it goes. This leaves room on a common engine's stack. */
const depthLimit = 500;

export function isExtensible(codec: Codec): codec is HeadCodec {
  return 'declared' in codec || 'opening' in codec;
}

function opened(struct: StructCodec): Opening {
  const { align, fixed, declared } = struct;
  const { keys, codecs, rules, end } = declared;
  const shape = new Shape(undefined, keys, codecs, rules.pack, true);
  // A fixed struct touches none of its padding, so its own functions serve.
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
    read: (bytes, at, passage) => members().read(codecs, bytes, at, passage, {}),
    write: (output, at, passage, value) => members().write(codecs, output, at, passage, value),
  };
}

/** `headVaries` is set if the head is itself an `extend`, so that its keys differ from record to record. */
function extended(head: Opening, headVaries: boolean, fieldsAfter: (head: unknown) => unknown): Opening {
  const shapes = new Shapes(head.rules);
  return {
    ...head,
    read(bytes, at, passage) {
      const value = head.read(bytes, at, passage);
      const tail = shapes.resolve(callOut(fieldsAfter, value), passage);
      return tail.read(passage.codecs, bytes, at, passage, value);
    },
    write(output, at, passage, value) {
      // The head goes first, so that the function sees only fields that have been checked.
      const { inexact } = output;
      head.write(output, at, passage, value);
      // The function must choose the same fields as it will on reading. So it gets the head as that reads back, and,
      // since it may tell the variants of a head apart with `in`, no key that this variant lacks.
      let seen = value;
      if (output.inexact !== inexact)
        seen = head.read(writtenUpTo(output, at + Math.ceil(passage.bit / 8)), at, head.begin());
      else if (headVaries) seen = passage.shape.copy(value);
      const tail = shapes.resolve(callOut(fieldsAfter, seen), passage);
      tail.write(passage.codecs, output, at, passage, value);
    },
  };
}

function enter(): void {
  if (nesting.depth === depthLimit) refuse(`the value is cyclic, or nested more than ${depthLimit} deep`);
  nesting.depth++;
}

/** It is placed by its head's alignment, since the rest is not known until it has been placed. */
export function extensionCodec(head: HeadCodec, fieldsAfter: (head: unknown) => unknown): ExtensionCodec {
  const opening =
    'opening' in head
      ? extended(head.opening, true, fieldsAfter)
      : extended(opened(head), false, fieldsAfter);
  return {
    align: head.align,
    size: 'opening' in head ? head.size : Math.ceil(head.declared.end / 8),
    fixed: false,
    read(bytes, at) {
      const passage = opening.begin();
      enter();
      try {
        const value = opening.read(bytes, at, passage);
        finishRead(bytes, at, Math.ceil(passage.bit / 8), passage.align);
        return value;
      } finally {
        nesting.depth--;
      }
    },
    write(output, at, value) {
      expectObject(value);
      const passage = opening.begin();
      enter();
      try {
        opening.write(output, at, passage, value);
        if (!passage.shape.hasSameKeys(value)) output.inexact++;
        finishWrite(output, at, Math.ceil(passage.bit / 8), passage.align);
      } finally {
        nesting.depth--;
      }
    },
    opening,
  };
}
