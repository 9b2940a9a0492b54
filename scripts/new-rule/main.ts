import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatAs } from '../docs/format.js';
import { ROOT } from '../docs/paths.js';
import {
  FAMILIES,
  indexSource,
  pageSource,
  ruleSource,
  testSource,
  type Family,
} from './templates.js';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const isFamily = (word: string): word is Family => FAMILIES.includes(word);

const [family = '', name = ''] = process.argv.slice(2);
if (!isFamily(family) || !/^[a-z]+(?:-[a-z\d]+)+$/.test(name)) {
  refuse(`Usage: npm run new-rule -- <${FAMILIES.join('|')}> <name-in-kebab-case>`);
}

const created = {
  [`eslint-plugin/rules/${family}/${name}.ts`]: ruleSource(family, name),
  [`test/rules/${family}/${name}.test.ts`]: testSource(family, name),
  [`docs/rules/${name}.md`]: pageSource(family),
};
const taken = Object.keys(created).find((path) => existsSync(join(ROOT, path)));
if (taken) refuse(`${taken} already exists.`);

// From the file names, since loading every rule takes seconds.
const existing = readdirSync(join(ROOT, 'eslint-plugin/rules', family))
  .filter((file) => file !== 'index.ts' && !file.endsWith('-options.ts'))
  .map((file) => file.replace(/\.ts$/, ''));
const names = [...existing, name].sort();
const index = { [`eslint-plugin/rules/${family}/index.ts`]: indexSource(names) };
for (const [path, source] of Object.entries({ ...created, ...index })) {
  const filepath = join(ROOT, path);
  writeFileSync(filepath, await formatAs(filepath, source));
  console.log(`Wrote ${path}`);
}
console.log(`Next, name it in a guide with "::: requirement ${name}", and run "npm run generate".`);
