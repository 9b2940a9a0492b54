import type { Rule } from '../create-rule.js';

export const rules: readonly Rule[] = [];
