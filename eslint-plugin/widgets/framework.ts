/** The top-level keys that `registerExtension` copies, in any GitLab release. */
export const EXTENSION_KEYS: readonly string[] = [
  'computed',
  'enableExpandedPolling',
  'enablePolling',
  'expandEvent',
  'i18n',
  'methods',
  'modalComponent',
  'name',
  'props',
  'telemetry',
];

export const FETCH_METHODS: readonly string[] = [
  'fetchCollapsedData',
  'fetchFullData',
  'fetchMultiData',
];

/** What the framework looks for in `computed`. */
export const COMPUTED_MEMBERS: readonly string[] = [
  'shouldCollapse',
  'statusIcon',
  'summary',
  'tertiaryButtons',
];

/** The keys of `EXTENSION_ICONS`, each of which is its own value. */
export const ICONS: readonly string[] = [
  'failed',
  'warning',
  'success',
  'neutral',
  'error',
  'notice',
  'severityCritical',
  'severityHigh',
  'severityMedium',
  'severityLow',
  'severityInfo',
  'severityUnknown',
];

/** The `x` of `%{x_start}` and `%{x_end}`. */
export const TEXT_STYLES: readonly string[] = [
  'success',
  'danger',
  'critical',
  'same',
  'strong',
  'small',
];
