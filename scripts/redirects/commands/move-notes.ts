/* What a move leaves to the user: addresses that no stub can keep, and links that cannot be seen. */
import { posix } from 'node:path';
import { forcedRuleFor } from '../addresses/forward.js';
import { isDynamicRoute } from '../addresses/resolve.js';
import { routeOf, type Docs } from '../docs.js';
import { isWithin } from '../files/paths.js';
import { newFile } from '../formats/text-file.js';
import type { Moves } from './moves.js';
import type { Draft } from './plan.js';

export function noteLimits(docs: Docs, { files, folders }: Moves, draft: Draft): void {
  const { site } = docs;
  const noteOn = (path: string, message: string): void =>
    draft.note({ file: newFile(path, ''), offset: 0, message });
  const pages = [...files].filter(([from]) => docs.pages.has(from));

  for (const [from, to] of pages) {
    const rule = forcedRuleFor(docs, routeOf(docs, to));
    if (rule) {
      const message = `The rule for "${rule.from}" takes visitors away from ${to}. Delete or narrow it.`;
      draft.note({ file: rule.file, offset: rule.range[0], message });
    }
    if (isDynamicRoute(docs, from)) {
      noteOn(to, 'The old addresses of a dynamic route have no stubs. Add a rule for your host.');
    }
  }
  if (!site) return;
  for (const [from, to] of files) {
    if (!isWithin(site.publicDir, from)) continue;
    const address = from.slice(site.publicDir.length);
    noteOn(
      to,
      `Its old address, "${address}", has no redirect. If other sites link to it, add a rule for your host.`,
    );
  }

  const [config] = site.files.values();
  if (pages.length === 0 || !config) return;
  if (docs.hasUnknownRoutes) {
    noteOn(
      config.path,
      'Its rewrites cannot be worked out without running it, so links were rewritten as if it had none.',
    );
  }
  for (const [from, to] of folders) {
    if (!site.locales.includes(from)) continue;
    noteOn(
      config.path,
      `Rename the key "${from}" of locales to "${to}", or its pages lose their language.`,
    );
  }
  const names = pages.map(([from]) => posix.basename(from.replace(/(?:\/index)?\.md$/, '')));
  for (const { code, ...place } of site.menus.computed) {
    if (code === undefined) {
      draft.note({
        ...place,
        message: 'These menu items are computed, so no link in them was rewritten.',
      });
    } else if (names.some((name) => code.includes(name))) {
      draft.note({
        ...place,
        message: 'This link is computed. If it leads to a moved page, change it yourself.',
      });
    }
  }
}
