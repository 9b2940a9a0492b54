// Stands in for eslint-plugin/host/working-tree.ts. The playground brings its own project.
import { listedFiles } from '../../../../eslint-plugin/host/listed-files.js';
import type * as Host from '../../../../eslint-plugin/host/working-tree.js';

export const workingTree: typeof Host.workingTree = listedFiles([], () => new Uint8Array());
