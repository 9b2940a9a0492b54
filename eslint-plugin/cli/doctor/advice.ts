import { MAX_ENTRIES } from '../../files/tree.js';
import type { Diagnosis } from './model.js';

export const countOf = (items: { length: number }, noun: string): string =>
  `${items.length.toLocaleString('en')} ${noun}${items.length === 1 ? '' : 's'}`;

const suchAs = (files: readonly string[]): string =>
  files.length === 1 ? `${files[0]}` : `${countOf(files, 'file')}, such as ${files[0]}`;

interface Circumstances {
  /** The files that hold a mutation, and whose package has no GraphQL client. */
  readonly withoutClient: readonly string[];
  /** The files of schema classes that ESLint does not lint. */
  readonly unlintedServers: readonly string[];
  readonly isCut?: boolean;
  readonly configProblem?: string;
}

const WITHOUT_CLIENT =
  'The rules check that each mutation selects its errors, but not that the code reads them.';

/** What the user can do so that silent rules see more. */
export function adviceFor(
  facts: Omit<Diagnosis, 'advice'>,
  { withoutClient, unlintedServers, isCut, configProblem }: Circumstances,
): string[] {
  const { eslintConfig, notLinted, apis, fragments } = facts;
  const unlinted = configProblem ? [] : notLinted;
  const unparsed = unlinted.filter((file) => /\.(?:[cm]?ts|[jt]sx|vue)$/.test(file));
  const others = unlinted.filter((file) => !unparsed.includes(file));
  const withoutSchema = apis.filter(({ schema }) => !schema).flatMap(({ files }) => files);
  const hasSomeSchema = apis.some(({ schema }) => schema);
  const withoutConvention = apis
    .filter(({ errors }) => errors.source === 'unknown' || errors.source === 'assumed')
    .flatMap(({ files }) => files);
  const unknownClients = facts.clients.flatMap(({ name, isKnown }) => (isKnown ? [] : name));
  const mayHideSchema = facts.broken.some(
    ({ file }) => !facts.configs.some((config) => config.file === file),
  );
  const [missing] = fragments.missing;
  return [
    configProblem &&
      `ESLint cannot load its config, so this report leaves out your settings: ${configProblem}`,
    facts.broken.length > 0 &&
      `Mend ${suchAs(facts.broken.map(({ file }) => file))}. Until then, the rules that depend on what cannot be read are silent.`,
    !eslintConfig &&
      'There is no ESLint config. Create eslint.config.mjs, and export `withGuiderail([])` from it.',
    eslintConfig &&
      unparsed.length > 0 &&
      `No Guiderail rule runs on ${suchAs(unparsed)}. Check that your ESLint config has a parser for that file type and does not ignore it.`,
    eslintConfig &&
      others.length > 0 &&
      `No Guiderail rule runs on ${suchAs(others)}. Wrap your ESLint config in \`withGuiderail\`, and check that it does not ignore that path.`,
    eslintConfig &&
      !configProblem &&
      unlintedServers.length > 0 &&
      `The Ruby server of ${unlintedServers[0]} is read for its schema, but lies outside what ESLint lints, so no rule checks its classes. ESLint lints only files under the folder of its config: put a config in a folder above the server too.`,
    withoutSchema.length > 0 &&
      !mayHideSchema &&
      `${hasSomeSchema ? 'No schema that was found fits the operations' : 'No schema was found for the operations'} in ${suchAs(withoutSchema)}. With one, the rules know each payload's error fields and each type's ID, and can fix what they report. Save a current schema as schema.graphql, or name it in \`settings.guiderail.schema\`.`,
    withoutConvention.length > 0 &&
      `Nothing shows how the API reports a refused mutation to ${suchAs(withoutConvention)}. Name its error fields in \`settings.guiderail.errorFields\`, or set that to \`[]\` if it has none.`,
    unknownClients.length > 0 &&
      `Guiderail does not know the calls of ${unknownClients.join(' or ')}. ${WITHOUT_CLIENT}`,
    withoutClient.length > 0 &&
      `No package.json names a client that Guiderail knows for the mutations in ${suchAs(withoutClient)}. ${WITHOUT_CLIENT} A plain \`fetch\` of a document is the exception.`,
    missing &&
      `The rules are silent about selections with a fragment that was not found, or that has two different definitions, such as \`${missing.name}\` in ${missing.file}. Import the fragment, or set \`settings.guiderail.aliases\` or \`documents\`.`,
    isCut &&
      `The search stopped at its limit of ${MAX_ENTRIES.toLocaleString('en')} files and folders. Add build output to .gitignore, or set \`settings.guiderail.schema\` and \`documents\`.`,
  ].filter((advice) => typeof advice === 'string');
}
