import { Refusal } from '../common/errors.js';
import { foldersFrom } from '../files/folders.js';
import { childOf, pathFrom } from '../files/paths.js';
import { Project } from '../files/project.js';
import { declaresSchema } from '../graphql-ruby/files.js';
import { printSchema } from '../graphql-ruby/sdl/print.js';
import { resolvePath } from '../host/paths.js';
import { workingTree } from '../host/working-tree.js';
import { serverIn, serverInSetting, serversFor } from '../project/ruby-servers/index.js';
import { escapeControls } from '../reporting/escape-controls.js';
import type { Gap } from '../ruby/interpreter/values.js';
import type { ProjectContext } from '../syntax/types.js';
import type { Command } from './command.js';
import { loadUserConfig } from './eslint-config.js';
import { schemasOf, type RubySchema } from './ruby-schemas.js';

export const schema: Command = {
  help: `guiderail schema [folder]
  Prints the schema of a graphql-ruby server as SDL, without running Ruby. What could not
  be read is listed on standard error.

  --schema <class>    Which schema class to print, if there are several
  --config <file>     The ESLint config to use in place of eslint.config.*`,
  options: { schema: { type: 'string' }, config: { type: 'string', short: 'c' } },
  async run({ path, flags }, terminal) {
    const cwd = terminal.cwd();
    const folder = resolvePath(cwd, path ?? '.');
    const project = new Project(workingTree, cwd, 'frozen');
    if (!project.entryAt(folder)?.isFolder) throw new Refusal(`There is no folder at ${folder}.`);
    const config = await loadUserConfig(cwd, flags.config);
    const context = { project, cwd, settings: await config.settingsIn(folder) };
    const warn = (text: string): unknown => terminal.stderr.write(`${escapeControls(text)}\n`);
    if (config.problem)
      warn(`ESLint cannot load its config, so your settings are left out: ${config.problem}`);

    const { index, module } = pick(
      schemasFor(context, folder, path !== undefined),
      flags.schema,
      folder,
    );
    const { sdl, gaps } = printSchema(index.interpreter, module);
    terminal.stdout.write(sdl);
    const misread = sdl.includes('\uFFFD')
      ? index.sources.files.filter(({ text }) => text.includes('\uFFFD'))
      : [];
    const encodings = misread.map((file) => ({
      site: { file },
      reason: 'the file is not UTF-8, so some of its text is garbled',
    }));
    for (const line of linesOf([...gaps, ...encodings], cwd)) warn(line);
    return 0;
  },
};

// A folder may be a repository, an application, or the part of one that holds a schema.
function schemasFor(context: ProjectContext, folder: string, isGiven: boolean): RubySchema[] {
  const { project } = context;
  const named = isGiven ? undefined : serverInSetting(context);
  if (named) return schemasOf(context, [named]);
  const near = schemasOf(context, serversFor(project, foldersFrom(project, folder)));
  const inside = near.filter(({ module }) =>
    module.site?.file.path.startsWith(childOf(folder, '')),
  );
  if (inside.length > 0) return inside;
  const server = serverIn(project, [folder]);
  const own = server ? schemasOf(context, [server]) : [];
  const found = own.length > 0 || isGiven ? own : near;
  const broken =
    found.length === 0 &&
    server
      ?.indexFor(context)
      .sources.files.find((file) => declaresSchema(file) && file.content.error);
  if (!broken) return found;
  const place = `${pathFrom(context.cwd, broken.path)}:${broken.lineOf(undefined)}`;
  throw new Refusal(`${place}: the schema's file does not parse: ${broken.content.error?.message}`);
}

function pick(
  schemas: readonly RubySchema[],
  name: string | undefined,
  folder: string,
): RubySchema {
  if (schemas.length === 0) {
    throw new Refusal(
      `No graphql-ruby schema was found in ${folder}. A schema is a subclass of GraphQL::Schema that calls \`query\`.`,
    );
  }
  const exact = schemas.filter(({ module }) => !name || module.name === name.replace(/^::/, ''));
  const [only, other] =
    exact.length > 0 ? exact : schemas.filter(({ module }) => module.name?.endsWith(`::${name}`));
  if (only && !other) return only;
  const names = schemas.map(({ module }) => module.name).join(', ');
  const problem = only ? 'There are several schemas' : `There is no schema class ${name}`;
  throw new Refusal(`${problem}. Name one of these with --schema, or give its folder: ${names}.`);
}

function linesOf(gaps: readonly Gap[], cwd: string): Set<string> {
  const placed = gaps.map(({ site, reason }) => ({
    path: site ? pathFrom(cwd, site.file.path) : '',
    line: site?.file.lineOf(site.node) ?? 1,
    reason,
  }));
  placed.sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1));
  return new Set(placed.map(({ path, line, reason }) => `${path}:${line}: ${reason}`));
}
