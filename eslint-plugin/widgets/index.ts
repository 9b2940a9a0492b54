import { perFile } from '../syntax/per-file.js';
import { componentsIn } from './components.js';
import { extensionsIn } from './extensions.js';
import type { Widget } from './model.js';

/** The file's merge request widgets, in both forms. */
export const widgetsIn = perFile((context): readonly Widget[] => [
  ...extensionsIn(context),
  ...componentsIn(context),
]);
