import type { GraphQLSource } from '../../documents/model.js';
import { isExcepted, matchesGlobs } from '../../files/globs.js';
import { pathFrom } from '../../files/paths.js';
import { isGraphQLPath } from '../../parsers/file-kind.js';
import { tryParseGraphQL } from '../../parsers/graphql-syntax.js';
import { graphqlTreeOf } from '../../parsers/graphql.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { declaredApisOf } from '../configs/index.js';
import { lintedPathOf, projectPathOf } from '../linted-file.js';
import { settingsOf } from '../settings.js';
import {
  hasGeneratedHeader,
  hasPlaceholders,
  isGeneratedPath,
  isMinified,
  isTestPath,
  isVendoredPath,
  looksLikeSchema,
} from './marks.js';
import { definesForeignTypes, whySchemaFileIsForeign } from './type-definitions.js';

// A `!` in the `generated` setting overrules every guess.
function isClaimed(context: FileContext): boolean {
  const { generated } = settingsOf(context);
  return generated.length > 0 && isExcepted(context.cwd, generated, lintedPathOf(context));
}

/** The reasons to skip a file that cost no look at any other file. */
export const plainReasonToSkip = perFile((context): string | undefined => {
  const { cwd, filename, physicalFilename, sourceCode } = context;
  const isBlock = filename !== physicalFilename;
  if (isBlock && (isGraphQLPath(filename) || /\.(?:mdx?|markdown)$/i.test(physicalFilename))) {
    return 'it is a code block that a processor took out of another file';
  }
  if (isClaimed(context)) return undefined;
  if (matchesGlobs(cwd, settingsOf(context).generated, lintedPathOf(context))) {
    return 'the generated setting lists it';
  }
  const path = projectPathOf(context);
  if (isVendoredPath(path)) return 'it belongs to an installed package';
  if (isGeneratedPath(path)) return 'its path says that it is generated';
  if (hasGeneratedHeader(sourceCode.text)) return 'its first comment says that it is generated';
  if (!path.endsWith('.rb')) return isMinified(sourceCode.text) ? 'it is minified' : undefined;
  if (isTestPath(path)) return 'it is a test, whose types are made up';
  return /(?:^|\/)generators\/(?:.*\/)?templates\//.test(path)
    ? "it is a generator's template"
    : undefined;
});

/** Why the linted file is not the team's to edit, if it is not. It then gets no findings. */
export const reasonToSkip = perFile((context): string | undefined => {
  const plain = plainReasonToSkip(context);
  const path = lintedPathOf(context);
  if (plain || isClaimed(context) || path.endsWith('.rb')) return plain;

  const writer = declaredApisOf(context).find(({ folder, outputs = [] }) =>
    matchesGlobs(folder, outputs, path),
  );
  if (writer) return `${pathFrom(context.cwd, writer.file)} generates it`;
  if (!isGraphQLPath(path)) return undefined;
  const { text } = context.sourceCode;
  if (hasPlaceholders(text) && !(graphqlTreeOf(context.sourceCode) ?? tryParseGraphQL(text)))
    return 'it is a template with placeholders';
  // PowerShell writes a dump as UTF-16, which ESLint reads with a NUL beside each letter.
  const readable = text.slice(0, 8).includes('\0') ? text.replace(/[\0\uFFFD]/g, '') : text;
  return looksLikeSchema(readable) ? whySchemaFileIsForeign(context, readable) : undefined;
});

/** Whether the linted file is a test that the rules which look for bugs should leave out. */
export const isExemptTest = perFile(
  (context) =>
    !settingsOf(context).lintTests && isTestPath(projectPathOf(context)) && !isClaimed(context),
);

/** Whether the schema rules should judge the types that a document of the linted file defines. */
export function isOwnSchema(context: FileContext, source: GraphQLSource): boolean {
  return isClaimed(context) || !definesForeignTypes(context, source);
}

/** Whether the linted file is a test or a fixture, for which an application's conventions do not hold. */
export const isTestFile = perFile((context) => isTestPath(projectPathOf(context)));
