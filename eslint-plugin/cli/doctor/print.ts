import { groupBy } from '../../common/collections.js';
import type { ErrorConvention } from '../../project/error-convention/index.js';
import { escapeControls } from '../../reporting/escape-controls.js';
import { countOf } from './advice.js';
import type { Api, Diagnosis, SchemaOrigin } from './model.js';

const MAX_LISTED = 5;

const CONVENTION_SOURCES: Record<ErrorConvention['source'], string> = {
  given: 'from the errorFields setting',
  schema: 'from the schema',
  operations: "from what the project's mutations select",
  assumed: 'assumed, since nothing shows it',
  unknown: '',
};

function some(items: readonly string[], limit = MAX_LISTED): string[] {
  if (items.length <= limit + 1) return [...items];
  return [...items.slice(0, limit), `and ${items.length - limit} more`];
}

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', title, ...indent(lines)] : [];
}

function originOf({ foundBy, namedIn }: SchemaOrigin): string {
  return namedIn ? `named in ${namedIn} (${foundBy})` : `found by ${foundBy}`;
}

function conventionOf({ fields, hasUnions, source }: ErrorConvention): string {
  if (source === 'unknown') return 'unknown, so the mutation rules are silent';
  const ways = [
    ...(hasUnions ? ['result unions'] : []),
    ...(fields.length > 0 ? [`payload fields ${some(fields, 3).join(', ')}`] : []),
  ];
  return `${ways.join(', and ') || 'top-level errors'} (${CONVENTION_SOURCES[source]})`;
}

function apiSection({ schema, unusable, errors, files }: Api): string[] {
  const label = files.length === 1 ? files[0] : `${countOf(files, 'file')}, such as ${files[0]}`;
  return section(`Operations in ${label}`, [
    `Schema: ${schema ? `${some(schema.paths, 2).join(', ')}, ${originOf(schema)}` : 'none'}`,
    ...unusable.map((each) => `Not usable: the schema ${originOf(each)}: ${each.problem}`),
    `Errors: ${conventionOf(errors)}`,
  ]);
}

export function printDiagnosis(diagnosis: Diagnosis): string {
  const { root, eslintConfig, configs, apis, aliases, fragments, rubyFiles, skipped } = diagnosis;
  const rubyFolders = groupBy(rubyFiles, (file) =>
    file.split('/').slice(0, -1).slice(0, 3).join('/'),
  );
  const lines = [
    `Project root: ${root}`,
    `ESLint config: ${eslintConfig ?? 'none'}`,
    ...section(
      'Files that cannot be read',
      diagnosis.broken.map(
        ({ file, line, problem }) => `${file}${line ? `:${line}` : ''}: ${problem}`,
      ),
    ),
    ...section(
      "Other tools' configs",
      configs.map(({ file, tool, problem }) => `${file} (${tool})${problem ? `: ${problem}` : ''}`),
    ),
    ...(apis.length > 0 ? apis.flatMap(apiSection) : ['', 'No operations were found.']),
    ...section(
      'Client libraries',
      diagnosis.clients.map(({ name, isKnown }) => (isKnown ? name : `${name} (not known)`)),
    ),
    ...section(
      'Import aliases',
      some(
        aliases.map(
          ({ pattern, targets, file }) => `${pattern} is ${targets.join(' or ')} (${file})`,
        ),
      ),
    ),
    ...section('Fragments', [
      ...(fragments.found > 0 ? [`${fragments.found} found`] : []),
      ...some(fragments.missing.map(({ name, file }) => `Not found: ${name}, in ${file}`)),
    ]),
    ...section(
      'Ruby files that may define the API',
      some(
        Array.from(rubyFolders, ([folder, files]) => `${folder || '.'}: ${countOf(files, 'file')}`),
      ),
    ),
    ...section(
      'Schemas read from graphql-ruby classes',
      diagnosis.rubySchemas.map(
        ({ name, file, types, openTypes }) =>
          `${name} (${file}): ${countOf({ length: types }, 'type')}${openTypes > 0 ? `, ${openTypes} not fully read (\`guiderail schema\` says why)` : ''}`,
      ),
    ),
    ...section(
      'Skipped files',
      [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, group]) => [
        `${reason.replace(/^./, (letter) => (/^\S*\./.test(reason) ? letter : letter.toUpperCase()))}:`,
        ...indent(some(group.map(({ file }) => file))),
      ]),
    ),
    ...section(
      'To let the rules see more',
      diagnosis.advice.map((advice) => `- ${advice}`),
    ),
  ];
  return `${lines.map(escapeControls).join('\n')}\n`;
}
