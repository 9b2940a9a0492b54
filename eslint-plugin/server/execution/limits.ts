import { listedIn } from '../../graphql-ruby/dsl.js';
import { isConnection, resolverOf } from '../../graphql-ruby/fields.js';
import { GEM_FILE } from '../../graphql-ruby/gem.js';
import { membersOf } from '../../graphql-ruby/members.js';
import { reachableTypes, rootOf } from '../../graphql-ruby/schema.js';
import { settingOf } from '../../graphql-ruby/settings.js';
import { mentionsInApplication } from '../../project/ruby-servers/application-search.js';
import { lintedRubyOf } from '../../project/ruby-servers/index.js';
import { moduleOf } from '../../ruby/interpreter/values.js';
import type { FileContext, Name } from '../../syntax/types.js';
import { lintedClassesIn, sourceOf, type LintedClass } from '../classes.js';

export type Limit = 'max_depth' | 'max_complexity' | 'default_max_page_size';

// The ways to set each limit apart from the schema's own call: a keyword of `execute`, or an analyzer.
const OTHER_WAYS: Record<Limit, RegExp> = {
  max_depth:
    /^[^#\n]*(?:\bmax_depth(?::|\]| *=| *\()|\.max_depth |def (?:self\.)?max_depth|query_analyzer.*Depth)/m,
  max_complexity:
    /^[^#\n]*(?:\bmax_complexity(?::|\]| *=| *\()|\.max_complexity |def (?:self\.)?max_complexity|query_analyzer.*(?:Complexity|Cost))/m,
  default_max_page_size:
    /^[^#\n]*(?:\.default_max_page_size\b|def (?:self\.)?default_max_page_size)/m,
};

export interface SchemaClass {
  readonly name: Name;
  readonly lacks: readonly Limit[];
}

function needsPageSize({ interpreter, module }: LintedClass): boolean {
  if (!rootOf(interpreter, module, 'query')?.module) return true;
  return [...reachableTypes(interpreter, module, false).values()]
    .flatMap((type) => membersOf(type, 'field'))
    .some((field) => {
      const resolver = resolverOf(field);
      const size =
        field.option('max_page_size') ?? (resolver && settingOf(resolver, 'max_page_size'));
      return (size ?? null) === null && isConnection(field);
    });
}

// An analyzer that refuses a query by comparing a count bounds its size in a way of its own.
function hasSizeAnalyzer({ interpreter, module }: LintedClass): boolean {
  return ['query_analyzer', 'multiplex_analyzer']
    .flatMap((call) => listedIn(module, call))
    .flatMap((analyzer) => moduleOf(analyzer) ?? [])
    .some((analyzer) => {
      const methods = interpreter
        .load(analyzer)
        .ancestors.flatMap(({ methods }) => [...methods.values()]);
      const code = methods.map(sourceOf).join('\n');
      return /\b(?:Analysis|Execution)Error\b/.test(code) && / [<>]=? /.test(code);
    });
}

// A module or plugin from a gem may set anything.
function hasUnreadParts({ module, isRooted }: LintedClass): boolean {
  return (
    !isRooted ||
    module.ancestors.some(({ isForeign, name = '' }) => isForeign && !name.startsWith('Apollo'))
  );
}

/** The schema classes of the linted file that can be queried, with the limits that each lacks. */
export function schemaClassesIn(context: FileContext): SchemaClass[] {
  return lintedClassesIn(context, /Schema\b/).flatMap((owner) => {
    const { kind, module, index, name } = owner;
    if (kind !== 'schema' || settingOf(module, 'query') === undefined || hasUnreadParts(owner))
      return [];
    const server = lintedRubyOf(context)?.server;
    const isSet = (limit: Limit): boolean => {
      const value = settingOf(module, limit);
      if (value !== undefined && value !== null) return true;
      const ownTexts = module.ancestors.flatMap(({ site }) =>
        site && site.file !== GEM_FILE ? site.file.text : [],
      );
      if (ownTexts.some((text) => OTHER_WAYS[limit].test(text))) return true;
      if (limit === 'default_max_page_size' ? !needsPageSize(owner) : hasSizeAnalyzer(owner))
        return true;
      return (
        !!server &&
        mentionsInApplication(context, server, name.text).some((text) =>
          OTHER_WAYS[limit].test(text),
        )
      );
    };
    const lacks = (Object.keys(OTHER_WAYS) as Limit[]).filter((limit) => !isSet(limit));
    return lacks.length > 0 && index.descendantsOf(module).length === 0 ? { name, lacks } : [];
  });
}
