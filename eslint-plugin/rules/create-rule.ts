import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { markSkipped } from '../parsers/deferred-parse.js';
import { hasFailedToParse, kindOfFile, type FileKind } from '../parsers/file-kind.js';
import { isExemptTest, plainReasonToSkip, reasonToSkip } from '../project/ownership/index.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { fileContextOf } from './file-context.js';
import { inheritedOptionsOf, unchangedDefaultsOf, type PresetOptions } from './preset-options.js';
import { prepareFinding, type Finding } from './report.js';

export interface RuleDocs<Options> {
  /** One sentence without a closing period, for tables and editors. */
  readonly description: string;
  /**
   * The level in `recommended` and `gitlab`; `false` for a rule that only `strict` turns on. A new
   * rule leaves this out, since those three presets gain no rules.
   */
  readonly recommended?: 'error' | 'warn' | false;
  /** The level in `essential`, for a rule whose findings are nearly all bugs. */
  readonly essential?: 'error' | 'warn';
  /**
   * The level in `handbook`, for a rule whose findings on real projects break its requirement. That
   * preset has the rules of `essential` and `recommended` without it.
   */
  readonly handbook?: 'error' | 'warn';
  /** The kinds of file on which the rule runs. */
  readonly reads: readonly FileKind[];
  readonly presetOptions?: PresetOptions<Options>;
}

type Context<MessageId extends string> = FileContext & {
  report(finding: Finding<MessageId>): void;
};

interface RuleDefinition<Options, MessageId extends string> extends RuleDocs<Options> {
  readonly name: string;
  readonly type: 'problem' | 'suggestion';
  readonly fixable?: 'code';
  readonly hasSuggestions?: true;
  readonly messages: Record<MessageId, string>;
  /** Each option's schema, with a `description`, and its default. */
  readonly options?: {
    readonly schema: Record<keyof Options, JSONSchema.JSONSchema4>;
    readonly defaults: Options;
  };
  /** Runs once a file. A rule asks a model for the things in the file, and judges them. */
  check(context: Context<MessageId>, options: Options): void;
}

export interface Rule<MessageId extends string = string> extends TSESLint.RuleModule<
  MessageId,
  unknown[],
  RuleDocs<object>
> {
  readonly name: string;
  /** The default of each option. */
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly meta: TSESLint.RuleMetaDataWithDocs<MessageId, RuleDocs<object>, unknown[]>;
}

export function createRule<Options extends object, MessageId extends string>(
  definition: RuleDefinition<Options, MessageId>,
): Rule<MessageId> {
  const { name, type, fixable, hasSuggestions, messages, options } = definition;
  const { description, recommended, essential, handbook, reads, presetOptions } = definition;
  const levels = { recommended, essential, handbook };
  return {
    name,
    defaults: { ...options?.defaults },
    meta: {
      type,
      docs: { description, ...levels, reads, presetOptions, url: pageUrl(name) },
      fixable,
      hasSuggestions,
      messages,
      schema: options
        ? [{ type: 'object', properties: options.schema, additionalProperties: false }]
        : [],
      defaultOptions: options ? [unchangedDefaultsOf(definition, options.defaults)] : [],
    },
    create(ruleContext) {
      const file = fileContextOf(ruleContext);
      const kind = kindToJudge(file);
      const canJudge = kind && reads.includes(kind);
      // The tree is complete by now. On most files, a listener costs ESLint more than the check.
      if (canJudge && !(essential && isExemptTest(file))) run(definition, ruleContext, file);
      return {};
    },
  };
}

function run<Options extends object, MessageId extends string>(
  definition: RuleDefinition<Options, MessageId>,
  ruleContext: TSESLint.RuleContext<MessageId, unknown[]>,
  file: FileContext,
): void {
  const { check, messages, options, presetOptions } = definition;
  const report: Context<MessageId>['report'] = (finding) => {
    const prepared = prepareFinding(file, finding, messages);
    if (prepared) ruleContext.report(prepared);
  };
  // This runs for every rule on every file, and a literal is much faster than a spread.
  const { project, cwd, filename, physicalFilename, settings, sourceCode, models } = file;
  const context = {
    project,
    cwd,
    filename,
    physicalFilename,
    settings,
    sourceCode,
    models,
    report,
  };
  const given = ruleContext.options[0] as Partial<Options> | undefined;
  const inherited = presetOptions && inheritedOptionsOf(file, definition);
  check(context, (options ? { ...options.defaults, ...inherited, ...given } : {}) as Options);
}

const kindToJudge = perFile((file): FileKind | undefined => {
  const kind = kindOfFile(file);
  if (!kind) return undefined;
  if (kind === 'script' ? plainReasonToSkip(file) : reasonToSkip(file)) {
    markSkipped(file.filename);
    return undefined;
  }
  if (!hasFailedToParse(file)) return kind;
  // A fixture may be broken on purpose.
  if (isExemptTest(file)) markSkipped(file.filename);
  return undefined;
});

// The pages ship in the package, so an editor's link needs no published site.
function pageUrl(name: string): string {
  return import.meta.url.replace(
    /(?:dist\/)?eslint-plugin\/(?:rules\/)?[^/]+$/,
    `docs/rules/${name}.md`,
  );
}
