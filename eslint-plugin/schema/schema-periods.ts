import { visit } from 'graphql/language/visitor.js';
import { isGraphQLPath } from '../parsers/file-kind.js';
import { fellowSchemaFiles } from '../project/api-schema/fellow-files.js';
import { FileIndex } from '../project/files/file-index.js';
import { lintedPathOf } from '../project/files/paths.js';
import { sourcesAt } from '../project/modules/stored-sources.js';
import { hasGeneratedHeader } from '../project/ownership/marks.js';
import { lintedRubyOf } from '../project/ruby-index/index.js';
import type { SourceFile } from '../project/ruby-index/sources/source-file.js';
import { cached } from '../syntax/collections.js';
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

const known = new WeakMap<SourceFile | readonly SourceFile[], PeriodTally>();

function ofRuby(files: readonly SourceFile[]): PeriodTally {
  const ofFile = (file: SourceFile): PeriodTally[] => {
    const tree = file.concernsGraphQL && file.content.tree;
    return tree ? [cached(known, file, () => tallyOf(descriptionsInRuby(tree)))] : [];
  };
  return cached(known, files, () => sumOf(files.flatMap(ofFile)));
}

// Most scripts define no type, and need not be scanned.
const MAY_DESCRIBE = /\b(?:type|input|enum|interface)\s+\w+[^{}]{0,200}\{[^}]{0,2000}"/;

function summarize(text: string, path: string): PeriodTally | undefined {
  if (hasGeneratedHeader(text) || !(isGraphQLPath(path) || MAY_DESCRIBE.test(text))) return;
  const found: Record<Subject, PlainText[]> = { member: [], type: [] };
  for (const { ast } of sourcesAt(path)) {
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

interface Search {
  readonly index: FileIndex<PeriodTally>;
  version: number;
  total: PeriodTally;
}

const searches = new Map<string, Search>();

function ofSdl(context: FileContext): PeriodTally {
  const { members, types } = schemaIn(context);
  const own = tallyOf({
    member: members.flatMap(({ description }) => description ?? []),
    type: types.flatMap(({ description }) => description ?? []),
  });
  const fellows = fellowSchemaFiles(context);
  if (!fellows) return own;
  const search = cached(searches, fellows.key, () => ({
    index: new FileIndex(summarize),
    version: 0,
    total: sumOf([]),
  }));
  const { version, summaries } = search.index.update(context, fellows.paths);
  if (search.version !== version) {
    [search.version, search.total] = [version, sumOf(summaries.values())];
  }
  // The linted text stands in for its copy on disk.
  return sumOf([search.total, own], summaries.get(lintedPathOf(context)));
}
