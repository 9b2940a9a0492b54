import type { ESLint } from 'eslint';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import type { Command } from './measure.js';
import { ESLINT, PLUGIN, REDIRECTS, REMARK, VALIDATE_LINKS } from './paths.js';

export interface Place {
  /** The checkout to work on. */
  readonly tree: string;
  /** Another build's dist/eslint-plugin/index.js, to compare with. */
  readonly baseline?: string;
  readonly scratch: string;
}

const importOf = (url: string): string => `(await import(${JSON.stringify(url)})).default`;

/** Source text for ESLint configs. Each loads only the plugins that it uses. */
export const presetConfig = (name: string, plugin = PLUGIN): string =>
  `...${importOf(pathToFileURL(plugin).href)}.configs.${name}`;
export const wrappedConfig = (configs: string): string =>
  `...${importOf(pathToFileURL(PLUGIN).href)}.withGuiderail([${configs}])`;
export const TYPESCRIPT_RECOMMENDED = `...${importOf(import.meta.resolve('typescript-eslint'))}.configs.recommended`;
export const ESLINT_RECOMMENDED = `${importOf(import.meta.resolve('@eslint/js'))}.configs.recommended`;

export function graphqlEslintConfig(rules: object, graphQLConfig?: object): string {
  return `((plugin) => ({
    files: ['**/*.graphql'],
    plugins: { '@graphql-eslint': plugin },
    languageOptions: { parser: plugin.parser, parserOptions: ${JSON.stringify({ graphQLConfig })} },
    rules: ${JSON.stringify(rules)},
  }))(${importOf(import.meta.resolve('@graphql-eslint/eslint-plugin'))})`;
}

// Tools are handed their files, so that no time goes on walking the rest of the tree.
function filesIn(tree: string, glob: string): string[] {
  return globSync(glob, { cwd: tree }).sort();
}

function writeConfig(scratch: string, name: string, text: string): string {
  const path = join(mkdtempSync(join(scratch, 'config-')), name);
  writeFileSync(path, text);
  return path;
}

export function eslint({ tree, scratch }: Place, glob: string, ...configs: string[]): Command {
  const config = writeConfig(
    scratch,
    'eslint.config.mjs',
    `export default [${configs.join(', ')}];`,
  );
  return {
    cwd: tree,
    // The tree's own comments name rules of plugins that are not loaded.
    argv: [
      process.execPath,
      ESLINT,
      ...['--config', config, '--no-inline-config', '--format', 'json'],
      ...filesIn(tree, glob),
    ],
    summarize({ stdout }) {
      const results = JSON.parse(stdout) as ESLint.LintResult[];
      const messages = results.flatMap((result) => result.messages);
      const unparsed = messages.filter(({ fatal }) => fatal).length;
      return `${results.length} files, ${unparsed} unparsed, ${messages.length} findings`;
    },
  };
}

/** RuboCop does much less work for each file when `--only` also names the one enabled cop. */
export function rubocop({ tree, scratch }: Place, glob: string, ...flags: string[]): Command {
  const config = writeConfig(
    scratch,
    'rubocop.yml',
    'AllCops: { DisabledByDefault: true }\nGraphql/Descriptions: { Enabled: true }\n',
  );
  return {
    cwd: tree,
    argv: [
      'rubocop',
      ...['--config', config, '--require', './rubocop/cop/graphql/descriptions.rb'],
      ...['--cache', 'false', '--format', 'json', ...flags, ...filesIn(tree, glob)],
    ],
    summarize({ stdout }) {
      const { summary } = JSON.parse(stdout) as { summary: Record<string, number> };
      return `${summary.inspected_file_count} files, ${summary.offense_count} findings`;
    },
  };
}

export function redirects({ tree }: Place, ...flags: string[]): Command {
  return {
    cwd: tree,
    argv: [
      process.execPath,
      REDIRECTS,
      'check',
      'doc',
      '--format',
      'json',
      '--today',
      '2022-05-22',
      ...flags,
    ],
    summarize: ({ stdout }) => `${(JSON.parse(stdout) as unknown[]).length} findings`,
  };
}

export function validateLinks({ tree }: Place): Command {
  return {
    cwd: tree,
    argv: [
      ...[
        process.execPath,
        REMARK,
        'doc',
        '--no-config',
        '--no-ignore',
        '--no-stdout',
        '--no-color',
      ],
      ...['--use', `${VALIDATE_LINKS}=repository:false`],
    ],
    summarize({ stderr }) {
      const files = stderr.match(/^doc\/.*\.md\b/gm);
      if (!files) throw new Error('no file was checked');
      return `${files.length} files, ${stderr.match(/remark-validate-links/g)?.length ?? 0} findings`;
    },
  };
}
