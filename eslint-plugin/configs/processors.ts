import type { Linter } from 'eslint';
import { closeFile, openFile } from '../parsers/deferred-parse.js';
import type { ParseError } from '../parsers/parse-error.js';
import { wasDecodedWithLoss } from '../project/ownership/encoding.js';
import { latestProject } from '../rules/file-context.js';
import { VERSION } from '../version.js';
import { isUnfitRule } from './unfit-rules.js';

// These pass a GraphQL or Ruby file on unchanged. They exist to see its messages last.

export const parsingProcessor = createProcessor('parsing', () => false);

/** For a preset that is spread into a config, where a later entry may turn an unfit rule on again. */
export const shieldingProcessor = createProcessor('shielding', isUnfitRule);

function createProcessor(name: string, losesFix: (ruleId: string) => boolean): Linter.Processor {
  let current = '';
  return {
    meta: { name: `guiderail/${name}`, version: VERSION },
    supportsAutofix: true,
    preprocess(text, filename) {
      openFile(filename);
      return [(current = text)];
    },
    postprocess([messages = []], filename) {
      const text = current;
      current = '';
      const { isSkipped, isPassedOver, error } = closeFile();
      if (isPassedOver) return [];
      if (error) return [asMessage(error)];
      // What has no rule is about our parser or our directives.
      const kept = isSkipped ? messages.filter(({ ruleId }) => ruleId) : messages;
      if (!kept.some(({ fix, suggestions }) => fix ?? suggestions)) return kept;

      const isLossy = wasDecodedWithLoss(latestProject(), text, filename);
      // ESLint before 9.10 misplaces its edits to a directive that has no space after the `#`.
      const hasTightDirective = text.includes('#eslint');
      return kept.map((message) =>
        isLossy || (message.ruleId ? losesFix(message.ruleId) : hasTightDirective)
          ? withoutFixes(message)
          : message,
      );
    },
  };
}

function withoutFixes(message: Linter.LintMessage): Linter.LintMessage {
  const plain = { ...message };
  delete plain.fix;
  delete plain.suggestions;
  return plain;
}

function asMessage({ message, lineNumber: line, column }: ParseError): Linter.LintMessage {
  return {
    ruleId: null,
    fatal: true,
    severity: 2,
    message: `Parsing error: ${message}`,
    line,
    column,
  };
}
