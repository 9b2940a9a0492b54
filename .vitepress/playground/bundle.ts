import { build, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

export interface WorkerBundle {
  /** The name of the file to start the worker from. */
  readonly entry: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const ROOT = pathOf('../..');

/**
 * Bundles ESLint and the plugin for the browser. This is apart from Vite's build so that the
 * stand-ins for Node reach nothing else, and so that the dev server runs the code that is published.
 */
export async function bundleWorker(): Promise<WorkerBundle> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: { linter: pathOf('worker/index.ts') },
    entryNames: '[name].[hash]',
    chunkNames: '[name].[hash]',
    assetNames: '[name].[hash]',
    outdir: 'linter',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    logLevel: 'silent',
    loader: { '.wasm': 'file' },
    inject: [pathOf('worker/node/process.ts')],
    alias: {
      'node:path': 'pathe',
      path: 'pathe',
      'node:url': pathOf('worker/node/url.ts'),
      assert: pathOf('worker/node/assert.cjs'),
    },
    plugins: [browserHost, unusedModules, exampleFiles],
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  return { entry: [...files.keys()].find((name) => name.startsWith('linter.')) as string, files };
}

const browserHost: Plugin = {
  name: 'browser-host',
  setup(bundler) {
    bundler.onResolve(
      { filter: /\/(?:command-line|libraries|prism|working-tree)\.js$/ },
      ({ path, resolveDir }) => {
        if (resolve(resolveDir, path, '..') !== resolve(ROOT, 'eslint-plugin/host'))
          return undefined;
        return { path: pathOf(`worker/host/${basename(path, '.js')}.ts`) };
      },
    );
  },
};

const unusedModules: Plugin = {
  name: 'unused-modules',
  setup(bundler) {
    // ESLint's own rules are most of its size, and no preset turns one on.
    bundler.onLoad({ filter: /[\\/]eslint[\\/]lib[\\/]rules[\\/]index\.js$/ }, () => ({
      contents: 'module.exports = new Map();',
    }));
    // The Vue parser uses these to look for newer copies of its dependencies, which may fail, and
    // to serve rules that visit templates and custom blocks through it, which ours do not.
    bundler.onResolve({ filter: /^(?:module|events|eslint)$/ }, ({ path, importer }) =>
      importer.includes('vue-eslint-parser') ? { path, namespace: 'unused' } : undefined,
    );
    // typescript-eslint's converter shares a module with the code that reads tsconfig files.
    bundler.onResolve({ filter: /^@typescript-eslint\/tsconfig-utils$/ }, ({ path }) => ({
      path,
      namespace: 'unused',
    }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents: 'module.exports = {};',
    }));
  },
};

const exampleFiles: Plugin = {
  name: 'example-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^virtual:example-files$/ }, () => ({
      path: 'examples',
      namespace: 'examples',
    }));
    bundler.onLoad({ filter: /./, namespace: 'examples' }, () => {
      // The plugin follows imports into scripts and GraphQL files only.
      const cwd = resolve(ROOT, 'docs/examples');
      const paths = globSync('**/*.{graphql,js,jsx}', { cwd }).sort();
      const texts = paths.map((path) => [`/${path}`, readFileSync(resolve(cwd, path), 'utf8')]);
      return { contents: JSON.stringify(Object.fromEntries(texts)), loader: 'json' };
    });
  },
};
