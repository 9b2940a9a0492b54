import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from './measure.js';
import { GITHUB_SCHEMA } from './paths.js';
import {
  eslint,
  ESLINT_RECOMMENDED,
  graphqlEslintConfig,
  GUIDERAIL,
  redirects,
  rubocop,
  validateLinks,
  type Place,
} from './tools.js';

export interface Workload {
  readonly name: string;
  ours(place: Place): Command;
  /** By name. */
  peers(place: Place): Record<string, Command>;
  /** Lays out in `target` the same work, `times` over. */
  multiply(place: Place, target: string, times: number): void;
}

const RUBY = 'app/graphql/**/*.rb';
const OPERATIONS = 'app/**/*.graphql';
const SCRIPTS = 'app/**/*.js';
const SDL = 'github.graphql';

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

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'ruby',
    ours: (place) => eslint(place, RUBY, GUIDERAIL),
    peers: (place) => ({
      RuboCop: rubocop(place, RUBY),
      'RuboCop --only': rubocop(place, RUBY, '--only', 'Graphql/Descriptions'),
    }),
    multiply: copies('app/graphql'),
  },
  {
    name: 'sdl',
    ours: (place) => eslint(besideSchema(place), SDL, GUIDERAIL),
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
    }),
    multiply: (_, target, times) => writeSchema(target, times),
  },
  {
    name: 'operations',
    ours: (place) =>
      eslint(
        place,
        OPERATIONS,
        GUIDERAIL,
        JSON.stringify({ settings: { guiderail: { documents: OPERATIONS } } }),
      ),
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
    }),
    multiply: copies('app', /\.graphql$/),
  },
  {
    name: 'scripts',
    ours: (place) => eslint(place, SCRIPTS, ESLINT_RECOMMENDED, GUIDERAIL),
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
