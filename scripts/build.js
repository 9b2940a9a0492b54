// Plain JavaScript, so that an install from a git URL needs no loader to run it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const tsc = require.resolve('typescript/bin/tsc');

// What is not used can be dropped from graphql's ES modules, and not from its CommonJS ones.
const graphqlAsEsm = {
  name: 'graphql-as-esm',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^graphql\/.*\.js$/ }, ({ path }) => ({
      path: require.resolve(path.replace(/\.js$/, '.mjs')),
      sideEffects: false,
    })),
};

function packagesIn({ inputs }) {
  const nameIn = (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [];
  return [...new Set(Object.keys(inputs).flatMap(nameIn))].sort();
}

function licenseOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((each) => each.startsWith('LICENSE'));
  return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

// tsc leaves the output of deleted sources behind, and it would be packed.
rmSync('dist', { recursive: true, force: true });
const redirectsBuilt = once(
  spawn(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' }),
  'exit',
);

// The plugin and the command share one module, which holds the libraries that they import: loading
// many small modules would delay every run of ESLint.
const { metafile } = await build({
  entryPoints: { index: 'eslint-plugin/index.ts', bin: 'eslint-plugin/cli/bin.ts' },
  outdir: 'dist/eslint-plugin',
  bundle: true,
  splitting: true,
  chunkNames: 'shared-[hash]',
  external: ['eslint'],
  plugins: [graphqlAsEsm],
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  // Otherwise graphql-js looks for a second copy of itself whenever a type is of another kind.
  define: { 'process.env.NODE_ENV': '"production"' },
  metafile: true,
});
chmodSync('dist/eslint-plugin/bin.js', 0o755);
writeFileSync(
  'dist/eslint-plugin/THIRD-PARTY-LICENSES.txt',
  packagesIn(metafile).map(licenseOf).join('\n\n'),
);

// index.ts spells out all of its public types, so that file alone gives them.
const source = readFileSync('eslint-plugin/index.ts', 'utf8');
const { outputText } = require('typescript').transpileDeclaration(source, {});
writeFileSync('dist/eslint-plugin/index.d.ts', outputText);

// host/prism.ts says why.
await build({
  entryPoints: ['@ruby/prism/src/parsePrism.js'],
  outfile: 'dist/eslint-plugin/prism.cjs',
  bundle: true,
  format: 'cjs',
  target: 'node20',
  banner: { js: '/*! From @ruby/prism. Copyright Shopify Inc., under the MIT License. */' },
});

const [status] = await redirectsBuilt;
if (status !== 0) process.exit(1);
chmodSync('dist/scripts/redirects/bin.js', 0o755);
