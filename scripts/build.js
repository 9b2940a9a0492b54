// Plain JavaScript, so that an install from a git URL needs no loader to run it.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const remove = (path) => rmSync(path, { recursive: true, force: true });

// tsc leaves the output of deleted sources behind, and it would be packed.
remove('dist');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
chmodSync('dist/scripts/redirects/bin.js', 0o755);

// The plugin ships as one module: loading its many small ones would delay every run of ESLint.
for (const name of readdirSync('dist/eslint-plugin')) {
  if (name !== 'index.d.ts') remove(`dist/eslint-plugin/${name}`);
}
buildSync({
  entryPoints: { index: 'eslint-plugin/index.ts', bin: 'eslint-plugin/cli/bin.ts' },
  outdir: 'dist/eslint-plugin',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
});

// host/prism.ts says why.
buildSync({
  entryPoints: ['@ruby/prism/src/parsePrism.js'],
  outfile: 'dist/eslint-plugin/prism.cjs',
  bundle: true,
  format: 'cjs',
  target: 'node20',
  banner: { js: '/*! From @ruby/prism. Copyright Shopify Inc., under the MIT License. */' },
});
