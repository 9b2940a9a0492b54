import { cached, isRecord } from '../common/collections.js';
import type { ProjectContext } from '../syntax/types.js';

export interface Settings {
  readonly schema: readonly string[];
  readonly aliases: Readonly<Record<string, string>>;
  readonly documents: readonly string[];
  readonly generated: readonly string[];
  readonly errorFields: readonly string[] | undefined;
  readonly assumeErrors: boolean;
  readonly lintTests: boolean;
  readonly assumeWidgets: boolean;
  readonly discover: boolean;
  readonly codeFirst: boolean;
  readonly rubyHelpers: Readonly<Record<string, 'field' | 'argument' | 'value'>>;
  readonly rubyIndirect: boolean;
}

const GITLAB_SCRIPTS = 'app/assets/javascripts';

export const GITLAB_ALIASES: Settings['aliases'] = {
  '~': GITLAB_SCRIPTS,
  ee_else_ce: GITLAB_SCRIPTS,
  jh_else_ce: GITLAB_SCRIPTS,
};

/** A fault in the user's config. It ends the run, so that it is told once and not for each file. */
export class SettingError extends Error {
  override readonly name = 'SettingError';

  constructor(setting: string, problem: string) {
    super(`settings.guiderail${setting && `.${setting}`}: ${problem}`);
    // ESLint prints the stack, and our frames would only bury the message.
    this.stack = this.message;
  }
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isName = (value: unknown): boolean => isText(value) && /^[_A-Za-z]\w*$/.test(value);

/** Gives a setting's value, its default if `given` is undefined, or else calls `fail`. */
type Reader<Value> = (given: unknown, fail: (expected: string) => never) => Value;

const textList =
  (expected: string): Reader<readonly string[]> =>
  (given = [], fail) => {
    const items: unknown[] = [given].flat();
    return items.every(isText) ? items : fail(expected);
  };

const flag =
  (initial: boolean): Reader<boolean> =>
  (given = initial, fail) =>
    typeof given === 'boolean' ? given : fail('true or false');

const READERS: { [Name in keyof Settings]: Reader<Settings[Name]> } = {
  schema: textList('a path, a glob, or a list of those'),
  aliases: (given = {}, fail) =>
    isRecord(given) && Object.values(given).every(isText)
      ? (given as Settings['aliases'])
      : fail('prefixes with their folders, as in { "~": "src" }'),
  documents: textList('a glob or a list of globs'),
  generated: textList('a glob or a list of globs'),
  errorFields: (given, fail) =>
    given === undefined || (Array.isArray(given) && given.every(isName))
      ? given
      : fail('a list of field names, as in ["userErrors"], or [] if payloads have no errors'),
  assumeErrors: flag(true),
  lintTests: flag(true),
  assumeWidgets: flag(true),
  discover: flag(true),
  codeFirst: flag(false),
  rubyHelpers: (given = {}, fail) =>
    isRecord(given) &&
    Object.values(given).every((call) => isText(call) && /^(?:field|argument|value)$/.test(call))
      ? (given as Settings['rubyHelpers'])
      : fail('helpers with the call that each stands for, as in { "cached_field": "field" }'),
  rubyIndirect: flag(false),
};

function readSettings(given: unknown = {}): Settings {
  if (!isRecord(given)) throw new SettingError('', 'expected an object.');
  const unknownName = Object.keys(given).find((name) => !Object.hasOwn(READERS, name));
  if (unknownName !== undefined) {
    const names = Object.keys(READERS).join(', ');
    throw new SettingError(unknownName, `no such setting. The settings are ${names}.`);
  }
  const entries = Object.entries(READERS).map(([name, read]) => [
    name,
    read(given[name], (expected) => {
      throw new SettingError(name, `expected ${expected}.`);
    }),
  ]);
  return Object.fromEntries(entries) as Settings;
}

const known = new WeakMap<object, Settings>();

/** Files that share a config get the very same object. */
export function settingsOf({ settings }: ProjectContext): Settings {
  return cached(known, settings, () => readSettings(settings.guiderail ?? undefined));
}
