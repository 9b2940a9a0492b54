import { settingsOf } from '../project/settings.js';
import type { FileContext } from '../syntax/types.js';

const GITLAB_NAME = /merge_request_widget|['"](?:@gitlab\/|~\/lib\/utils\/axios_utils['"])/;

export function isGitlabFile({ filename, sourceCode }: FileContext): boolean {
  return GITLAB_NAME.test(filename) || GITLAB_NAME.test(sourceCode.text);
}

/** Other projects may have a `fetchFullData` or an `EXTENSION_ICONS` that means something else. */
export function mayHoldWidgets(context: FileContext): boolean {
  return settingsOf(context).assumeWidgets || isGitlabFile(context);
}
