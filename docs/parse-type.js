// From the text of a stand-in to a typedoc type whose names link to their pages.

import {
  ArrayType,
  DeclarationReflection,
  IntrinsicType,
  ParameterReflection,
  ReferenceType,
  ReflectionKind,
  ReflectionType,
  SignatureReflection,
  TypeOperatorType,
  TypeScript as ts,
  UnionType,
  UnknownType,
} from 'typedoc';

const builtIn = ['ArrayBufferView', 'Function', 'Iterator', 'NewableFunction', 'PropertyKey', 'Record'];

/** `owner` is the reflection that will have the type. Its type parameters, and its parents', are in scope. */
export function parseType(text, owner, warn) {
  if (text === '…') return new UnknownType(text);
  const { project } = owner;
  const file = ts.createSourceFile('stand-in.ts', `type Shown = ${text}`, ts.ScriptTarget.Latest, true);
  return convert(file.statements[0].type);

  function convert(node) {
    if (ts.isParenthesizedTypeNode(node)) return convert(node.type);
    if (ts.isUnionTypeNode(node)) return new UnionType(node.types.map(convert));
    if (ts.isArrayTypeNode(node)) return new ArrayType(convert(node.elementType));
    if (ts.isTypeOperatorNode(node))
      return new TypeOperatorType(convert(node.type), ts.tokenToString(node.operator));
    if (ts.isFunctionTypeNode(node)) return functionType(node);
    if (!ts.isTypeReferenceNode(node)) return new IntrinsicType(node.getText());
    const type = reference(node.typeName.getText());
    type.typeArguments = node.typeArguments?.map(convert);
    return type;
  }

  function reference(name) {
    if (builtIn.includes(name)) return ReferenceType.createBrokenReference(name, project, 'typescript');
    const target = lookUp(name);
    if (!target) {
      warn(`The stand-in '${text}' names ${name}, which has no page.`);
      return new UnknownType(name);
    }
    const type = ReferenceType.createResolvedReference(name, target, project);
    type.refersToTypeParameter = target.kindOf(ReflectionKind.TypeParameter);
    return type;
  }

  /** The nearest type parameter or export of that name, or else an export of any entry point. */
  function lookUp(name) {
    const candidates = [];
    for (let scope = owner; scope; scope = scope.parent)
      candidates.push(...(scope.typeParameters ?? []), ...(scope.children ?? []));
    candidates.push(...project.children.flatMap((module) => module.children ?? []));
    return candidates.find((candidate) => candidate.name === name);
  }

  function functionType(node) {
    const declaration = registered(new DeclarationReflection('__type', ReflectionKind.TypeLiteral, owner));
    const signature = registered(
      new SignatureReflection('__type', ReflectionKind.CallSignature, declaration),
    );
    signature.parameters = node.parameters.map(({ name, type }) => {
      const parameter = registered(
        new ParameterReflection(name.getText(), ReflectionKind.Parameter, signature),
      );
      parameter.type = convert(type);
      return parameter;
    });
    signature.type = convert(node.type);
    declaration.signatures = [signature];
    return new ReflectionType(declaration);
  }

  function registered(reflection) {
    project.registerReflection(reflection);
    return reflection;
  }
}
