// Plain JavaScript, so that an install from a git URL needs no loader to run it.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

// tsc leaves the output of deleted sources behind, and it would be packed.
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
chmodSync('dist/scripts/redirects/bin.js', 0o755);

// The plugin ships as one module: loading its many small ones would delay every run of ESLint.
buildSync({
  entryPoints: { index: 'eslint-plugin/index.ts', bin: 'eslint-plugin/cli/bin.ts' },
  outdir: 'dist/eslint-plugin',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
});

chmodSync('dist/eslint-plugin/bin.js', 0o755);
// index.ts spells out all of its public types, so that file alone gives them.
const { outputText } = ts.transpileDeclaration(readFileSync('eslint-plugin/index.ts', 'utf8'), {});
writeFileSync('dist/eslint-plugin/index.d.ts', outputText);

// host/prism.ts says why.
buildSync({
  entryPoints: ['@ruby/prism/src/parsePrism.js'],
  outfile: 'dist/eslint-plugin/prism.cjs',
  bundle: true,
  format: 'cjs',
  target: 'node20',
  banner: { js: '/*! From @ruby/prism. Copyright Shopify Inc., under the MIT License. */' },
});
