import { type Codec, makeRoom, type Placed, reading } from '../codec/codec.js';
import { heatGauge } from '../generation/compile.js';
import { generateStruct } from '../generation/struct.js';
import { type Member, walk } from './fields.js';
import { inside, mistyped, need } from '../codec/refusal.js';

/** The codec of a layout. Once it is hot, generated functions take the place of the two here. */
export function structCodec(members: readonly Member[]): Codec {
  const align = members.reduce((most, member) => Math.max(most, member.align), 1);
  const placed: Placed[] = [];
  const size = walk(members, align, ({ key, reserved }, codec, offset) => {
    placed.push({ key, reserved, codec, offset });
    return codec.size;
  });
  const fixed = placed.every(({ codec }) => codec.fixed);
  const isHot = heatGauge();
  const warm = (): void => {
    if (isHot()) Object.assign(struct, generateStruct(struct, members, placed));
  };

  const struct: Codec = {
    align,
    size,
    fixed,
    ...(fixed && { members: placed }),
    read(bytes, at) {
      warm();
      const entries: [string, unknown][] = [];
      const taken = walk(members, align, ({ key, reserved }, codec, offset) => {
        try {
          need(bytes, at + offset, codec.size);
          const value = codec.read(bytes, at + offset);
          if (!reserved) entries.push([key, value]);
          return codec.fixed ? codec.size : reading.end - at - offset;
        } catch (error) {
          throw inside(key, error);
        }
      });
      need(bytes, at, taken);
      reading.end = at + taken;
      return Object.fromEntries(entries);
    },
    write(output, at, value) {
      warm();
      if (typeof value !== 'object' || value === null) mistyped('an object', value);
      const taken = walk(members, align, ({ key, reserved }, codec, offset) => {
        try {
          makeRoom(output, at + offset + codec.size);
          codec.write(output, at + offset, reserved ? undefined : (value as Record<string, unknown>)[key]);
          return codec.fixed ? codec.size : output.end - at - offset;
        } catch (error) {
          throw inside(key, error);
        }
      });
      if (!fixed) makeRoom(output, (output.end = at + taken));
    },
  };
  return struct;
}
