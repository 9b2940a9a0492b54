import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles } from './generated-files.js';
import { ROOT } from './paths.js';

for (const { path, current, wanted } of await generatedFiles()) {
  if (current === wanted) continue;
  writeFileSync(join(ROOT, path), wanted);
  console.log(`Wrote ${path}`);
}
