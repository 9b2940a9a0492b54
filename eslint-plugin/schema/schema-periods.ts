import { visit } from 'graphql/language/visitor.js';
import { memoize } from '../common/memoize.js';
import { indexer } from '../files/file-index.js';
import type { Project } from '../files/project.js';
import { concernsGraphQL } from '../graphql-ruby/files.js';
import { isGraphQLPath } from '../parsers/file-kind.js';
import { lintedPathOf } from '../project/linted-file.js';
import { sourcesAt } from '../project/modules/stored-sources.js';
import { hasGeneratedHeader } from '../project/ownership/marks.js';
import { lintedRubyOf } from '../project/ruby-servers/index.js';
import { fellowSchemaFiles } from '../project/schemas/fellow-files.js';
import type { SourceFile } from '../ruby/sources/source-file.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { schemaIn } from './index.js';
import { sumOf, tallyOf, type PeriodTally, type Subject } from './period-tally.js';
import { descriptionsInRuby } from './ruby/descriptions.js';
import type { PlainText } from './wording.js';

/** How the descriptions of the linted file's whole schema close. This reads the schema's other files. */
export const periodTallyOf = perFile((context): PeriodTally => {
  const files = lintedRubyOf(context)?.index.sources.files;
  return files ? ofRuby(files) : ofSdl(context);
});

const ofRubyFile = memoize((file: SourceFile): PeriodTally[] => {
  const tree = concernsGraphQL(file) && file.content.tree;
  return tree ? [tallyOf(descriptionsInRuby(tree))] : [];
});
const ofRuby = memoize((files: readonly SourceFile[]) =>
  sumOf(files.flatMap((file) => ofRubyFile(file))),
);

// Most scripts define no type, and need not be scanned.
const MAY_DESCRIBE = /\b(?:type|input|enum|interface)\s+\w+[^{}]{0,200}\{[^}]{0,2000}"/;

function summarize(text: string, path: string, project: Project): PeriodTally | undefined {
  if (hasGeneratedHeader(text) || !(isGraphQLPath(path) || MAY_DESCRIBE.test(text))) return;
  const found: Record<Subject, PlainText[]> = { member: [], type: [] };
  for (const { ast } of sourcesAt(project, path)) {
    visit(ast, {
      enter(node) {
        if ('selectionSet' in node) return false;
        if (!('description' in node) || !node.description) return undefined;
        const isMember = /^(?:Field|InputValue|EnumValue)Definition$/.test(node.kind);
        const description = { text: node.description.value.trim(), indent: '' };
        return void found[isMember ? 'member' : 'type'].push(description);
      },
    });
  }
  return tallyOf(found);
}

const talliesOf = indexer(summarize);
const totalOf = memoize((tallies: ReadonlyMap<string, PeriodTally>) => sumOf(tallies.values()));

function ofSdl(context: FileContext): PeriodTally {
  const { members, types } = schemaIn(context);
  const own = tallyOf({
    member: members.flatMap(({ description }) => description ?? []),
    type: types.flatMap(({ description }) => description ?? []),
  });
  const fellows = fellowSchemaFiles(context);
  if (!fellows) return own;
  const tallies = talliesOf(context.project, fellows.key, fellows.paths);
  // The linted text stands in for its copy on disk.
  return sumOf([totalOf(tallies), own], tallies.get(lintedPathOf(context)));
}
