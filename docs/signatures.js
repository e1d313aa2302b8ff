// A typedoc plugin. It shows each parameter as the type that it accepts, without the parts that only word the
// compile errors.

import { Converter, ReflectionKind, TypeScript as ts, UnknownType } from 'typedoc';

const onlyForErrors = ['Check', 'WriteCheck', 'NoPositions', 'NotFixed'];
const nameOf = (node) => (ts.isTypeReferenceNode(node) ? node.typeName.getText() : '');

function accepted(node) {
  if (/^Checked$|Argument$/.test(nameOf(node))) return accepted(node.typeArguments[0]);
  if (nameOf(node) === 'WhenGeneric') return node.typeArguments[2];
  const parts = node.types?.filter((part) => !onlyForErrors.includes(nameOf(part)));
  return parts?.length === 1 ? accepted(parts[0]) : node;
}

export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (context, signature, declaration) => {
    if (!declaration || !ts.isFunctionDeclaration(declaration)) return;
    const convert = (node) => converter.convertType(context.withScope(signature), node);
    declaration.typeParameters?.forEach(({ constraint }, index) => {
      if (constraint) signature.typeParameters[index].type = convert(constraint);
    });
    for (const { name, type } of declaration.parameters) {
      const parameter = signature.parameters.find((each) => each.name === name.getText());
      if (!parameter || !type) continue;
      parameter.type =
        nameOf(type) === 'VisitorArgument'
          ? new UnknownType('(value: Value<Seq>, key: Key<Seq>) => unknown')
          : convert(accepted(type));
    }
  });

  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (['this', 'nothing'].includes(parameter.name)) project.removeReflection(parameter);
    }
  });
}
