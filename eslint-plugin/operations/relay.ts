import type { DirectiveNode } from 'graphql';
import { kindOfFile } from '../parsers/file-kind.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import type { SelectedField } from './fields.js';
import { keyOf } from './selections.js';

const RELAY_IMPORT = /\b(?:from|require\()\s*['"][^'"\n]*\brelay\b/;
const RELAY_DIRECTIVE = /@(?:refetchable|argumentDefinitions|arguments|stream_connection)\b/;

/** Whether the file's documents go through Relay's compiler, which adds selections of its own. */
export const usesRelay = perFile(
  ({ sourceCode: { text } }) => RELAY_IMPORT.test(text) || RELAY_DIRECTIVE.test(text),
);

export function connectionDirectiveOf({ node }: SelectedField): DirectiveNode | undefined {
  return node.directives?.find(({ name }) => /^(?:stream_)?connection$/.test(name.value));
}

/** Whether the field has Relay's `@connection`, and not Apollo's directive of the same name. */
export function isRelayConnection(context: FileContext, field: SelectedField): boolean {
  const directive = connectionDirectiveOf(field);
  if (!directive) return false;
  if (usesRelay(context)) return true;
  if (kindOfFile(context) === 'graphql' || /apollo/i.test(context.sourceCode.text)) return false;
  // Relay demands this form of key.
  return (directive.arguments ?? []).some(
    ({ name, value }) =>
      name.value === 'key' &&
      value.kind === 'StringValue' &&
      value.value.endsWith(`_${keyOf(field.node)}`),
  );
}
