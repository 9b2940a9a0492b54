import type { TSESTree } from '@typescript-eslint/utils';
import { valuesOf } from '../flow/values/evaluate.js';
import { isFalsy } from '../flow/values/model.js';
import { apolloSetupOf } from '../project/cache-policies/index.js';
import { callTaking, keyOf, nameOf } from '../syntax/estree.js';
import { propertiesNamed } from '../syntax/named-nodes.js';
import type { FileContext } from '../syntax/types.js';

const WATCHES_VISIBILITY =
  /skipPollAttempt|document\.hidden|visibilit(?:ychange|yState|yjs)|(?:Page|Document|By|Tab)Visib|\bVisibility\./;

/** The `pollInterval` options of queries that go on polling while the page is hidden. */
export function hiddenPollsIn(context: FileContext): TSESTree.Property[] {
  const { text } = context.sourceCode;
  if (!text.includes('pollInterval') || WATCHES_VISIBILITY.test(text)) return [];
  // A query that is stopped waits for one event, and does not poll all day.
  if (text.includes('stopPolling')) return [];
  const polls = propertiesNamed(context, 'pollInterval').filter(
    (entry) => areQueryOptions(entry.parent) && !valuesOf(context, entry.value).every(isFalsy),
  );
  return polls.length > 0 && apolloSetupOf(context).skipsPollsByDefault ? [] : polls;
}

function areQueryOptions(object: TSESTree.Property['parent']): boolean {
  if (object.type !== 'ObjectExpression') return false;
  const keys = object.properties.map(keyOf);
  // A spread may bring `skipPollAttempt`.
  if (keys.includes(undefined)) return false;
  const hook = callTaking(object)?.callee;
  return keys.includes('query') || /^use\w*Query$/.test((hook && nameOf(hook)) ?? '');
}
