import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

export interface RuleDocs<Options> {
  /** One sentence without a closing period, for tables and editors. */
  readonly description: string;
  /** The level in `recommended` and `gitlab`; `false` for a rule that only `strict` turns on. */
  readonly recommended: 'error' | 'warn' | false;
  /** The kinds of file that the rule reads. */
  readonly reads: readonly ('script' | 'graphql' | 'ruby')[];
  /** Options that a preset sets, where they differ from the defaults. */
  readonly presetOptions?: Partial<Record<'strict' | 'gitlab', Partial<Options>>>;
}

type Context<MessageId extends string> = Readonly<TSESLint.RuleContext<MessageId, unknown[]>>;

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
  readonly meta: TSESLint.RuleMetaDataWithDocs<MessageId, RuleDocs<object>, unknown[]>;
}

export function createRule<Options extends object, MessageId extends string>(
  definition: RuleDefinition<Options, MessageId>,
): Rule<MessageId> {
  const { name, type, fixable, hasSuggestions, messages, options } = definition;
  const { description, recommended, reads, presetOptions } = definition;
  return {
    name,
    meta: {
      type,
      docs: { description, recommended, reads, presetOptions, url: pageUrl(name) },
      fixable,
      hasSuggestions,
      messages,
      schema: options
        ? [{ type: 'object', properties: options.schema, additionalProperties: false }]
        : [],
      defaultOptions: options ? [options.defaults] : [],
    },
    create: (context) => ({
      // Files in other languages, such as JSON and Markdown, have no `Program`.
      Program() {
        // ESLint applies `defaultOptions` itself only from 9.15.
        const given = context.options[0] as Partial<Options> | undefined;
        definition.check(context, { ...options?.defaults, ...given } as Options);
      },
    }),
  };
}

// The pages ship in the package, so an editor's link needs no published site.
function pageUrl(name: string): string {
  return import.meta.url.replace(
    /(?:dist\/)?eslint-plugin\/rules\/[^/]+$/,
    `docs/rules/${name}.md`,
  );
}
