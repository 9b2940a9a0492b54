import type { Rule } from '../create-rule.js';
import extensionButtonsBeforeData from './extension-buttons-before-data.js';
import extensionEscapeText from './extension-escape-text.js';
import extensionFetchReturns from './extension-fetch-returns.js';
import extensionHandlers from './extension-handlers.js';
import extensionIcons from './extension-icons.js';
import extensionKnownKeys from './extension-known-keys.js';
import extensionMultiDataOrder from './extension-multi-data-order.js';
import extensionName from './extension-name.js';
import extensionPollingResponse from './extension-polling-response.js';
import extensionRequestErrors from './extension-request-errors.js';
import extensionRequiredKeys from './extension-required-keys.js';
import extensionRowIds from './extension-row-ids.js';
import extensionRowShape from './extension-row-shape.js';
import extensionSummary from './extension-summary.js';
import extensionTextPlaceholders from './extension-text-placeholders.js';
import widgetNoGlobalState from './widget-no-global-state.js';

export const rules: readonly Rule[] = [
  extensionButtonsBeforeData,
  extensionEscapeText,
  extensionFetchReturns,
  extensionHandlers,
  extensionIcons,
  extensionKnownKeys,
  extensionMultiDataOrder,
  extensionName,
  extensionPollingResponse,
  extensionRequestErrors,
  extensionRequiredKeys,
  extensionRowIds,
  extensionRowShape,
  extensionSummary,
  extensionTextPlaceholders,
  widgetNoGlobalState,
];
