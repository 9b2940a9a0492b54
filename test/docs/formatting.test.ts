// Prettier passes over a block that it cannot parse, or that its config exempts, without a word.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { DOCS, ROOT } from '../../scripts/docs/paths.js';
import { readPages } from '../../scripts/docs/read-pages.js';

const pages = await readPages();

it('formats each block of code that is typed into a page', async () => {
  const unformatted = [];
  for (const { path, blocks } of pages) {
    const options = await resolveConfig(join(DOCS, path));
    for (const { language, code, line, included, verdict } of blocks) {
      if (included || !/^(?:[jt]sx?|vue|graphql|json|html|yaml)$/.test(language)) continue;
      // Its fault is that it does not parse.
      if (path === 'rules/no-broken-sources.md' && verdict === 'incorrect') continue;
      const formatted = await format(code, { ...options, filepath: `a.${language}` }).catch(String);
      if (formatted !== code) unformatted.push(`${path}:${line}`);
    }
  }
  expect(unformatted).toEqual([]);
});

it('formats the scripts inside examples and inside our own components', async () => {
  const files = globSync('{docs,.vitepress}/**/*.{vue,html}', {
    cwd: ROOT,
    ignore: ['.vitepress/{dist,cache}/**'],
    absolute: true,
  });
  const passedOver = [];
  for (const filepath of files) {
    const text = readFileSync(filepath, 'utf8');
    const damaged = text.replace(/(<script[^>]*>\n)(?= *\w)/, '$1     ');
    const { ignored } = await getFileInfo(filepath, { ignorePath: join(ROOT, '.prettierignore') });
    const restored = await format(damaged, { ...(await resolveConfig(filepath)), filepath });
    if (ignored || restored !== text) passedOver.push(filepath);
  }
  expect(files.length).toBeGreaterThan(0);
  expect(passedOver).toEqual([]);
});
