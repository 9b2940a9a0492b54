import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from './measure.js';
import { GITHUB_SCHEMA } from './paths.js';
import {
  eslint,
  ESLINT_RECOMMENDED,
  graphqlEslintConfig,
  presetConfig,
  redirects,
  rubocop,
  TYPESCRIPT_RECOMMENDED,
  validateLinks,
  wrappedConfig,
  type Place,
} from './tools.js';

export interface Workload {
  readonly name: string;
  /** The flag that gives its checkout, where that is not GitLab's. */
  readonly checkout?: 'intercode' | 'react';
  ours(place: Place): Command;
  /** By name. */
  peers(place: Place): Record<string, Command>;
  /** Lays out in `target` the same work, `times` over. */
  multiply(place: Place, target: string, times: number): void;
}

const RUBY = 'app/graphql/**/*.rb';
const OPERATIONS = 'app/**/*.graphql';
const SCRIPTS = 'app/**/*.js';
const CLIENT_OPERATIONS = 'app/javascript/**/*.graphql';
const TYPED_SCRIPTS = 'src/**/*.{ts,tsx}';
const GUIDERAIL = presetConfig('gitlab');
const DOCUMENTS = JSON.stringify({ settings: { guiderail: { documents: OPERATIONS } } });
const SDL = 'github.graphql';
// The schema is a dump, which would be skipped.
const CLAIMED = JSON.stringify({ settings: { guiderail: { generated: `!${SDL}` } } });
const NO_DISCOVERY = JSON.stringify({ settings: { guiderail: { discover: false } } });

// The first copy keeps its place, where aliases point.
function copies(folder: string, wanted = /./): Workload['multiply'] {
  return ({ tree }, target, times) => {
    const filter = (path: string): boolean => !/\.\w+$/.test(path) || wanted.test(path);
    for (let copy = 0; copy < times; copy++) {
      const destination = join(target, folder, copy === 0 ? '' : `copy-${copy}`);
      cpSync(join(tree, folder), destination, { recursive: true, filter });
    }
  };
}

function writeSchema(folder: string, times: number): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, SDL), readFileSync(GITHUB_SCHEMA, 'utf8').repeat(times));
}

// The schema is no part of a checkout, so it is linted in a folder of its own.
function besideSchema(place: Place): Place {
  if (place.tree.startsWith(place.scratch)) return place;
  const tree = join(place.scratch, 'schema');
  writeSchema(tree, 1);
  return { ...place, tree };
}

/** The `gitlab` preset of the baseline build on the same work, if one is given. */
function baselineOf(place: Place, glob: string, ...configs: string[]): Record<string, Command> {
  if (!place.baseline) return {};
  return { Baseline: eslint(place, glob, presetConfig('gitlab', place.baseline), ...configs) };
}

// Without its Ruby classes, which would win over the dump.
function clientOnly(place: Place): Place {
  if (place.tree.startsWith(place.scratch)) return place;
  const tree = join(place.scratch, 'client');
  const filter = (path: string): boolean => !/\.rb$|[\\/](?:node_modules|\.git)$/.test(path);
  if (!existsSync(tree)) cpSync(place.tree, tree, { recursive: true, filter });
  return { ...place, tree };
}

