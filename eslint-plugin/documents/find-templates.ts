import type { TSESTree } from '@typescript-eslint/utils';
import { templateNodesOfType } from '../flow/scope/vue-templates.js';
import { unwrap } from '../syntax/estree.js';
import { nodesOfType } from '../syntax/nodes.js';
import type { FileContext, Range } from '../syntax/types.js';
import { isMarkerComment, isTagName, opensWithMarker } from './markers.js';

export interface Template {
  /** The expression whose value is the document: the tagged template, the call or the literal. */
  readonly expression: TSESTree.Node;
  readonly quote: string;
  /** The ranges between the quotes and the `${}`s. */
  readonly parts: readonly Range[];
  /** What stands in the `${}`s, and in the list of fragments that gql.tada takes. */
  readonly included: readonly TSESTree.Node[];
}

// Many scripts say "graphql" in an import path only, and need no walk.
const TELLTALE = /\bgql\b|\bgraphql(?![/.'"\w-])|graphql-tag|\/\*\s*graphql/i;

/** The GraphQL templates of a script and of a Vue file's markup, in source order. */
export function findTemplates(context: FileContext): Template[] {
  if (!TELLTALE.test(context.sourceCode.text)) return [];
  const renamedTags = renamedTagsIn(context.sourceCode.ast);
  const isTag = (node: TSESTree.Node): boolean => {
    const name = node.type === 'MemberExpression' && !node.computed ? node.property : node;
    return name.type === 'Identifier' && (isTagName(name.name) || renamedTags.has(name.name));
  };

  const templates = new Map<TSESTree.Node, TSESTree.Node>();
  const literals = [
    ...nodesOfType(context, 'TemplateLiteral'),
    ...templateNodesOfType<TSESTree.TemplateLiteral>(context, 'TemplateLiteral'),
  ];
  for (const literal of literals) {
    const { parent } = literal;
    if (parent.type === 'TaggedTemplateExpression') {
      if (isTag(parent.tag)) templates.set(literal, parent);
    } else if (isMarked(context, literal)) {
      templates.set(literal, literal);
    }
  }
  const calls = [
    ...nodesOfType(context, 'CallExpression'),
    ...templateNodesOfType<TSESTree.CallExpression>(context, 'CallExpression'),
  ];
  for (const call of calls) {
    const [literal] = call.arguments;
    if (literal && isTag(call.callee) && isString(literal)) templates.set(literal, call);
  }
  return [...templates]
    .sort(([first], [second]) => first.range[0] - second.range[0])
    .map(([literal, expression]) => takeApart(context, literal, expression));
}

function renamedTagsIn(program: TSESTree.Program): Set<string> {
  const names = new Set<string>();
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const specifier of statement.specifiers) {
      const isTag =
        specifier.type === 'ImportSpecifier'
          ? specifier.imported.type === 'Identifier' && isTagName(specifier.imported.name)
          : statement.source.value === 'graphql-tag';
      if (isTag) names.add(specifier.local.name);
    }
  }
  return names;
}

function isString(node: TSESTree.Node): boolean {
  return (
    node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string')
  );
}

function isMarked({ sourceCode }: FileContext, literal: TSESTree.TemplateLiteral): boolean {
  const comment = sourceCode.getCommentsBefore(literal).at(-1);
  return (
    (comment !== undefined && isMarkerComment(sourceCode.getText(comment))) ||
    opensWithMarker(literal.quasis[0]?.value.raw ?? '')
  );
}

function takeApart(
  context: FileContext,
  literal: TSESTree.Node,
  expression: TSESTree.Node,
): Template {
  const [start, end] = literal.range;
  const quote = context.sourceCode.text.charAt(start);
  const listed = fragmentListOf(expression);
  if (literal.type !== 'TemplateLiteral') {
    return { expression, quote, parts: [[start + 1, end - 1]], included: listed };
  }
  const parts = literal.quasis.map(({ range, tail }): Range => {
    return [range[0] + 1, range[1] - (tail ? '`' : '${').length];
  });
  return { expression, quote, parts, included: [...literal.expressions, ...listed] };
}

function fragmentListOf(call: TSESTree.Node): TSESTree.Node[] {
  const list = call.type === 'CallExpression' && call.arguments[1] && unwrap(call.arguments[1]);
  return list && list.type === 'ArrayExpression' ? list.elements.flatMap((each) => each ?? []) : [];
}
