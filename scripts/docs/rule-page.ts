import type { JSONSchema } from '@typescript-eslint/utils';
import { groupBy } from '../../eslint-plugin/common/collections.js';
import { entryOf, PRESETS } from '../../eslint-plugin/configs/presets.js';
import type { Rule } from '../../eslint-plugin/rules/create-rule.js';
import { optionsInPreset } from '../../eslint-plugin/rules/preset-options.js';
import { enforcersAmong } from './enforcers.js';
import { code, table } from './markdown.js';
import type { Page } from './read-pages.js';
import { linkTo } from './requirements.js';
import { fixesOf } from './rule-tables.js';

const FILE_KINDS = { script: 'JavaScript, TypeScript, Vue', graphql: 'GraphQL', ruby: 'Ruby' };

export function ruleHeader(rule: Rule, guides: readonly Page[]): string {
  const { description, reads } = rule.meta.docs;
  const sections = guides.flatMap((page) =>
    page.requirements
      .filter(({ enforcers }) => enforcersAmong(enforcers).some((each) => each.rule === rule.name))
      .map(({ section }) => linkTo(page, section.anchor, `${page.title}: ${section.title}`)),
  );
  const facts = {
    Presets: levelsOf(rule),
    Files: reads.map((kind) => FILE_KINDS[kind]).join(', '),
    Fixes: fixesOf(rule) || 'none',
    Guide: [...new Set(sections)].join('; ') || 'none yet',
  };
  const list = Object.entries(facts).map(([label, fact]) => `- **${label}:** ${fact}`);
  return `# ${rule.name}\n\n${description}.\n\n${list.join('\n')}`;
}

function levelsOf(rule: Rule): string {
  const presets = groupBy(PRESETS, (preset) => [entryOf(rule, preset)].flat()[0]);
  return Array.from(presets, ([level, names]) => `${level} in ${names.map(code).join(', ')}`)
    .sort()
    .join('; ');
}

/** Nothing for a rule that has no options. */
export function optionsTable({ meta, defaults }: Rule): string | undefined {
  const [schema] = meta.schema as JSONSchema.JSONSchema4ObjectSchema[];
  if (!schema?.properties) return undefined;
  const presets = PRESETS.map(
    (preset) =>
      [preset, { ...optionsInPreset(meta.docs, preset) } as Record<string, unknown>] as const,
  );
  // With spaces, a long list can wrap.
  const show = (value: unknown): string =>
    value === undefined ? 'not set' : code(JSON.stringify(value).replaceAll('","', '", "'));

  const rows = Object.entries(schema.properties).map(([name, { description = '' }]) => {
    const values = groupBy(presets, ([, options]) =>
      name in options ? show(options[name]) : undefined,
    );
    const inPresets = Array.from(
      values,
      ([value, group]) => `${value} in ${group.map(([preset]) => preset).join(', ')}`,
    );
    return [code(name), [show(defaults[name]), ...inPresets].join('; '), description];
  });
  return table(['Option', 'Default', 'Meaning'], rows);
}
