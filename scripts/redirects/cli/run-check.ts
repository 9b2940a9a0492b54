import { join } from 'node:path';
import { Refusal } from '../../../eslint-plugin/common/errors.js';
import { asAnnotation, asCodeQuality } from '../../../eslint-plugin/reporting/ci-formats.js';
import { formatFinding, type Finding } from '../../../eslint-plugin/reporting/findings.js';
import {
  painterFor,
  startProgress,
  type Terminal,
} from '../../../eslint-plugin/reporting/terminal.js';
import { ignoring } from '../checks/ignore.js';
import { newProblems } from '../checks/new-only.js';
import { collect } from '../collect.js';
import { check } from '../commands/check.js';
import { planFix, planStubs, type FixOptions } from '../commands/fix.js';
import type { Plan } from '../commands/plan.js';
import type { Docs } from '../docs.js';
import { write } from '../files/write.js';
import { toFindings, type Problem } from '../findings.js';
import { readPast, type Past } from '../history/past.js';
import { renamedFiles, renamedPages } from '../history/renames.js';
import type { Request } from './arguments.js';
import { describeChanges, EXIT, print, printNotes, warn } from './output.js';
import { filesOf, locateDocs } from './paths.js';
import { count } from './report.js';

export function runCheck(request: Request, terminal: Terminal): number {
  const { today, since, links, format, maxWarnings } = request;
  const cwd = terminal.cwd();
  const location = locateDocs(cwd, request.operands[0], request);
  const also = filesOf(request.also, cwd);
  const read = (): Docs => collect(location, { also });
  const original = read();
  const { root } = original;
  if (original.pages.size === 0 && !original.ledger && since === undefined) {
    throw new Refusal(`${root} holds no .md files. Name the folder of the pages.`);
  }
  const past = since === undefined ? undefined : readPast(location, since);
  const ignored = ignoring(request.ignore, root, cwd);
  const { docs, changes, notes } = request.fix
    ? fix(original, read, past, request, ignored.hasPage)
    : { docs: original, changes: [], notes: [] };

  const progress = startProgress(terminal, 'Checking page');
  const options = { today, findDead: links, onProgress: progress.update };
  const all = check(docs, { ...options, past }).filter((problem) => !ignored.hasProblem(problem));
  let problems: Problem[] = all;
  if (request.newOnly && past && all.length > 0) {
    const before = past.collect(also);
    const old = { docs: before, problems: check(before, options) };
    problems = newProblems(docs, all, old, renamedPages(docs, past));
  }
  progress.clear();

  // GitHub and GitLab look for a path from the root of the repository.
  const isForHost = format === 'github' || format === 'gitlab';
  const { repository } = docs.disk;
  const findings = toFindings(
    problems,
    root,
    isForHost && repository ? join(root, repository) : cwd,
  );
  if (format === 'json' || format === 'gitlab') {
    print(terminal, [
      JSON.stringify(format === 'json' ? findings : asCodeQuality(findings), null, 2),
    ]);
  } else {
    const paint = painterFor(terminal);
    print(terminal, [
      ...describeChanges(terminal, root, changes),
      ...findings.map((each) =>
        format === 'github' ? asAnnotation(each) : formatFinding(each, paint),
      ),
      summarize(docs, findings, all.length - problems.length, since),
    ]);
  }
  printNotes(terminal, root, notes);
  if (links) explainSilence(docs, terminal);

  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings)
    warn(terminal, `Too many warnings: --max-warnings is ${maxWarnings}.`);
  return findings.length > warnings || warnings > maxWarnings ? EXIT.findings : EXIT.success;
}

/** Writes the stubs of renamed pages first, so that the links to them can be followed. */
function fix(
  original: Docs,
  read: () => Docs,
  past: Past | undefined,
  { today, links }: Request,
  skips: FixOptions['skips'],
): Plan & { docs: Docs } {
  const renames = new Map(
    past && [...renamedPages(original, past), ...renamedFiles(original, past)],
  );
  const options = { renames, followsHost: links || past !== undefined, skips };
  let docs = original;
  const carryOut = (plan: Plan): Plan => {
    if (plan.changes.length === 0) return plan;
    write(docs.root, plan.changes);
    docs = read();
    return plan;
  };
  const stubs = past ? carryOut(planStubs(docs, past, options, today)).changes : [];
  const { changes, notes } = carryOut(planFix(docs, options));
  return { docs, changes: [...stubs, ...changes], notes };
}

function summarize(docs: Docs, findings: readonly Finding[], old: number, since?: string): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const redirects = docs.redirects.size + docs.host.rules.length;
  const scope = `${count(docs.pages.size, 'page')} and ${count(redirects, 'redirect')}`;
  const hidden = old > 0 ? ` Not shown: ${count(old, 'finding')} from before ${since}.` : '';
  return `Checked ${scope}: ${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.${hidden}`;
}

/** A setting that turns off the whole check for dead links must not do so unnoticed. */
function explainSilence({ site, hasUnknownRoutes }: Docs, terminal: Terminal): void {
  const causes = [
    site?.ignoresLink === true && 'sets ignoreDeadLinks to true',
    hasUnknownRoutes && 'has rewrites that cannot be worked out without running it',
  ];
  for (const cause of causes.filter(Boolean)) {
    warn(terminal, `Links to missing pages were not reported: the VitePress config ${cause}.`);
  }
}
