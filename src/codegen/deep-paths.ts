// The fast path of the walks through nested values. They go from an object straight to its `nested` children, and
// make no struct for them.

import type { View } from '../protocol/view.js';
import { Adapted } from '../protocol/views/adapted.js';
import type { Nest, Shape } from '../protocol/views/shape.js';
import { fastPath, type Hot, objectTemplate } from './fast-paths.js';
import { alike } from './pair-paths.js';
import { generate, type Generated, type Template } from './template.js';

/** A child of up to this many fields in all cannot make a walk deep or long, so it needs no guard. */
const mostFields = 32;

const weightOf = ({ routes }: Shape, room: number): number =>
  routes.reduce(
    (sum, { nest }) =>
      sum + 1 + (nest?.nesting.shape && sum < room ? weightOf(nest.nesting.shape, room - sum - 1) : 0),
    0,
  );

/** The code for a field, given its index and whether it is a light child. `x` and `y` are there for it to use. */
type Piece = (index: number, read: (source: string, index: number) => string, isChild: boolean) => string;

/**
 * A template for a shape and its light children. For such a field 0, `h0` reads what it holds, `s0` shows that as the
 * field does, `c0` is the child's own function and `t0` its shape's `self`.
 */
function deep(
  piece: Piece,
  wrap: (each: Parameters<Template>[0], field: (index: number) => string, shape: Shape) => string,
): Template {
  return (each, read, shape) => {
    const light = shape.routes.map(
      ({ nest }) => !!nest?.nesting.shape && weightOf(nest.nesting.shape, mostFields) <= mostFields,
    );
    const parts = each((index) =>
      light[index]
        ? `const n${index}=routes[${index}].nest,h${index}=hold(n${index}),s${index}=n${index}.nesting.show,c${index}=inner(n${index}),t${index}=n${index}.nesting.shape.self`
        : '',
    );
    return `(()=>{${parts};return ${wrap(each, (index) => piece(index, read, light[index]), shape)}})()`;
  };
}

const isChild = (held: string): string => `typeof ${held}=='object'&&${held}&&!Array.isArray(${held})`;

function helpersFor(template: Template): object {
  const helpers: object = {
    hold: ({ holder }: { holder: Shape }) => generate(holder, (_each, read) => `a=>${read('a', 0)}`),
    inner: ({ nesting }: Nest) => generate(nesting.shape as Shape, template, helpers),
  };
  return helpers;
}

const differencesTemplate = /* @__PURE__ */ deep(
  (index, read, light) =>
    light
      ? `x=h${index}(a);y=h${index}(b);
if(${isChild('x')}&&${isChild('y')}&&!walk.rules?.hasCases){walk.path?.push(k${index});x=c${index}(x,y,walk,visit);walk.path?.pop()}
else x=(x=s${index}(x))!==(y=s${index}(y))&&visit(walk,x,y,k${index});if(x)return x`
      : `if((x=${read('a', index)})!==(y=${read('b', index)})&&(x=visit(walk,x,y,k${index})))return x`,
  (each, field) => `(a,b,walk,visit)=>{let x,y;${each(field)}}`,
);

/** `firstDifference` for the objects behind two structs of one shape. */
export function differencesFastPath(left: View, right: View): Generated | undefined {
  if (!alike(left, right)) return undefined;
  return (
    (left as Hot).$differences ??
    fastPath(left, '$differences', differencesTemplate, helpersFor(differencesTemplate))
  );
}

const copyTemplate = /* @__PURE__ */ deep(
  (index, read, light) =>
    light
      ? `(x=h${index}(a),${isChild('x')}?once(walk,x,t${index},c${index}):copied(walk,s${index}(x)))`
      : `(x=${read('a', index)},typeof x=='object'?copied(walk,x):x)`,
  (each, field, shape) => objectTemplate('a,walk,copied,once,x', each, field, shape),
);

/** `toObject`, with each value put through `copied`, or through `once` with the function that copies it. */
export function copyFastPath(view: View): Generated | undefined {
  if (!(view instanceof Adapted)) return undefined;
  return (view as Hot).$copy ?? fastPath(view, '$copy', copyTemplate, helpersFor(copyTemplate));
}
