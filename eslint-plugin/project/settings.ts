import { perFile } from '../syntax/per-file.js';

export interface Settings {
  readonly schema: string | undefined;
  readonly aliases: Readonly<Record<string, string>>;
  readonly documents: readonly string[];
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
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const settingsOf = perFile((context): Settings => {
  const given = context.settings.guiderail ?? {};
  if (!isRecord(given)) throw new SettingError('', 'expected an object.');

  const { schema, aliases = {}, documents = [], ...unknown } = given;
  const [unknownName] = Object.keys(unknown);
  if (unknownName !== undefined) {
    throw new SettingError(unknownName, 'no such setting. Use schema, aliases or documents.');
  }
  if (schema !== undefined && !isText(schema)) {
    throw new SettingError('schema', 'expected the path of one SDL or introspection JSON file.');
  }
  if (!isRecord(aliases) || !Object.values(aliases).every(isText)) {
    throw new SettingError(
      'aliases',
      'expected prefixes with their folders, as in { "~": "src" }.',
    );
  }
  const globs: unknown[] = [documents].flat();
  if (!globs.every(isText))
    throw new SettingError('documents', 'expected a glob or a list of globs.');
  return { schema, aliases: aliases as Settings['aliases'], documents: globs };
});
