import { isUtf8File } from '../../host/files.js';
import { perFile } from '../../syntax/per-file.js';
import { lintedPathOf } from '../files/paths.js';

/**
 * Whether ESLint lost characters when it read a file as UTF-8. It writes a fixed file whole, so any
 * fix would replace each of them with U+FFFD for good.
 */
export function wasDecodedWithLoss(text: string, path: string): boolean {
  return text.includes('\uFFFD') && !isUtf8File(path);
}

export const isLintedWithLoss = perFile((context) =>
  wasDecodedWithLoss(context.sourceCode.text, lintedPathOf(context)),
);
