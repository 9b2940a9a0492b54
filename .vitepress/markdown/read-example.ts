import { readFileSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import type { Linter } from 'eslint';
import type { MarkdownRenderer } from 'vitepress';
import guiderail from '../../eslint-plugin/index.js';
import {
  fileNameOf,
  isLintedFile,
  isLintedLanguage,
  lintExampleFile,
  lintInlineExample,
} from '../../scripts/docs/lint-example.js';
import { EXAMPLES } from '../../scripts/docs/paths.js';
import { languageOf, type Language, type State } from '../playground/state.js';
import { argumentsOf } from './containers.js';

/** VitePress gives a `<<<` line the path and the region that it includes. */
export type Fence = ReturnType<MarkdownRenderer['parse']>[number] & { src?: [string, string] };

export interface Example {
  /** What the playground needs in order to lint it as `lint` does. */
  readonly state: State;
  readonly isIncorrect: boolean;
  lint(): Linter.LintMessage[];
}

function titleOf({ info }: Fence): string | undefined {
  return /\[(.+)\]/.exec(info)?.[1];
}

/** In a code group the title is on the tab, so an included file shows its name instead. */
export function captionAt(tokens: readonly Fence[], index: number): string | undefined {
  const fence = tokens[index] as Fence;
  const group = tokens.findLast(
    ({ type }, at) => at < index && type.startsWith('container_code-group_'),
  );
  if (group?.nesting !== 1) return titleOf(fence);
  return fence.src && basename(fence.src[0]);
}

/** A block is an example if it is a file of docs/examples, or is marked correct or incorrect. */
export function exampleAt(
  tokens: readonly Fence[],
  index: number,
  page: string,
): Example | undefined {
  const fence = tokens[index] as Fence;
  const marker = tokens.findLast(
    ({ type }, at) => at < index && /^container_(?:in)?correct_/.test(type),
  );
  const isIncorrect = marker?.type === 'container_incorrect_open';

  if (fence.src) {
    const [path] = fence.src;
    const file = relative(EXAMPLES, path).replaceAll(sep, '/');
    if (file.startsWith('../') || !isLintedFile(path)) return undefined;
    // The whole file, even where the page shows a region: a part may not parse.
    const code = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
    const language = languageOf(file) as Language;
    return {
      state: { code, language, file, preset: 'all', rules: [], inExamples: true },
      isIncorrect,
      lint: () => lintExampleFile(path),
    };
  }

  const language = /^\w*/.exec(fence.info.trim())?.[0] as Language;
  if (marker?.nesting !== 1 || !isLintedLanguage(language)) return undefined;
  const named = page.startsWith('rules/') ? [basename(page, '.md')] : argumentsOf(marker);
  const rules = named.filter(
    (rule) => Object.hasOwn(guiderail.rules, rule) && !isRecommended(rule),
  );
  const inline = { code: fence.content, language, name: titleOf(fence), rules };
  const file = fileNameOf(inline);
  return {
    state: { code: inline.code, language, file, preset: 'recommended', rules, inExamples: false },
    isIncorrect,
    lint: () => lintInlineExample(inline),
  };
}

function isRecommended(rule: string): boolean {
  return guiderail.configs.recommended.some(({ rules }) => rules?.[`guiderail/${rule}`]);
}
