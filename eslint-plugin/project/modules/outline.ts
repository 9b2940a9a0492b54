import { pairsIn } from '../../documents/script-module.js';
import type { Import } from '../../flow/scope/variables.js';
import { countAtOrBefore } from '../../syntax/lines.js';

/** Where a module declares things. A generated file has megabytes, so it is searched, not parsed. */
export interface Outline {
  readonly imports: ReadonlyMap<string, Import>;
  /** The local name, or the import, behind each export. */
  readonly exports: ReadonlyMap<string, string | Import>;
  /** The modules named by `export * from`. */
  readonly reexported: readonly string[];
  /** Ever longer pieces of the text that start with a name's declaration. One should parse. */
  piecesDeclaring(name: string): string[];
}

// A statement at the top level starts a line, or follows another; generators indent some exports.
const START = String.raw`(?<=^|;[ \t]?|^[ \t]{1,8}(?=export\s|import\s|@))`;
const FROM = String.raw`from\s*['"](?<source>[^'"\n]+)`;
const LIST = String.raw`\{(?<list>[^{}]*)\}`;
const pattern = (source: string): RegExp => new RegExp(source, 'gm');

const IMPORT = pattern(
  String.raw`\bimport\s+(?:(?<name>[\w$]+)\s*(?:,\s*)?)?(?:${LIST}\s*|\*\s*as\s+(?<all>[\w$]+)\s+)?${FROM}`,
);
const EXPORT_LIST = pattern(String.raw`\bexport\s*${LIST}(?:\s*${FROM})?`);
const EXPORT_ALL = pattern(String.raw`\bexport\s*\*\s*${FROM}`);
const STATEMENT = pattern(
  String.raw`${START}(?:(?<exported>export\s+(?<isDefault>default\s+)?)?(?:async\s+)?(?:function|const|class)\s+(?<name>[\w$]+)|export\s+(?<isBare>default\b)|export\s|import\s|@\w)`,
);
const MAX_PIECES = 8;
const MAX_PIECE_LENGTH = 50_000;

export function outlineOf(text: string): Outline {
  const imports = new Map<string, Import>();
  const exports = new Map<string, string | Import>();
  const declared = new Map<string, number>();
  const starts: number[] = [];

  for (const { groups: { name, all, list, source = '' } = {} } of text.matchAll(IMPORT)) {
    if (name) imports.set(name, { source, name: 'default' });
    if (all) imports.set(all, { source, name: '*' });
    for (const [from, to] of pairsIn(list)) imports.set(to, { source, name: from });
  }
  for (const { groups: { list, source } = {} } of text.matchAll(EXPORT_LIST)) {
    for (const [from, to] of pairsIn(list)) exports.set(to, source ? { source, name: from } : from);
  }
  for (const { index, groups: { exported, isDefault, isBare, name } = {} } of text.matchAll(
    STATEMENT,
  )) {
    starts.push(index);
    const local = name ?? (isBare && 'default');
    if (!local) continue;
    if (!declared.has(local)) declared.set(local, index);
    if (exported ?? isBare) exports.set(isDefault ? 'default' : local, local);
  }
  starts.push(text.length);

  return {
    imports,
    exports,
    reexported: Array.from(text.matchAll(EXPORT_ALL), ({ groups }) => groups?.source ?? ''),
    piecesDeclaring(name) {
      const start = declared.get(name);
      if (start === undefined) return [];
      const next = countAtOrBefore(starts, start);
      return starts
        .slice(next, next + MAX_PIECES)
        .filter((end) => end - start <= MAX_PIECE_LENGTH)
        .map((end) => text.slice(start, end));
    },
  };
}
