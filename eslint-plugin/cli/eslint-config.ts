import type { Linter } from 'eslint';
import { isGuiderail, isRuleOf, namesOfPlugins } from '../configs/plugin-names.js';
import { SETTINGS } from '../configs/presets.js';
import { childOf } from '../files/paths.js';
import type { FileContext } from '../syntax/types.js';

/** What the user's ESLint config says about one file. */
export interface FileConfig {
  /** Whether ESLint lints the file with at least one Guiderail rule on. */
  readonly isLinted: boolean;
  readonly settings: FileContext['settings'];
}

export interface UserConfig {
  /** Absent if the project has no ESLint config. */
  readonly path: string | undefined;
  /** Set once loading it has failed. */
  problem?: string;
  of(file: string): Promise<FileConfig>;
  /** The settings for the GraphQL files of a folder. */
  settingsIn(folder: string): Promise<FileConfig['settings']>;
}

// Without a config, the command answers as `withGuiderail` would.
const UNLINTED: FileConfig = { isLinted: false, settings: { guiderail: SETTINGS.essential } };

/** Loads the project's ESLint config, as ESLint would, for its `settings.guiderail`. */
export async function loadUserConfig(cwd: string, configFile?: string): Promise<UserConfig> {
  const { ESLint } = await import('eslint');
  const eslint = new ESLint({ cwd, overrideConfigFile: configFile });
  const user: UserConfig = {
    path: await eslint.findConfigFile(),
    settingsIn: async (folder) => (await user.of(childOf(folder, 'any.graphql'))).settings,
    async of(file) {
      if (user.problem) return UNLINTED;
      try {
        const config = (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
        const names = namesOfPlugins(config ? [config] : [], isGuiderail);
        const isLinted = Object.entries(config?.rules ?? {}).some(
          ([id, entry]) => isRuleOf(names, id) && [entry].flat()[0] !== 0,
        );
        return isLinted ? { isLinted, settings: config?.settings ?? {} } : UNLINTED;
      } catch (error) {
        const { message, messageTemplate } = error as Error & { messageTemplate?: string };
        if (messageTemplate !== 'config-file-missing') user.problem = message.split('\n')[0];
        return UNLINTED;
      }
    },
  };
  return user;
}
