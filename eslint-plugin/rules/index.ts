import { rules as client } from './client/index.js';
import type { Rule } from './create-rule.js';
import { rules as operations } from './operations/index.js';
import { rules as schema } from './schema/index.js';
import { rules as server } from './server/index.js';
import { rules as widgets } from './widgets/index.js';

/** The rules by the folder that they live in, in the order of the docs. */
export const families = { widgets, operations, client, schema, server } as const;

export const rules: readonly Rule[] = Object.values(families).flat();
