import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const docs = new URL('../../../docs/', import.meta.url);

const sources = globSync('**/*.md', { cwd: fileURLToPath(docs), ignore: ['examples'] })
  .sort()
  .map((file) => ({
    path: file.replace(/(?<=^|\/)index\.md$/, '').replace(/\.md$/, '.html'),
    text: readFileSync(new URL(file, docs), 'utf8'),
  }));

const isStub = ({ text }: { text: string }) => /^---\n(?:(?!---).*\n)*redirect_to:/.test(text);

/** Every page of the site, by its path after the base. */
export const PAGES = sources.filter((source) => !isStub(source)).map(({ path }) => path);
export const STUBS = sources.filter(isStub).map(({ path }) => path);
