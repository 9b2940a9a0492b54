import type { FileContext } from '../syntax/types.js';

/** The options that a preset sets, where they differ from the defaults. `all` adds to `strict`'s. */
export type PresetOptions<Options> = Partial<
  Record<'handbook' | 'strict' | 'gitlab' | 'all', Partial<Options>>
>;

interface Docs {
  readonly presetOptions?: PresetOptions<object>;
}

// ESLint replaces a rule's options whole, so setting one would undo the rest of a preset's. Each
// preset therefore notes in this setting, which ESLint merges, the rules that it gave options.
export const OPTIONS_SETTING = 'guiderail/preset-options';

export function optionsInPreset({ presetOptions = {} }: Docs, preset: string): object | undefined {
  const { strict, all } = presetOptions;
  if (preset === 'all') return (strict ?? all) && { ...strict, ...all };
  return (presetOptions as Partial<Record<string, object>>)[preset];
}

/** The options of the last preset that gave the rule any. */
export function inheritedOptionsOf(
  { settings }: FileContext,
  rule: Docs & { readonly name: string },
): object | undefined {
  const preset = (settings[OPTIONS_SETTING] as Partial<Record<string, string>>)?.[rule.name];
  return preset === undefined ? undefined : optionsInPreset(rule, preset);
}

/** The defaults that ESLint may merge into a user's options: those that no preset changes. */
export function unchangedDefaultsOf({ presetOptions = {} }: Docs, defaults: object): object {
  const changed = Object.values(presetOptions).flatMap(Object.keys);
  return Object.fromEntries(Object.entries(defaults).filter(([key]) => !changed.includes(key)));
}
