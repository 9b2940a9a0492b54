// Stands in for eslint-plugin/host/command-line.ts.
import type * as Host from '../../../../eslint-plugin/host/command-line.js';

export const eslintArguments: typeof Host.eslintArguments = () => undefined;
export const isPipe: typeof Host.isPipe = () => false;
