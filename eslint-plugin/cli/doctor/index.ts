import { Refusal } from '../../common/errors.js';
import { Project } from '../../files/project.js';
import { workingTree } from '../../host/working-tree.js';
import type { Command } from '../command.js';
import { loadUserConfig } from '../eslint-config.js';
import { diagnose } from './diagnose.js';
import { printDiagnosis } from './print.js';

export const doctor: Command = {
  help: `guiderail doctor [file or folder]
  Prints the schema, error convention and aliases that were found, the files that are
  skipped and why, and what would let silent rules see more.

  --format text|json  How to print it (default: text)
  --config <file>     The ESLint config to use in place of eslint.config.*`,
  options: { format: { type: 'string' }, config: { type: 'string', short: 'c' } },
  async run({ path = '.', flags: { format = 'text', config } }, terminal) {
    if (format !== 'text' && format !== 'json') {
      throw new Refusal(`--format is "${format}". Use text or json.`);
    }
    const cwd = terminal.cwd();
    const diagnosis = await diagnose(
      new Project(workingTree, cwd, 'frozen'),
      path,
      await loadUserConfig(cwd, config),
    );
    terminal.stdout.write(
      format === 'json' ? `${JSON.stringify(diagnosis, null, 2)}\n` : printDiagnosis(diagnosis),
    );
    return 0;
  },
};
