import type { TSESTree } from '@typescript-eslint/utils';
import { importOf } from '../../flow/scope/variables.js';
import { isFunction, unwrap, type Node } from '../../syntax/estree.js';
import { nodesOfType } from '../../syntax/nodes.js';
import type { FileContext } from '../../syntax/types.js';
import type { Member, Mutation, Name, SchemaType, TypeKind } from '../model.js';
import {
  addEnumKeys,
  addMember,
  addType,
  extensionOf,
  typeNameOf,
  type ScriptSchema,
} from './definitions.js';
import { definitionOf, isLiteral, optionsOf, type Options } from './options.js';
import { isString, nameOf, quotedNameOf } from './strings.js';

/** A call of a function of NestJS or TypeGraphQL. Each takes a name, a type and options, all optional. */
interface LibraryCall {
  readonly callee: string;
  readonly isNest: boolean;
  readonly node: TSESTree.CallExpression;
  /** The expression that gives the name. */
  readonly name: Node | undefined;
  readonly type: Node | undefined;
  readonly options: Options;
}

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
type Decorated = { readonly decorators?: readonly TSESTree.Decorator[] };

const NEST = '@nestjs/graphql';
const KINDS = new Map<string, TypeKind>([
  ['ObjectType', 'object'],
  ['InterfaceType', 'interface'],
  ['InputType', 'input'],
]);
const ROOT_FIELD = /^(?:Query|Mutation|Subscription)$/;
const FIELD_RESOLVER = /^(?:ResolveField|ResolveProperty|FieldResolver)$/;
const ANNOTATED_TYPES: Partial<Record<string, string>> = {
  string: 'String',
  boolean: 'Boolean',
  number: 'Float',
  Date: 'DateTime',
};

/** Reads the decorated classes, the enums and the unions of NestJS and TypeGraphQL. */
export function readDecorators(reading: ScriptSchema): void {
  const { context } = reading;
  for (const node of nodesOfType(context, 'ClassBody')) readClass(reading, node.parent);
  for (const node of nodesOfType(context, 'CallExpression')) {
    const call = libraryCallOf(context, node);
    if (call?.callee !== 'registerEnumType' && call?.callee !== 'createUnionType') continue;
    const options = optionsOf(node.arguments[call.callee === 'createUnionType' ? 0 : 1]);
    const name = quotedNameOf(context, options.get('name'));
    const kind = call.callee === 'createUnionType' ? 'union' : 'enum';
    const owner = addType(reading, kind, { node: node.callee, name, options });
    const [values] = node.arguments;
    if (kind !== 'enum' || !values) continue;
    const map = options.get('valuesMap') ?? options.get('valuesConfig');
    const configs = optionsOf(map && definitionOf(context, map));
    addEnumKeys(reading, owner, values, { ...configs, isOpen: configs.isOpen || options.isOpen });
  }
}

function libraryCallOf(context: FileContext, node: Node): LibraryCall | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const imported = importOf(context, node.callee);
  if (imported?.source !== NEST && imported?.source !== 'type-graphql') return undefined;
  const parts = node.arguments.map(unwrap);
  const last = parts.at(-1);
  const options = optionsOf(last && !isString(last) && !isFunction(last) ? last : undefined);
  return {
    callee: imported.name,
    isNest: imported.source === NEST,
    node,
    name:
      options.get('name') ??
      parts.find((part) => isString(part) || (part !== last && !isFunction(part))),
    type: options.get('type') ?? parts.find(isFunction),
    options,
  };
}

function decoratorsOf(context: FileContext, { decorators = [] }: Decorated): LibraryCall[] {
  return decorators.flatMap(({ expression }) => libraryCallOf(context, expression) ?? []);
}

function nameGivenBy(
  context: FileContext,
  call: LibraryCall,
  fallback: Node | null,
): Name | undefined {
  if (call.name) return quotedNameOf(context, call.name);
  return call.options.isOpen ? undefined : nameOf(context, fallback);
}

