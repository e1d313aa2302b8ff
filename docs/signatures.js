// A typedoc plugin. The real signatures are full of helper types that word compile errors and steer inference. This shows
// each as a user would think of it, by the tables of stand-ins.js, and warns about any type that is left without a page.

import { Converter, ReflectionKind, Type, TypeScript as ts } from 'typedoc';
import { parseType } from './parse-type.js';
import { omitted, places, spelled, unwrapped } from './stand-ins.js';

export function load({ converter, logger }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, convertAsWritten);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const pass = { project, unused: new Set(places.keys()), warn: (message) => logger.warn(message) };
    for (const module of project.children)
      for (const exported of module.children ?? []) {
        show(pass, exported, exported.name);
        for (const name of namesWithoutPage(exported))
          pass.warn(
            `${exported.name} shows ${name}, which has no page. Give it a stand-in in docs/stand-ins.js.`,
          );
      }
    for (const place of pass.unused) pass.warn(`Nothing needs '${place}'. Remove it from docs/stand-ins.js.`);
  });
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
  // The checker would show `Back<Seq>` as `At<Seq>`, without the index. A built-in alias reads better expanded.
  const returned = declaration.type?.typeName?.getText();
  if (returned && !['NoInfer', 'ReturnType'].includes(returned)) convert(signature, declaration.type);
  for (const { name, type } of declaration.parameters)
    convert(
      signature.parameters.find((parameter) => parameter.name === name.getText()),
      type,
    );
}

/** Rewrites the types of a reflection and of all that it holds. `place` is its name in the table `places`. */
function show(pass, reflection, place) {
  const isSignature = reflection.kindOf(ReflectionKind.SomeSignature);
  for (const part of partsOf(reflection)) {
    if (isNoise(part)) pass.project.removeReflection(part);
    else show(pass, part, part.kindOf(ReflectionKind.SomeSignature) ? place : `${place} ${part.name}`);
  }

  const shown = (type, where) => type && shownType(pass, reflection, type, where);
  reflection.type &&= shown(reflection.type, isSignature ? `${place} returns` : place);
  reflection.default &&= shown(reflection.default, `${place} default`);
  reflection.extendedTypes &&= reflection.extendedTypes.map((type) => shown(type, `${place} extends`));

  // A type parameter that only the omitted parts used.
  if (reflection.kindOf(ReflectionKind.CallSignature))
    for (const parameter of [...(reflection.typeParameters ?? [])])
      if (!typesIn(reflection).some((type) => type.refersToTypeParameter && type.name === parameter.name))
        pass.project.removeReflection(parameter);
}

/** A parameter that only carries a compile error, or a member that a type which nobody writes has inherited. */
function isNoise({ kind, name, inheritedFrom, parent }) {
  if (kind === ReflectionKind.Parameter) return name === 'this' || name === 'nothing';
  return inheritedFrom && parent.comment?.getTag('@category')?.content[0].text === 'Types that nobody writes';
}

function shownType(pass, owner, type, place) {
  if (!namesWithoutPage(type).length) return simplified(pass, owner, type, place);
  if (places.has(place)) {
    pass.unused.delete(place);
    return replaced(pass, type, parseType(places.get(place), owner, pass.warn));
  }
  // How an alias is worked out is no part of its meaning, which its comment gives.
  if (owner.kindOf(ReflectionKind.TypeAlias)) return replaced(pass, type, parseType('…', owner, pass.warn));
  return simplified(pass, owner, type, place);
}

function replaced({ project }, type, replacement) {
  project.removeTypeReflections(type);
  return replacement;
}

/** Applies `omitted`, `unwrapped` and `spelled` to a type, or to a list of types, at every depth. */
function simplified(pass, owner, type, place) {
  const again = (inner) => simplified(pass, owner, inner, place);
  if (Array.isArray(type)) return type.map(again);
  if (!(type instanceof Type)) return type;
  if (type.type === 'reflection') show(pass, type.declaration, place);
  if (type.type === 'reference' && !type.refersToTypeParameter) {
    if (unwrapped.has(type.name)) return again(type.typeArguments[unwrapped.get(type.name)]);
    if (spelled.has(type.name)) return parseType(spelled.get(type.name), owner, pass.warn);
  }
  if (type.types) {
    type.types = type.types.filter((part) => !isOmitted(part));
    if (type.types.length === 1) return again(type.types[0]);
  }
  for (const [key, inner] of Object.entries(type)) type[key] = again(inner);
  return type;
}

function isOmitted({ name, typeArguments }) {
  return name === 'NoInfer' ? isOmitted(typeArguments[0]) : omitted.has(name);
}

/** The types that a reader could not look up, and the hidden members such as `'~nesting'`. */
function namesWithoutPage(root) {
  const names = typesIn(root).flatMap((type) => {
    if (type.type === 'reflection')
      return (type.declaration.children ?? []).map(({ name }) => name).filter((name) => name.startsWith('~'));
    if (type.type === 'literal' && String(type.value).startsWith('~')) return [type.value];
    const lacksPage =
      type.type === 'reference' &&
      !type.reflection &&
      !type.refersToTypeParameter &&
      type.package !== 'typescript';
    return lacksPage ? [type.name] : [];
  });
  return [...new Set(names)];
}

/** Every type within a type, a reflection or a list of those. */
function typesIn(node) {
  if (Array.isArray(node)) return node.flatMap(typesIn);
  if (node instanceof Type)
    return [node, ...typesIn(node.declaration ?? Object.values(node).filter(isTypes))];
  return node ? typesIn([node.type, node.default, node.extendedTypes, ...partsOf(node)]) : [];
}

function isTypes(value) {
  return value instanceof Type || (Array.isArray(value) && value.some(isTypes));
}

function partsOf(reflection) {
  const { typeParameters, parameters, children, signatures, indexSignatures, getSignature, setSignature } =
    reflection;
  return [typeParameters, parameters, children, signatures, indexSignatures, getSignature, setSignature]
    .flat()
    .filter(Boolean);
}
