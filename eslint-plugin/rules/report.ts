import type { TSESLint } from '@typescript-eslint/utils';
import type { Range } from '../common/text-file.js';
import { isLintedWithLoss } from '../project/ownership/encoding.js';
import { reasonToSkip } from '../project/ownership/index.js';
import { escapeControls } from '../reporting/escape-controls.js';
import { locate } from '../syntax/locate.js';
import type { FileContext } from '../syntax/types.js';

type Descriptor<MessageId extends string> = TSESLint.ReportDescriptor<MessageId>;

/** What a rule reports: as to ESLint, or with a `range` of the file in place of a node. */
export type Finding<MessageId extends string> =
  Descriptor<MessageId> | (Omit<Descriptor<MessageId>, 'loc' | 'node'> & { readonly range: Range });
type Data = Readonly<Record<string, unknown>>;

const NO_FIX =
  'No fix is offered, because this file is not valid UTF-8 and ESLint would damage its other characters. Save it as UTF-8.';

/** What ESLint should be given for a rule's finding: nothing in a file that is not the team's. */
export function prepareFinding<MessageId extends string>(
  file: FileContext,
  given: Finding<MessageId>,
  messages: Record<MessageId, string>,
): Descriptor<MessageId> | undefined {
  // Asked only now, so that a script without findings costs no file access.
  if (reasonToSkip(file)) return undefined;
  const finding = 'range' in given ? { ...given, loc: locate(file, given.range) } : given;
  const { fix, suggest, messageId, ...place } = finding;
  const data = printableData(finding.data);
  if ((fix ?? suggest?.length) && isLintedWithLoss(file)) {
    const text = messages[messageId].replace(/\{\{\s*(\w+)\s*\}\}/g, (_, key: string) =>
      String(data?.[key]),
    );
    const message = { message: '{{text}} {{reason}}', data: { text, reason: NO_FIX } };
    return { ...place, ...message } as unknown as Descriptor<MessageId>;
  }
  const suggestions = suggest?.map((each) => ({ ...each, data: printableData(each.data) }));
  return { ...finding, data, suggest: suggestions };
}

function printableData(data: Data | undefined): Data | undefined {
  if (!data) return undefined;
  const copy = { ...data };
  for (const key in copy) {
    if (typeof copy[key] === 'string') copy[key] = escapeControls(copy[key]);
  }
  return copy;
}
