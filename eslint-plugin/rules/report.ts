import type { TSESLint } from '@typescript-eslint/utils';
import { isLintedWithLoss } from '../project/ownership/encoding.js';
import { reasonToSkip } from '../project/ownership/index.js';
import { escapeControls } from '../reporting/escape-controls.js';
import type { FileContext } from '../syntax/types.js';

export type Finding<MessageId extends string> = TSESLint.ReportDescriptor<MessageId>;
type Data = Readonly<Record<string, unknown>>;

const NO_FIX =
  'No fix is offered, because this file is not valid UTF-8 and ESLint would damage its other characters. Save it as UTF-8.';

/** What ESLint should be given for a rule's finding: nothing in a file that is not the team's. */
export function prepareFinding<MessageId extends string>(
  file: FileContext,
  finding: Finding<MessageId>,
  messages: Record<MessageId, string>,
): Finding<MessageId> | undefined {
  // Asked only now, so that a script without findings costs no file access.
  if (reasonToSkip(file)) return undefined;
  const { fix, suggest, messageId, ...place } = finding;
  const data = printable(finding.data);
  if ((fix ?? suggest?.length) && isLintedWithLoss(file)) {
    const text = messages[messageId].replace(/\{\{\s*(\w+)\s*\}\}/g, (_, key: string) =>
      String(data?.[key]),
    );
    const message = { message: '{{text}} {{reason}}', data: { text, reason: NO_FIX } };
    return { ...place, ...message } as unknown as Finding<MessageId>;
  }
  const suggestions = suggest?.map((each) => ({ ...each, data: printable(each.data) }));
  return { ...finding, data, suggest: suggestions };
}

function printable(data: Data | undefined): Data | undefined {
  if (!data) return undefined;
  const copy = { ...data };
  for (const key in copy) {
    if (typeof copy[key] === 'string') copy[key] = escapeControls(copy[key]);
  }
  return copy;
}
