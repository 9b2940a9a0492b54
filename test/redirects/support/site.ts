import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createProject, ledger, stub, type Files } from './project.js';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const VITEPRESS_BIN = fromRoot('node_modules/vitepress/bin/vitepress.js');

export const PAGES = {
  'index.md': `# Home

[stub](old.md?tab=2#usage) [entry](gone/page.md) [away](away.md#part) [plain](guide/new.md)
[file](manual.md)
`,
  'guide/new.md': `# New\n\n${'Filler.\n\n'.repeat(60)}## Usage\n\n## Notes\n`,
  'guide/index.md': '# Guide\n',
  'old.md': stub('guide/new.md', '2001-01-01', '# Old\n\nXylophone.\n'),
  'older/index.md': stub('../old.md#notes'),
  'café menu.md': stub('guide/'),
  'away.md': stub('https://example.com/docs?lang=en'),
  'manual.md': stub('/manual.txt'),
  'public/manual.txt': 'The manual.',
  'redirects.json': ledger({ 'gone/page.md': 'guide/new.md#notes' }),
};

/** A VitePress project whose config is `withRedirects` around the given source text. */
export function createSite(files: Files, config: string) {
  const integration = JSON.stringify(fromRoot('scripts/redirects/vitepress/index.ts'));
  const site = createProject({
    ...files,
    '../.vitepress/config.mts': `import { writeFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { withRedirects } from ${integration};

export default withRedirects(defineConfig({ srcDir: 'docs', outDir: 'out', ${config} }));
`,
  });
  symlinkSync(fromRoot('node_modules'), join(site.root, 'node_modules'), 'junction');
  return {
    ...site,
    built: (file: string) => site.read(`../out/${file}`),
    build: (...args: string[]) =>
      promisify(execFile)(process.execPath, [VITEPRESS_BIN, 'build', ...args], { cwd: site.root }),
  };
}
