import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { serve } from './server.js';

declare module 'vitest' {
  export interface ProvidedContext {
    siteUrl: string;
  }
}

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Builds the site as it would be published at `url`, into a temporary folder, and serves it. */
export async function buildAndServe(url: string) {
  const folder = await mkdtemp(join(tmpdir(), 'guiderail-site-'));
  const remove = () => rm(folder, { recursive: true });
  const vitepress = join(root, 'node_modules/vitepress/bin/vitepress.js');
  const env = { ...process.env, NODE_ENV: 'production', SITE_URL: url, SITE_BASE: '' };
  try {
    await promisify(execFile)(process.execPath, [vitepress, 'build', '--outDir', folder], {
      cwd: root,
      env,
    });
  } catch (error) {
    await remove();
    throw error;
  }
  const server = await serve(folder, new URL(url).pathname);
  return {
    url: server.url,
    async close() {
      server.close();
      await remove();
    },
  };
}

/**
 * Runs once before the browser tests. The site is built under a base path, where a link that
 * forgets the base breaks. `TEST_SITE_URL` names a site that is already served, to skip the build.
 */
export default async function setup(project: TestProject) {
  const given = process.env.TEST_SITE_URL;
  if (given) return project.provide('siteUrl', given.replace(/\/?$/, '/'));
  const site = await buildAndServe('https://example.com/handbook/');
  project.provide('siteUrl', site.url);
  return site.close;
}
