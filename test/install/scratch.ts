import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { startRegistry } from './registry.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const YARN = join(ROOT, 'test/install/versions/node_modules/.bin/yarn');

function copyExample(folder) {
  const cwd = mkdtempSync(join(folder, 'project-'));
  const write = (name, text) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  cpSync(join(ROOT, 'test/example-project'), cwd, { recursive: true });
  write('package.json', '{ "private": true, "type": "module" }');
  return { cwd, write };
}

/** A temporary folder in which to pack and install the package, as a user would. */
export async function createScratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'guiderail-install-')));
  const registry = await startRegistry();
  // Settings that `npm run` passed down would point a nested npm at this project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_cache$)|NODE_ENV$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_registry: registry.url,
    npm_config_noproxy: '127.0.0.1',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };

  const run = (cwd, command, ...args) =>
    new Promise((resolve) => {
      execFile(command, args, { cwd, env }, (error, stdout, stderr) =>
        resolve({ status: error ? error.code : 0, stdout, stderr }),
      );
    });
  const runOrThrow = async (...args) => {
    const result = await run(...args);
    if (result.status !== 0) throw new Error(`${args.join(' ')}\n${result.stdout}${result.stderr}`);
    return result.stdout;
  };

  return {
    run,
    async pack() {
      const output = await runOrThrow(ROOT, 'npm', 'pack', '--pack-destination', folder);
      return join(folder, output.trim().split('\n').at(-1));
    },
    /** A repository of the working tree, so that changes are tested before they are committed. */
    async gitUrl() {
      const repository = join(folder, 'repository');
      const files = await runOrThrow(
        ROOT,
        'git',
        'ls-files',
        '-z',
        '--cached',
        '--others',
        '--exclude-standard',
      );
      for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
        cpSync(join(ROOT, file), join(repository, file));
      }
      await runOrThrow(repository, 'git', 'init');
      await runOrThrow(repository, 'git', 'add', '.');
      const author = [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'commit.gpgsign=false',
      ];
      await runOrThrow(repository, 'git', ...author, 'commit', '--message', 'Copy');
      return `git+${pathToFileURL(repository)}`;
    },
    /** The example project, with these packages installed. */
    async install(...packages) {
      const project = copyExample(folder);
      const { cwd } = project;
      await runOrThrow(cwd, 'npm', 'install', '--save-dev', ...packages);
      const bins = join(cwd, 'node_modules/.bin');
      return { ...project, run: (bin, ...args) => run(cwd, join(bins, bin), ...args) };
    },
    async installWithYarn(...packages) {
      const project = copyExample(folder);
      const settings = {
        npmRegistryServer: registry.url,
        unsafeHttpWhitelist: ['127.0.0.1'],
        globalFolder: join(folder, 'yarn'),
        enableTelemetry: false,
        enableImmutableInstalls: false,
        enableHardenedMode: false,
        npmMinimalAgeGate: 0,
      };
      project.write('.yarnrc.yml', JSON.stringify(settings));
      await runOrThrow(project.cwd, YARN, 'add', '--dev', ...packages);
      return { ...project, run: (...args) => run(project.cwd, YARN, ...args) };
    },
    remove() {
      registry.close();
      rmSync(folder, { recursive: true });
    },
  };
}
