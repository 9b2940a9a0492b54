import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
};

/**
 * Serves a folder under `base` as the plainest static host would, with `404.html` for what it lacks.
 * With `cleanUrls`, `page` is served from `page.html`.
 */
export async function serve(folder: string, base: string, { cleanUrls = false } = {}) {
  const server = createServer(async (request, response) => {
    const send = async (status: number, file: string) => {
      const body = await readFile(join(folder, file));
      response
        .writeHead(status, {
          'content-type': TYPES[extname(file)] ?? 'text/plain',
          ...(file.startsWith('assets/') && { 'cache-control': 'max-age=3600' }),
        })
        .end(body);
    };
    try {
      const path = posix.normalize(decodeURIComponent(request.url!.replace(/\?.*/, '')));
      if (!path.startsWith(base)) return void response.writeHead(404).end();
      const file = path.replace(/\/$/, '/index.html').slice(base.length);
      await send(200, cleanUrls && !extname(file) ? `${file}.html` : file);
    } catch {
      await send(404, '404.html');
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
