import { loadLibrary } from '../../../eslint-plugin/host/libraries.js';

/** The path that the rules of `rewrites` give a page, matched as VitePress matches them. */
export function compileRewrites(rules: readonly [string, string][]): (page: string) => string {
  const { compile, match } = loadLibrary('path-to-regexp');
  const compiled = rules.map(([from, to]) => ({
    matchPage: match(from.startsWith('^') ? new RegExp(from) : from),
    toPath: compile(`/${to}`, { validate: false }),
  }));
  return (page) => {
    for (const { matchPage, toPath } of compiled) {
      const found = matchPage(page);
      if (found) return toPath(found.params).slice(1);
    }
    return page;
  };
}
