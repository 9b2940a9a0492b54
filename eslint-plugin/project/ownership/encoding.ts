import type { Project } from '../../files/project.js';
import { hasInvalidUtf8 } from '../../files/read.js';
import { perFile } from '../../syntax/per-file.js';
import { lintedPathOf } from '../linted-file.js';

/**
 * Whether ESLint lost characters when it read a file as UTF-8. It writes a fixed file whole, so any
 * fix would replace each of them with U+FFFD for good.
 */
export function wasDecodedWithLoss(project: Project, text: string, path: string): boolean {
  return text.includes('\uFFFD') && hasInvalidUtf8(project, path);
}

export const isLintedWithLoss = perFile((context) =>
  wasDecodedWithLoss(context.project, context.sourceCode.text, lintedPathOf(context)),
);
