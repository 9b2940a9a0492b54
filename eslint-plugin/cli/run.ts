import { parseArgs } from 'node:util';
import { Refusal } from '../common/errors.js';
import { SettingError } from '../project/settings.js';
import { escapeControls } from '../reporting/escape-controls.js';
import type { Terminal } from '../reporting/terminal.js';
import { VERSION } from '../version.js';
import type { Command } from './command.js';
import { doctor } from './doctor/index.js';
import { schema } from './schema.js';

const COMMANDS = new Map<string, Command>(Object.entries({ doctor, schema }));

const HELP = `Shows what Guiderail's ESLint plugin knows about a project.

${Array.from(COMMANDS.values(), ({ help }) => help).join('\n\n')}

guiderail --help, guiderail --version
`;

/** Runs the `guiderail` command, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name = '--help', ...rest] = args;
  const asks = (...flags: string[]): boolean => [name, ...rest].some((arg) => flags.includes(arg));
  if (asks('--help', '-h', '--version', '-v')) {
    terminal.stdout.write(asks('--help', '-h') ? HELP : `${VERSION}\n`);
    return 0;
  }
  try {
    const command = COMMANDS.get(name);
    if (!command) throw new Refusal(`There is no command "${name}". See guiderail --help.`);
    const { values, positionals } = parseArgs({
      args: rest,
      options: command.options,
      allowPositionals: true,
    });
    if (positionals.length > 1) throw new Refusal(`${name} takes one path at most.`);
    return await command.run({ path: positionals[0], flags: values }, terminal);
  } catch (error) {
    const { message, code = '' } = error as NodeJS.ErrnoException;
    const isExpected =
      error instanceof Refusal ||
      error instanceof SettingError ||
      code.startsWith('ERR_PARSE_ARGS');
    if (!isExpected) throw error;
    terminal.stderr.write(`guiderail: ${escapeControls(message)}\n`);
    return 2;
  }
}
