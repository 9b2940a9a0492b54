import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DOCS = join(ROOT, 'docs');
export const EXAMPLES = join(DOCS, 'examples');
export const EXAMPLE_SCHEMA = join(EXAMPLES, 'schema.graphql');
