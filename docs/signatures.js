// A typedoc plugin. The real signatures are full of helper types, which have no page. This leaves out those that word
// compile errors or steer inference, and shows `…` for the rest. It only takes away, and makes up no type.
// It also hides every member whose name starts with `~`.
//
// To show a helper after all, list it in `spelledOut`, or name it in backticks in the comment of the export that uses it.

import { Comment, Converter, ReflectionKind, IntrinsicType, Type, TypeScript as ts } from 'typedoc';

/** Parts of a union or intersection that are left out, unless they have an argument to unwrap. */
const omitted = new Set([
  'Check',
  'WriteCheck',
  'NoPositions',
  'NoSuchKey',
  'NoModel',
  'NeedsModel',
  'NotALayout',
  'NotFixed',
  'Expecting',
  'Inferring',
  'MutableLiteral',
  'NativeChanges',
  'NativeWrite',
  'NestedLiteral',
  'TupleHint',
]);

/** Types that only check one of their arguments, and are shown as that. The number is its index. */
const unwrapped = new Map([
  ['NoInfer', 0],
  ['Check', 1],
  ['WriteCheck', 2],
  ['Checked', 0],
  ['CallbackArgument', 0],
  ['ChangesArgument', 0],
  ['KeyedArgument', 0],
  ['SequenceArgument', 0],
  ['SourceArgument', 0],
  ['TestArgument', 0],
  ['UpdateArgument', 0],
  ['WhenGeneric', 2],
]);

/** Aliases that are shown as their definitions. typedoc's own `@inline` would drop a `readonly`. */
const spelledOut = ['AnyPath', 'Callable', 'List', 'Primitive'];
const definitions = new Map();

export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, readDefinitions);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, convertAsWritten);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const exported of project.children.flatMap((module) => module.children ?? []))
      simplify(exported, wordsOf(exported));
  });
}

function readDefinitions(context) {
  if (definitions.size) return;
  const files = context.program.getRootFileNames().map((name) => context.program.getSourceFile(name));
  for (const { name, type } of files.flatMap((file) => file.statements.filter(ts.isTypeAliasDeclaration)))
    if (spelledOut.includes(name.text))
      definitions.set(name.text, context.converter.convertType(context, type));
}

/** typedoc takes a function's types from the checker, which has expanded the aliases that the tables go by. */
function convertAsWritten(context, signature, declaration) {
  if (!declaration || !ts.isFunctionDeclaration(declaration)) return;
  const convert = (owner, node) => {
    if (!owner || !node) return;
    context.project.removeTypeReflections(owner.type);
    owner.type = context.converter.convertType(context.withScope(signature), node);
  };
  declaration.typeParameters?.forEach(({ constraint }, index) =>
    convert(signature.typeParameters[index], constraint),
  );
  // A built-in alias reads better expanded.
  if (declaration.type?.typeName?.getText() !== 'ReturnType') convert(signature, declaration.type);
  for (const { name, type } of declaration.parameters)
    convert(
      signature.parameters.find((parameter) => parameter.name === name.getText()),
      type,
    );
}

/** Rewrites the types of a reflection and of all that it holds. */
function simplify(reflection, words) {
  const { project } = reflection;
  for (const part of partsOf(reflection)) {
    if (isNoise(part)) project.removeReflection(part);
    else simplify(part, words);
  }
  for (const key of ['type', 'default', 'extendedTypes']) reflection[key] &&= shown(reflection[key]);

  // A type parameter that only the omitted parts used.
  if (reflection.kindOf(ReflectionKind.CallSignature))
    for (const parameter of [...(reflection.typeParameters ?? [])])
      if (!typesIn(reflection).some((type) => type.refersToTypeParameter && type.name === parameter.name))
        project.removeReflection(parameter);

  function shown(type) {
    if (Array.isArray(type)) return type.map(shown);
    if (!(type instanceof Type)) return type;
    const inner = definitions.get(type.name) ?? type.typeArguments?.[placeOfShown(type)];
    if (inner) return shown(inner);
    if (!reflection.kindOf(ReflectionKind.TypeAlias))
      type.types &&= type.types.filter((part) => !isOmitted(part));
    // Half of a computed type tells a reader nothing.
    const isComputed = ['conditional', 'indexedAccess', 'mapped', 'typeOperator'].includes(type.type);
    const parts = isComputed ? typesIn(type) : [type];
    if (type.types?.length === 0 || parts.some((part) => isHelper(part, words))) {
      project.removeTypeReflections(type);
      return new IntrinsicType('…');
    }
    if (type.declaration) simplify(type.declaration, words);
    for (const [key, value] of Object.entries(type)) if (isTypes(value)) type[key] = shown(value);
    type.types &&= type.types.filter((part, index, all) => !all.slice(index + 1).some(isGap) || !isGap(part));
    return type.types?.length === 1 ? type.types[0] : type;
  }
}

/** `Unless` with `never` as its other outcome only holds inference back. */
const placeOfShown = ({ name, typeArguments }) =>
  name === 'Unless' && typeArguments[2].name === 'never' ? 1 : unwrapped.get(name);
const isGap = ({ name }) => name === '…';
const isOmitted = ({ name, typeArguments }) =>
  name === 'NoInfer'
    ? isOmitted(typeArguments[0])
    : omitted.has(name) && !typeArguments?.[unwrapped.get(name)];
const isTypes = (value) => value instanceof Type || (Array.isArray(value) && value.some(isTypes));

/** A member such as `'~nesting'`, which exists only in the types. */
const isPhantom = (name) => name.startsWith('~');

/** A phantom, a parameter that only carries a compile error, or what a type that nobody writes has inherited. */
function isNoise({ kind, name, inheritedFrom, parent }) {
  if (isPhantom(name)) return true;
  if (kind === ReflectionKind.Parameter) return name === 'this' || name === 'nothing';
  return inheritedFrom && parent.comment?.getTag('@category')?.content[0].text === 'Types that nobody writes';
}

/** A type that a reader could not look up, or one with a phantom. */
function isHelper(type, words) {
  if (type.type === 'reflection') return type.declaration.children?.some(({ name }) => isPhantom(name));
  if (type.type === 'literal') return isPhantom(String(type.value));
  if (type.type !== 'reference' || type.reflection || type.refersToTypeParameter) return false;
  return type.package !== 'typescript' && !words.includes(`\`${type.name}\``);
}

function wordsOf(reflection) {
  const { summary = [], blockTags = [] } = reflection.comment ?? {};
  const own = Comment.combineDisplayParts([...summary, ...blockTags.flatMap(({ content }) => content)]);
  return own + partsOf(reflection).map(wordsOf).join(' ');
}

/** Every type within a type, a reflection or a list of those. */
function typesIn(node) {
  if (Array.isArray(node)) return node.flatMap(typesIn);
  if (node instanceof Type)
    return [node, ...typesIn(node.declaration ?? Object.values(node).filter(isTypes))];
  return node ? typesIn([node.type, node.default, node.extendedTypes, ...partsOf(node)]) : [];
}

function partsOf(reflection) {
  const { typeParameters, parameters, children, signatures, indexSignatures, getSignature, setSignature } =
    reflection;
  return [typeParameters, parameters, children, signatures, indexSignatures, getSignature, setSignature]
    .flat()
    .filter(Boolean);
}
