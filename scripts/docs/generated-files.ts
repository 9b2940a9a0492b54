import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rules } from '../../eslint-plugin/rules/index.js';
import { formatAs } from './format.js';
import { fillRegion } from './markdown.js';
import { ROOT } from './paths.js';
import { readPages } from './read-pages.js';
import { guidesAmong, requirementTables } from './requirements.js';
import { optionsTable, ruleHeader } from './rule-page.js';
import { rulesSidebar, ruleTables } from './rule-tables.js';

export interface GeneratedFile {
  /** From the project's root. */
  readonly path: string;
  readonly current: string | undefined;
  readonly wanted: string;
}

/** Each file that derives from rule metadata or from the guides: as it is, and as it should be. */
export async function generatedFiles(): Promise<GeneratedFile[]> {
  const guides = guidesAmong(await readPages());
  return Promise.all([
    generate('.vitepress/rules-sidebar.json', () => JSON.stringify(rulesSidebar())),
    fill('docs/rules/index.md', { rules: ruleTables() }),
    fill('docs/reference/requirements.md', { requirements: requirementTables(guides) }),
    ...rules.map((rule) =>
      fill(`docs/rules/${rule.name}.md`, {
        header: ruleHeader(rule, guides),
        options: optionsTable(rule),
      }),
    ),
  ]);
}

function fill(path: string, regions: Record<string, string | undefined>): Promise<GeneratedFile> {
  return generate(path, (current = '') =>
    Object.entries(regions).reduce(
      (page, [name, content]) => (content ? fillRegion(page, path, name, content) : page),
      current,
    ),
  );
}

async function generate(path: string, write: (current?: string) => string): Promise<GeneratedFile> {
  const filepath = join(ROOT, path);
  const current = existsSync(filepath) ? readFileSync(filepath, 'utf8') : undefined;
  const wanted = await formatAs(filepath, write(current));
  return { path, current, wanted };
}
