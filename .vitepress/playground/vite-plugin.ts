import type { Plugin } from 'vitepress';
import { bundleWorker, type WorkerBundle } from './bundle.js';

const MODULE = 'virtual:linter-worker';
const FOLDER = 'assets/linter/';

/** Publishes the linter's worker, and gives its address as the default export of `MODULE`. */
export function linterWorker(): Plugin {
  let bundle: Promise<WorkerBundle> | undefined;
  let base = '/';
  let isClientBuild = false;
  return {
    name: 'guiderail:linter-worker',
    configResolved(config) {
      base = config.base;
      isClientBuild = config.command === 'build' && !config.build.ssr;
    },
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id, options) {
      if (id !== `\0${MODULE}`) return undefined;
      if (options?.ssr) return "export default '';";
      const { entry, files } = await (bundle ??= bundleWorker());
      if (isClientBuild) {
        for (const [name, source] of files)
          this.emitFile({ type: 'asset', fileName: FOLDER + name, source });
      }
      return `export default ${JSON.stringify(base + FOLDER + entry)};`;
    },
    configureServer(server) {
      server.middlewares.use(base + FOLDER, async ({ url = '' }, response, next) => {
        const contents = (await bundle?.catch(() => undefined))?.files.get(url.slice(1));
        if (!contents) return next();
        response.setHeader(
          'content-type',
          url.endsWith('.js') ? 'text/javascript' : 'application/wasm',
        );
        response.end(contents);
      });
    },
  };
}
