const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13Z';
const ALERT = `${RING}M8 4.8v3.7M8 11v.1`;

interface Icon {
  readonly label: string;
  readonly tone: 'danger' | 'critical' | 'warning' | 'success' | 'info' | 'neutral';
  /** Drawn as a stroke on a grid of 16 by 16. */
  readonly path: string;
  readonly filled?: boolean;
}

export const ICONS: ReadonlyMap<string, Icon> = new Map<string, Icon>([
  ['success', { label: 'Success', tone: 'success', path: `${RING}M5.2 8.2l2 2 3.6-4` }],
  ['warning', { label: 'Warning', tone: 'warning', path: ALERT }],
  ['failed', { label: 'Failed', tone: 'danger', path: `${RING}M5.7 5.7l4.6 4.6m0-4.6-4.6 4.6` }],
  ['neutral', { label: 'Neutral', tone: 'neutral', path: `${RING}M5.2 8h5.6` }],
  ['error', { label: 'Error', tone: 'danger', path: ALERT }],
  ['notice', { label: 'Notice', tone: 'neutral', path: ALERT }],
  [
    'severityCritical',
    {
      label: 'Critical severity',
      tone: 'critical',
      filled: true,
      path: 'M8 1.5l5.6 3.3v6.4L8 14.5l-5.6-3.3V4.8Z',
    },
  ],
  [
    'severityHigh',
    { label: 'High severity', tone: 'danger', filled: true, path: 'M8 2l6 6-6 6-6-6Z' },
  ],
  [
    'severityMedium',
    { label: 'Medium severity', tone: 'warning', filled: true, path: 'M2 3.5h12L8 13.5Z' },
  ],
  [
    'severityLow',
    {
      label: 'Low severity',
      tone: 'warning',
      filled: true,
      path: 'M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8Z',
    },
  ],
  ['severityInfo', { label: 'Information', tone: 'info', path: `${RING}M8 5v.1M8 7.5v3.7` }],
  [
    'severityUnknown',
    {
      label: 'Unknown severity',
      tone: 'neutral',
      path: `${RING}M6.2 6.3a1.8 1.8 0 1 1 1.8 1.9v.6M8 11.2v.1`,
    },
  ],
]);
