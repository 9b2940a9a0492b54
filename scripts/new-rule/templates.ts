import type { families } from '../../eslint-plugin/rules/index.js';

export type Family = keyof typeof families;

/** A working rule to start from: it reports each thing that the family's model finds. */
interface Start {
  readonly finder: string;
  readonly module: string;
  readonly loop: string;
  /** A property of each thing found. */
  readonly place: 'node' | 'range';
  readonly reads: readonly string[];
  readonly language: 'js' | 'graphql' | 'ruby';
  /** With «marks» around what is reported. */
  readonly incorrect: string;
  readonly correct: string;
}

const STARTS: Record<Family, Start> = {
  widgets: {
    finder: 'widgetsIn',
    module: 'widgets/index',
    loop: 'widgetsIn(context)',
    place: 'node',
    reads: ['script'],
    language: 'js',
    incorrect: 'export default «{ methods: { fetchCollapsedData, fetchFullData } }»;',
    correct: 'export default { methods: {} };',
  },
  operations: {
    finder: 'fieldsIn',
    module: 'operations/fields',
    loop: 'fieldsIn(context)',
    place: 'range',
    reads: ['graphql', 'script'],
    language: 'graphql',
    incorrect: '{ «phrase» { id } }',
    correct: '{ version }',
  },
  client: {
    finder: 'cacheChangesIn',
    module: 'client/cache/changes',
    loop: 'cacheChangesIn(context)',
    place: 'node',
    reads: ['script'],
    language: 'js',
    incorrect: 'cache.readQuery({ query }).phrases.«pop»();',
    correct: 'cache.readQuery({ query }).phrases.at(-1);',
  },
  schema: {
    finder: 'schemaIn',
    module: 'schema/index',
    loop: 'schemaIn(context).members',
    place: 'range',
    reads: ['graphql', 'script', 'ruby'],
    language: 'graphql',
    incorrect: 'type Phrase { "Key of the phrase" «key»: String }',
    correct: 'scalar Time',
  },
  server: {
    finder: 'lateNamesIn',
    module: 'server/definitions/declarations',
    loop: 'lateNamesIn(context)',
    place: 'range',
    reads: ['ruby'],
    language: 'ruby',
    incorrect: 'class KeyType < BaseObject; field :id, ID; «graphql_name» "Key"; end',
    correct: 'class KeyType < BaseObject; graphql_name "Key"; end',
  },
};

export const FAMILIES = Object.keys(STARTS);

export function ruleSource(family: Family, name: string): string {
  const { finder, module, loop, place, reads } = STARTS[family];
  return `import { ${finder} } from '../../${module}.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: '${name}',
  description: 'Say what the rule requires',
  reads: ${JSON.stringify(reads)},
  type: 'problem',
  messages: {
    fault: 'Say what is wrong. Say what to do.',
  },
  check(context) {
    for (const { ${place} } of ${loop}) {
      context.report({ ${place === 'range' ? 'range' : 'node'}, messageId: 'fault' });
    }
  },
});
`;
}

export function testSource(family: Family, name: string): string {
  const { language, correct, incorrect } = STARTS[family];
  return `import rule from '../../../eslint-plugin/rules/${family}/${name}.js';
import { ${language}, testRule } from '../../support/rule-tester.js';

testRule(rule, {
  valid: [${language}(${JSON.stringify(correct)})],
  invalid: [${language}(${JSON.stringify(incorrect)}, { errors: ['fault'] })],
});
`;
}

export function pageSource(family: Family): string {
  const start = STARTS[family];
  const example = (verdict: 'correct' | 'incorrect'): string =>
    `::: ${verdict}\n\n\`\`\`${start.language}\n${start[verdict].replace(/[«»]/g, '')}\n\`\`\`\n\n:::`;
  return `<!-- generated:header -->
<!-- /generated:header -->

Say what goes wrong without the rule.

## Examples

${example('incorrect')}

${example('correct')}

## Limits

Say what the rule does not see, and when to turn it off.
`;
}

export function indexSource(names: readonly string[]): string {
  const variableOf = (name: string): string =>
    name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return `import type { Rule } from '../create-rule.js';
${names.map((name) => `import ${variableOf(name)} from './${name}.js';`).join('\n')}

export const rules: readonly Rule[] = [${names.map(variableOf).join(', ')}];
`;
}
