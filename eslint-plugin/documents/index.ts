import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../common/collections.js';
import { topLevelVariables } from '../flow/scope/variables.js';
import { kindOfFile } from '../parsers/file-kind.js';
import { tryParseGraphQL } from '../parsers/graphql-syntax.js';
import { graphqlTreeOf } from '../parsers/graphql.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { createSource } from './create-source.js';
import { isDocumentNode, readDocumentNode } from './document-nodes.js';
import { findTemplates, type Template } from './find-templates.js';
import { opensWithMarker } from './markers.js';
import type { GraphQLDocument, GraphQLSource, ImportedSource } from './model.js';
import { followReference } from './references.js';
import { escapeForQuote, readTemplate } from './template-text.js';

const documentsByNode = perFile((context) => {
  const documents = new Map<TSESTree.Node, GraphQLDocument>();
  const add = (node: TSESTree.Node, document: GraphQLDocument | undefined): void => {
    if (document) documents.set(node, document);
  };
  if (kindOfFile(context) === 'graphql') {
    add(context.sourceCode.ast, wholeFileDocument(context));
  } else {
    for (const template of findTemplates(context)) {
      add(template.expression, templateDocument(context, template));
    }
  }
  return documents;
});

/** The linted GraphQL file, or each template of the linted script that parses. */
export const documentsIn: (context: FileContext) => readonly GraphQLDocument[] = perFile(
  (context) => [...documentsByNode(context).values()],
);

/** The template or typed document node of this file, or the import, that an expression stands for. */
export function sourceNamedBy(
  context: FileContext,
  expression: TSESTree.Node,
): GraphQLSource | ImportedSource | undefined {
  const target = followReference(context, expression);
  if (!target) return undefined;
  return 'type' in target
    ? (documentsByNode(context).get(target) ?? documentNodeAt(context, target))
    : { ...target, importer: context.physicalFilename };
}

const documentNodes = perFile(() => new Map<TSESTree.Node, GraphQLSource | undefined>());

// Generated, so it is no `GraphQLDocument`: a finding belongs in the file that it was made from.
function documentNodeAt(context: FileContext, node: TSESTree.Node): GraphQLSource | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  return cached(documentNodes(context), node, () => {
    const code = context.sourceCode.text.slice(...node.range);
    if (!isDocumentNode(code)) return undefined;
    return readDocumentNode(context.physicalFilename, code, (name) => {
      const declared = topLevelVariables(context).find((each) => each.name === name);
      return declared?.identifiers[0] && sourceNamedBy(context, declared.identifiers[0]);
    });
  });
}

/** Whether a document is sent as the string that it is: no client caches it, or adds fragments. */
export function isPlainString(context: FileContext, { text }: GraphQLDocument): boolean {
  return opensWithMarker(text) && !hasTag(context);
}

const hasTag = perFile(({ sourceCode }) => /\bgql\s*[`(<]/.test(sourceCode.text));

function wholeFileDocument({
  sourceCode,
  physicalFilename,
}: FileContext): GraphQLDocument | undefined {
  // Under another parser, such as @graphql-eslint's, the text is all that we share with it.
  const ast = graphqlTreeOf(sourceCode) ?? tryParseGraphQL(sourceCode.text);
  if (!ast) return undefined;
  return {
    ...createSource(physicalFilename, sourceCode.text, ast),
    rangeOf: (start, end) => [start, end],
    edit: (start, end, text) => ({ range: [start, end], text }),
  };
}

function templateDocument(context: FileContext, template: Template): GraphQLDocument | undefined {
  const script = context.sourceCode.text;
  const { text, offsetInScript, isInterpolated } = readTemplate(script, template.parts);
  const ast = tryParseGraphQL(text);
  if (!ast) return undefined;
  const rangeOf: GraphQLDocument['rangeOf'] = (start, end) => [
    offsetInScript(start),
    offsetInScript(end),
  ];
  return {
    ...createSource(context.physicalFilename, text, ast, () =>
      template.included.map((expression) => sourceNamedBy(context, expression)),
    ),
    isInterpolated,
    rangeOf,
    edit: (start, end, replacement) =>
      isInterpolated(start, end)
        ? undefined
        : { range: rangeOf(start, end), text: escapeForQuote(replacement, template.quote) },
  };
}
