import { ESLint } from 'eslint';
import { fileURLToPath } from 'node:url';

// Not the `eslint` command, whose exit code would make npm call the expected findings a failure.
const cwd = fileURLToPath(new URL('../test/demo-project', import.meta.url));
const eslint = new ESLint({ cwd });
const formatter = await eslint.loadFormatter();
console.log(await formatter.format(await eslint.lintFiles('app')));
