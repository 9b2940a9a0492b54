import { join } from 'node:path';
import { ROOT } from '../docs/paths.js';

const PEERS = join(ROOT, 'scripts/bench/peers/node_modules');

export const PLUGIN = join(ROOT, 'dist/eslint-plugin/index.js');
export const REDIRECTS = join(ROOT, 'dist/scripts/redirects/bin.js');
export const ESLINT = join(ROOT, 'node_modules/eslint/bin/eslint.js');
export const REMARK = join(PEERS, 'remark-cli/cli.js');
export const VALIDATE_LINKS = join(PEERS, 'remark-validate-links/index.js');
export const GITHUB_SCHEMA = join(PEERS, '@octokit/graphql-schema/schema.graphql');
