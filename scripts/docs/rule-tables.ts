import type { Rule } from '../../eslint-plugin/rules/create-rule.js';
import { families } from '../../eslint-plugin/rules/index.js';
import { enforcerNamed } from './enforcers.js';
import { code, table } from './markdown.js';

const FAMILY_TITLES: Record<keyof typeof families, string> = {
  widgets: 'Widgets',
  operations: 'Operations',
  client: 'Apollo',
  schema: 'Schema',
  server: 'graphql-ruby',
};

const titledFamilies = (): [title: string, rules: readonly Rule[]][] =>
  Object.entries(families).map(([name, rules]) => [
    FAMILY_TITLES[name as keyof typeof families],
    rules,
  ]);

export function fixesOf({ meta }: Rule): string {
  return [meta.fixable && 'autofix', meta.hasSuggestions && 'suggestions']
    .filter(Boolean)
    .join(', ');
}

/** A heading and a table for each family of rules. */
export function ruleTables(): string {
  return titledFamilies()
    .map(([title, rules]) => {
      const rows = rules.map((rule) => [
        `[${code(rule.name)}](./${rule.name}.md)`,
        rule.meta.docs.description,
        code(enforcerNamed(rule.name).preset ?? ''),
        rule.meta.docs.recommended ||
          (rule.meta.docs.recommended === false ? 'strict only' : 'off'),
        fixesOf(rule),
      ]);
      return `## ${title}\n\n${table(['Rule', 'Purpose', 'From preset', 'Recommended', 'Fixes'], rows)}`;
    })
    .join('\n\n');
}

export function rulesSidebar(): object[] {
  return titledFamilies().map(([text, rules]) => ({
    text,
    collapsed: true,
    items: rules.map(({ name }) => ({ text: name, link: `/rules/${name}` })),
  }));
}
