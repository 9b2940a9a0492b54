import type { Rule } from '../create-rule.js';
import extensionFetchReturns from './extension-fetch-returns.js';
import extensionIcons from './extension-icons.js';
import extensionKnownKeys from './extension-known-keys.js';
import extensionName from './extension-name.js';
import extensionPollingResponse from './extension-polling-response.js';
import extensionRequiredKeys from './extension-required-keys.js';
import extensionRowShape from './extension-row-shape.js';
import extensionTextPlaceholders from './extension-text-placeholders.js';
import widgetNoGlobalState from './widget-no-global-state.js';

export const rules: readonly Rule[] = [
  extensionFetchReturns,
  extensionIcons,
  extensionKnownKeys,
  extensionName,
  extensionPollingResponse,
  extensionRequiredKeys,
  extensionRowShape,
  extensionTextPlaceholders,
  widgetNoGlobalState,
];