const selectionsPeer = (place: Place): Record<string, Command> => ({
  '@graphql-eslint': eslint(
    place,
    CLIENT_OPERATIONS,
    graphqlEslintConfig(
      {
        '@graphql-eslint/require-selections': 'error',
        '@graphql-eslint/unique-fragment-name': 'error',
      },
      { schema: 'schema.graphql', documents: CLIENT_OPERATIONS },
    ),
  ),
});

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'ruby',
    ours: (place) => eslint(place, RUBY, GUIDERAIL),
    peers: (place) => ({
      RuboCop: rubocop(place, RUBY),
      'RuboCop --only': rubocop(place, RUBY, '--only', 'Graphql/Descriptions'),
      'Without discovery': eslint(place, RUBY, GUIDERAIL, NO_DISCOVERY),
      ...baselineOf(place, RUBY),
    }),
    multiply: copies('app/graphql'),
  },
  {
    name: 'ruby-all',
    ours: (place) => eslint(place, RUBY, presetConfig('all')),
    peers: (place) => ({ RuboCop: rubocop(place, RUBY) }),
    multiply: copies('app/graphql'),
  },
  {
    name: 'sdl',
    ours: (place) => eslint(besideSchema(place), SDL, GUIDERAIL, CLAIMED),
    peers: (place) => ({
      '@graphql-eslint': eslint(
        besideSchema(place),
        SDL,
        graphqlEslintConfig({
          '@graphql-eslint/require-description': [
            'error',
            { FieldDefinition: true, InputValueDefinition: true, EnumValueDefinition: true },
          ],
          '@graphql-eslint/require-deprecation-reason': 'error',
          '@graphql-eslint/naming-convention': [
            'error',
            { types: 'PascalCase', EnumValueDefinition: 'UPPER_CASE' },
          ],
        }),
      ),
      ...baselineOf(besideSchema(place), SDL, CLAIMED),
    }),
    multiply: (_, target, times) => writeSchema(target, times),
  },
  {
    name: 'operations',
    ours: (place) => eslint(place, OPERATIONS, GUIDERAIL, DOCUMENTS),
    peers: (place) => ({
      '@graphql-eslint': eslint(
        place,
        OPERATIONS,
        graphqlEslintConfig(
          {
            '@graphql-eslint/no-anonymous-operations': 'error',
            '@graphql-eslint/require-import-fragment': 'error',
          },
          { documents: OPERATIONS },
        ),
      ),
      'Without discovery': eslint(place, OPERATIONS, GUIDERAIL, DOCUMENTS, NO_DISCOVERY),
      ...baselineOf(place, OPERATIONS, DOCUMENTS),
    }),
    multiply: copies('app', /\.(?:graphql|rb)$/),
  },
  {
    name: 'dump',
    checkout: 'intercode',
    ours: (place) => eslint(clientOnly(place), CLIENT_OPERATIONS, presetConfig('all')),
    peers: (place) => selectionsPeer(clientOnly(place)),
    multiply(place, target, times) {
      cpSync(join(place.tree, 'schema.graphql'), join(target, 'schema.graphql'));
      copies('app/javascript')(place, target, times);
    },
  },
  {
    name: 'classes',
    checkout: 'intercode',
    ours: (place) => eslint(place, CLIENT_OPERATIONS, presetConfig('all')),
    peers: selectionsPeer,
    multiply: copies('app', /\.(?:graphql|rb)$/),
  },
  {
    name: 'react',
    checkout: 'react',
    ours: (place) => eslint(place, TYPED_SCRIPTS, wrappedConfig(TYPESCRIPT_RECOMMENDED)),
    peers: (place) => ({
      'typescript-eslint': eslint(place, TYPED_SCRIPTS, TYPESCRIPT_RECOMMENDED),
    }),
    multiply: copies('src'),
  },
  {
    name: 'scripts',
    ours: (place) => eslint(place, SCRIPTS, ESLINT_RECOMMENDED, presetConfig('essential')),
    peers: (place) => ({ 'js.configs.recommended': eslint(place, SCRIPTS, ESLINT_RECOMMENDED) }),
    multiply: copies('app', /\.(?:js|graphql)$/),
  },
  {
    name: 'redirects',
    ours: (place) => redirects(place),
    peers: (place) => ({ 'remark-validate-links': validateLinks(place) }),
    multiply: copies('doc'),
  },
  {
    name: 'links',
    ours: (place) => redirects(place, '--links'),
    peers: (place) => ({ 'remark-validate-links': validateLinks(place) }),
    multiply: copies('doc'),
  },
];
