import { ESLint } from 'eslint';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { styleText } from 'node:util';

const MAIN_CHECKS = new Map([
  ['guiderail/extension-required-keys', 'A widget has its required keys'],
  ['guiderail/mutation-requires-errors', 'A mutation requests its errors'],
  ['guiderail/description-style', 'Descriptions follow the style'],
]);
const OTHERS = 'Run-time bugs';

// Not the `eslint` command, whose exit code would make npm call the expected findings a failure.
const cwd = fileURLToPath(new URL('../test/demo-project', import.meta.url));
const results = await new ESLint({ cwd }).lintFiles('app');
const findings = results.flatMap(({ filePath, messages }) =>
  messages.map((message) => ({ ...message, file: relative(process.cwd(), filePath) })),
);

for (const heading of [...MAIN_CHECKS.values(), OTHERS]) {
  console.log(`\n${styleText('bold', heading)}`);
  for (const { file, line, column, message, ruleId } of findings) {
    if ((MAIN_CHECKS.get(ruleId ?? '') ?? OTHERS) !== heading) continue;
    console.log(`\n  ${file}:${line}:${column}  ${styleText('dim', ruleId ?? '')}\n  ${message}`);
  }
}
