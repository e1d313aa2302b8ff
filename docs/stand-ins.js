// What the site shows in place of the types that have no page. See signatures.js.

/** Parts of a union or intersection that only word a compile error, or steer inference. They are left out. */
export const omitted = new Set([
  'Check',
  'WriteCheck',
  'NoPositions',
  'NoSuchKey',
  'NoModel',
  'NeedsModel',
  'NotALayout',
  'NotFixed',
  'Callable',
  'Expecting',
  'Inferring',
  'MutableLiteral',
  'NativeWrite',
  'NestedLiteral',
  'TupleHint',
]);

/** Types that are shown as one of their type arguments, and the index of that argument. */
export const unwrapped = new Map([
  ['NoInfer', 0],
  ['Checked', 0],
  ['CallbackArgument', 0],
  ['ChangesArgument', 0],
  ['KeyedArgument', 0],
  ['SequenceArgument', 0],
  ['SourceArgument', 0],
  ['TakenBy', 1],
  ['TestArgument', 0],
  ['UpdateArgument', 0],
  ['WhenGeneric', 2],
]);

/** Types that are spelled out, or widened, wherever they stand. */
export const spelled = new Map([
  ['AnyPath', 'string | readonly PropertyKey[]'],
  ['Building', 'Model | Variants | Codec | ListOf | MapOf | RecordOf | Lazy'],
  ['Callable', 'Function'],
  ['List', 'readonly unknown[]'],
  ['Primitive', 'string | number | bigint | boolean | symbol | null | undefined'],
]);

/**
 * The type to show at one place. A place is an export, followed by a member if it is an interface, and then by a parameter,
 * a type parameter, `returns`, `default` or `extends`. An entry applies only where the real type has a part with no page.
 */
export const places = new Map([
  // fusion-seq
  ['derive Given', 'Adapter | Model | Variants'],
  ['derive returns', 'Derive'],
  ['accessor Write default', 'unknown'],
  ['Adapter keys', 'readonly PropertyKey[]'],
  ['AsStruct [iterator] returns', 'Iterator<Value<Struct<Fields>>>'],
  ['Callback', '((value: Value<Seq>, key: Key<Seq>) => unknown) | Overload | Lambda'],
  ['Cursor key', 'Key<Seq>'],
  ['Cursor value returns', 'At<Seq, Index>'],
  ['Cursor value value', 'WriteAt<Seq, Index>'],
  ['defineStruct returns', 'DefineStruct<Slot[]>'],
  ['DefineStruct constructor values', 'unknown[]'],
  ['eraseKey Names', 'KnownKey<Seq>[]'],
  ['forEach fn', '(value: Value<Seq>, key: Key<Seq>) => unknown'],
  ['isKeyOf key', 'Name'],
  ['mapValues source', 'Source'],
  ['mapValues fn', '(value: Value<Source>, key: keyof Source) => Value<Result>'],
  ['mapValues returns', 'Result'],
  ['Marked Variations', 'unknown'],
  ['Member', 'keyof Source | Accessor | KeyedMember | Nested'],
  ['Nested key', 'PropertyKey'],
  ['nested Child', 'Adapter | Model | Variants | Codec | ListOf | MapOf | RecordOf | Lazy | Function'],
  ['on Handler', '(value: never, key: PropertyKey) => unknown'],
  ['orderBy directions', "Record<PropertyKey, 'asc' | 'desc' | ((left: never, right: never) => number)>"],
  ['overload Cases', '(On | ((value: unknown, key: PropertyKey) => unknown))[]'],
  ['Overload value', 'Input'],
  ['Overload returns', 'Returns<Overload<Cases>, Input>'],
  ['parse Seq', 'Sequence'],
  ['patch changes', 'Patch<Target>'],
  ['Positional', 'readonly unknown[] | ArrayBufferView | AsStruct | TupleView'],
  ['readFields Readers', 'Sequence'],
  ['repeated Reader', '((text: string) => unknown) | object'],
  ['setAtPath value', 'WriteAtPath<Seq, Where>'],
  ['Struct [iterator] returns', 'Iterator<Value<Struct<Fields>>>'],
  ['Struct toJSON returns', 'ToObject<Struct<Fields>>'],
  [
    'Test',
    "'string' | 'number' | 'bigint' | 'boolean' | 'symbol' | 'undefined' | 'object' | 'function' | NewableFunction | ((value: Value<Seq>, key: Key<Seq>) => unknown)",
  ],
  ['TupleView [iterator] returns', 'Iterator<Value<TupleView<Elements>>>'],
  ['TupleView toJSON returns', 'ToTuple<TupleView<Elements>>'],
  ['zipWith Func', '(left: Value<Left>, right: Value<Right>, key: Key<Left>) => unknown'],
  ['zipWith fn', 'Func'],

  // fusion-seq/model
  ['fromPlain Child', 'Model | Variants'],
  ['fromPlain returns', '…'],
  ['lazy Get', '() => Model | Variants | Codec | ListOf | MapOf | RecordOf'],
  ['Model keys', 'readonly PropertyKey[]'],
  ['ModelStruct extends', 'Struct'],
  ['model make', '(values: object) => Source'],
  ['model options', '{ id?: PropertyKey }'],
  ['variants Table', 'Record<string, Model>'],
  ['variants tagOf', '(source: object) => keyof Table'],
  ['Variants source', 'object'],
  ['Variants returns', 'Struct'],

  // fusion-seq/binary
  ['array returns', 'BinaryType<Infer<Item>[], IsFixed<Item>>'],
  ['Extended extends', 'BinaryType'],
  ['FixedLayout adapter', 'Adapter'],
  ['offsetOf key', 'string'],
  ['convert returns', 'Bits<Value> | BinaryType<Value, IsFixed<Wrapped>>'],
  ['optional returns', 'BinaryType<Value | undefined, true>'],
  ['tagged returns', 'BinaryType<{ tag: string; value: unknown }, true>'],
  ['VariableLayout adapter', 'Adapter'],
  ['VariableLayout extends', 'BinaryType'],
]);
