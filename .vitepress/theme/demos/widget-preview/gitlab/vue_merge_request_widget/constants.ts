import { ICONS } from '../../host/icons.js';

export const EXTENSION_ICONS = Object.fromEntries([...ICONS.keys()].map((name) => [name, name]));
