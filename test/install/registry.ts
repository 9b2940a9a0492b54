import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const LOCK_FILES = ['../../package-lock.json', 'versions/package-lock.json'];
const MANIFEST_KEYS =
  'version dependencies optionalDependencies peerDependencies peerDependenciesMeta engines os cpu libc bin hasInstallScript'.split(
    ' ',
  );

function lockedPackages() {
  return LOCK_FILES.flatMap((file) => {
    const { packages } = JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
    return Object.entries(packages)
      .filter(([, { integrity }]) => integrity)
      .map(([path, entry]) => ({ name: path.split('node_modules/').at(-1), ...entry }));
  });
}

function packumentOf(name, entries, host) {
  const versions = entries.map((entry) => {
    const hash = Buffer.from(entry.integrity.replace('sha512-', ''), 'base64').toString('hex');
    const dist = { integrity: entry.integrity, tarball: `http://${host}/tarballs/${hash}.tgz` };
    const manifest = Object.fromEntries(MANIFEST_KEYS.map((key) => [key, entry[key]]));
    return [entry.version, { name, ...manifest, dist }];
  });
  return JSON.stringify({ name, 'dist-tags': {}, versions: Object.fromEntries(versions) });
}

/**
 * A registry on the loopback address that offers just the versions in our lock files, from the
 * cache that `npm ci` has filled. So npm resolves and installs for real, with no network.
 */
export async function startRegistry() {
  const packages = lockedPackages();
  const cache = execSync('npm config get cache', { encoding: 'utf8' }).trim();

  const answer = ({ url, headers }) => {
    const hashParts = /^\/tarballs\/(\w\w)(\w\w)(\w+)\.tgz$/.exec(url)?.slice(1);
    if (hashParts) {
      const path = join(cache, '_cacache/content-v2/sha512', ...hashParts);
      return existsSync(path) && readFileSync(path);
    }
    const name = decodeURIComponent(url.slice(1));
    const entries = packages.filter((entry) => entry.name === name);
    return entries.length > 0 && packumentOf(name, entries, headers.host);
  };

  const server = createServer((request, response) => {
    const body = answer(request);
    response.writeHead(body ? 200 : 404, { 'cache-control': 'no-store' });
    response.end(
      body || JSON.stringify({ error: "Not in a lock file or npm's cache. Run npm ci." }),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
