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

export type PropType = 'string' | 'boolean' | 'number' | 'object' | 'array' | 'function';

export interface PropDeclaration {
  /** Left out where several types will do. */
  readonly type?: PropType;
  readonly required?: true;
  /** All that its validator accepts. */
  readonly oneOf?: readonly (string | number)[];
}

export type PropTable = Readonly<Record<string, PropDeclaration>>;

/** The props of `<mr-widget>`, as `widget.vue` declares them. Later releases have a few more. */
export const WIDGET_PROPS: PropTable = {
  widgetName: { type: 'string', required: true },
  isCollapsible: { type: 'boolean', required: true },
  summary: { type: 'object' },
  content: { type: 'array' },
  statusIconName: { type: 'string' },
  actionButtons: { type: 'array' },
  helpPopover: { type: 'object' },
  loadingText: { type: 'string' },
  errorText: { type: 'string' },
  fetchCollapsedData: { type: 'function' },
  fetchExpandedData: { type: 'function' },
  multiPolling: { type: 'boolean' },
  loadingState: { type: 'string', oneOf: ['collapsed', 'expanded', 'status_icon'] },
  hasError: { type: 'boolean' },
  telemetry: { type: 'boolean' },
};

/** The props of a row that a widget renders itself, as `widget_content_row.vue` declares them. */
export const ROW_PROPS: PropTable = {
  widgetName: { type: 'string', required: true },
  level: { type: 'number', required: true, oneOf: [2, 3] },
  header: {},
  statusIconName: { type: 'string' },
  actionButtons: { type: 'array' },
  helpPopover: { type: 'object' },
};

/** The keys of an extension, each with the prop that does its work on `<mr-widget>`. */
export const PROPS_BY_EXTENSION_KEY: ReadonlyMap<string, string> = new Map([
  ['fetchFullData', 'fetchExpandedData'],
  ['shouldCollapse', 'isCollapsible'],
  ['statusIcon', 'statusIconName'],
  ['tertiaryButtons', 'actionButtons'],
]);
