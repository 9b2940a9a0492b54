import type { Extension } from '../../../host/types.js';

export const registeredExtensions = { extensions: [] as Extension[] };

export function registerExtension(extension: Extension): void {
  registeredExtensions.extensions.push(extension);
}
