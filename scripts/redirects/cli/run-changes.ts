import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Refusal } from '../../../eslint-plugin/common/errors.js';
import { workingTree } from '../../../eslint-plugin/host/working-tree.js';
import type { Terminal } from '../../../eslint-plugin/reporting/terminal.js';
import { pageAt } from '../addresses/target.js';
import { percentDecode } from '../addresses/url.js';
import { collect } from '../collect.js';
import { planMoveAnchor } from '../commands/move-anchor.js';
import { planMove, planMoveToUrl } from '../commands/move.js';
import type { Plan } from '../commands/plan.js';
import { planPrune } from '../commands/prune.js';
import type { Docs } from '../docs.js';
import { repositoryOf } from '../files/disk.js';
import { isOutside, pathFrom } from '../files/paths.js';
import { verify, write } from '../files/write.js';
import type { Day } from '../formats/dates.js';
import { newFile } from '../formats/text-file.js';
import type { Request } from './arguments.js';
import { describeChanges, EXIT, print, printNotes, warn } from './output.js';
import { filesOf, locateDocs, movesOf, pathReader, splitFolder } from './paths.js';

/** One letter before a colon is a Windows drive. */
const URL_OPERAND = /^[a-z][a-z\d+.-]+:/i;
const WITH_ANCHOR = /^(|.*?\.mdx?)#(.*)$/s;

/** Runs `move` or `prune`. */
export function runChanges(request: Request, terminal: Terminal): number {
  const { command, today, dryRun } = request;
  const cwd = terminal.cwd();
  const [operands, folder] =
    command === 'move' ? splitFolder(cwd, request.operands) : [[], request.operands[0]];
  const location = locateDocs(cwd, folder, request);
  const { root } = location;
  const also = filesOf(request.also, cwd);
  const bystanders = bystandersOf(root, cwd).filter((file) => !also.includes(file));
  const isBystander = (path: string): boolean => bystanders.includes(join(root, path));

  const docs = collect(location, { also: [...also, ...bystanders] });
  const plan =
    command === 'prune' ? planPrune(docs, today) : planOfMove(docs, operands, cwd, today);
  const changes = plan.changes.filter(({ path }) => !isBystander(path));
  (dryRun ? verify : write)(root, changes);

  const lines = describeChanges(terminal, root, changes, dryRun);
  print(terminal, lines.length > 0 ? lines : ['No stub has expired.']);
  const unchanged = plan.changes
    .filter(({ path }) => isBystander(path))
    .map(({ path }) => ({
      file: newFile(path, ''),
      offset: 0,
      message: `Its links to the old paths were left as they are. Pass --also ${pathFrom(cwd, join(root, path))} to include it, here or in check --fix.`,
    }));
  printNotes(terminal, root, [
    ...plan.notes.filter(({ file }) => !isBystander(file.path)),
    ...unchanged,
  ]);
  for (const [path, cause] of docs.unreadable) {
    if (!isBystander(path)) warn(terminal, `Links in ${path} were left as they are: ${cause}.`);
  }
  return EXIT.success;
}

/** The README and its neighbors. They are not changed unasked, but nor are they broken in silence. */
function bystandersOf(root: string, cwd: string): string[] {
  const folder = repositoryOf(root) ?? cwd;
  return workingTree
    .glob(folder, ['*.md'])
    .map((name) => join(folder, name))
    .filter((file) => isOutside(pathFrom(root, file)));
}

function planOfMove(docs: Docs, operands: readonly string[], cwd: string, today: Day): Plan {
  const [sources, destination = ''] = [operands.slice(0, -1), operands.at(-1)];
  const [source = '', another] = sources;
  const isUrl = URL_OPERAND.test(destination);
  const [, page, anchor] = (!existsSync(resolve(cwd, source)) && WITH_ANCHOR.exec(source)) || [];
  if (!isUrl && page === undefined) {
    if (WITH_ANCHOR.test(destination) && !/\.mdx?$/.test(destination)) {
      throw new Refusal(`${destination} names a heading. Only a heading can be moved there.`);
    }
    return planMove(docs, movesOf(docs, cwd, sources, destination), today);
  }

  if (another !== undefined)
    throw new Refusal(`Only one page or heading can move to ${destination}.`);
  const inDocs = pathReader(cwd, docs.root, page ?? source);
  if (page === undefined) return planMoveToUrl(docs, inDocs(source), destination, today);
  const from = pageAt(inDocs(page), percentDecode(anchor ?? ''));
  if (isUrl) return planMoveAnchor(docs, from, destination);
  const [, newPage = destination, newAnchor] = WITH_ANCHOR.exec(destination) ?? [];
  return planMoveAnchor(
    docs,
    from,
    pageAt(inDocs(newPage || page), newAnchor && percentDecode(newAnchor)),
  );
}