function readClass(reading: ScriptSchema, node: Class): void {
  const { context } = reading;
  const decorators = decoratorsOf(context, node);
  const [owner] = decorators.flatMap((call) => {
    const kind = KINDS.get(call.callee);
    if (!kind) return [];
    const { options } = call;
    const name = nameGivenBy(context, call, node.id);
    const mayInherit = call.isNest && hasDocComment(context, node);
    const isAbstract = isLiteral(options.get('isAbstract'), true);
    return addType(
      reading,
      kind,
      { node: call.node.callee, name, options, mayInherit },
      isAbstract,
    );
  });
  const isArguments = !owner && decorators.some(({ callee }) => callee === 'ArgsType');
  const fieldKind = isArguments ? 'argument' : owner?.kind === 'input' ? 'input field' : 'field';
  const resolvesClass = decorators.some(({ callee, type }) => callee === 'Resolver' && type);

  for (const element of node.body.body) {
    if (!('key' in element)) continue;
    for (const call of decoratorsOf(context, element)) {
      // Without a type, a resolver serves a schema that is written in SDL.
      const isCodeFirst = !call.isNest || !!call.type;
      const isResolver = ROOT_FIELD.test(call.callee)
        ? isCodeFirst
        : FIELD_RESOLVER.test(call.callee) && (isCodeFirst || resolvesClass);
      if (call.callee === 'Field') readField(reading, fieldKind, owner, element, call);
      else if (isResolver) readField(reading, 'field', rootOf(call), element, call);
    }
  }
}

const rootOf = ({ callee, node }: LibraryCall): SchemaType | undefined =>
  ROOT_FIELD.test(callee) ? extensionOf(callee, node) : undefined;

function readField(
  reading: ScriptSchema,
  kind: Member['kind'],
  owner: SchemaType | undefined,
  element: Extract<TSESTree.ClassElement, { key: unknown }>,
  call: LibraryCall,
): void {
  const { context, schema } = reading;
  const method = element.value?.type === 'FunctionExpression' ? element.value : undefined;
  const annotation = 'typeAnnotation' in element ? element.typeAnnotation : method?.returnType;
  const member = addMember(reading, kind, {
    node: call.node.callee,
    name: nameGivenBy(context, call, element.computed ? null : element.key),
    options: call.options,
    owner,
    type: typeOf(context, call, annotation),
    // A field resolver may only implement a `@Field` that is described on its class.
    mayInherit:
      FIELD_RESOLVER.test(call.callee) ||
      isExternal(context, element) ||
      (call.isNest && hasDocComment(context, element)),
  });
  for (const parameter of method?.params ?? []) readArgument(reading, owner, parameter);
  if (member && call.callee === 'Mutation') {
    const isDeprecated = !!member.deprecation;
    schema.mutations.push({ name: member.name, isDeprecated, nonNull: nonNullOf(call) });
  }
}

function readArgument(
  reading: ScriptSchema,
  owner: SchemaType | undefined,
  parameter: TSESTree.Parameter,
): void {
  const { context } = reading;
  for (const call of decoratorsOf(context, parameter)) {
    // Without a name, `@Args()` takes its arguments from a class.
    if (!/^Args?$/.test(call.callee) || !call.name) continue;
    const variable = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    const annotation = 'typeAnnotation' in variable ? variable.typeAnnotation : undefined;
    // NestJS takes pipes after the options.
    const config = call.node.arguments.map(unwrap).find(({ type }) => type === 'ObjectExpression');
    const options = config ? optionsOf(config) : call.options;
    const name = quotedNameOf(context, options.get('name') ?? call.name);
    const type = typeOf(context, { ...call, type: options.get('type') ?? call.type }, annotation);
    addMember(reading, 'argument', { node: call.node.callee, name, options, owner, type });
  }
}

function typeOf(
  { sourceCode }: FileContext,
  { type, options }: LibraryCall,
  annotation: TSESTree.TSTypeAnnotation | undefined,
): string | undefined {
  if (type) return typeNameOf(type)?.replace(/^Date$/, 'DateTime');
  if (!annotation || options.isOpen) return undefined;
  const written = sourceCode.getText(annotation.typeAnnotation);
  return Object.hasOwn(ANNOTATED_TYPES, written) ? ANNOTATED_TYPES[written] : undefined;
}

// TypeGraphQL's default can be changed in another file, by `nullableByDefault`.
function nonNullOf({ options, type, isNest }: LibraryCall): Mutation['nonNull'] {
  const nullable = options.get('nullable');
  if (nullable && isLiteral(nullable, false)) {
    return { range: nullable.range, undo: { range: nullable.range, text: 'true' } };
  }
  const isByDefault = isNest && type && !nullable && !options.isOpen;
  return isByDefault ? { range: type.range, undo: undefined } : undefined;
}

function isExternal(context: FileContext, element: Decorated): boolean {
  return decoratorsOf(context, element).some(
    ({ callee, node }) => callee === 'Directive' && isLiteral(node.arguments[0], '@external'),
  );
}

// NestJS's compiler plugin can turn a `/** */` comment into the description.
function hasDocComment({ sourceCode }: FileContext, node: Node & Decorated): boolean {
  const [first = node] = node.decorators ?? [];
  return [first, node].some((each) =>
    sourceCode
      .getCommentsBefore(each)
      .some(({ type, value }) => type === 'Block' && value.startsWith('*')),
  );
}
