import type { Conditions } from './fake-server.js';

export interface State extends Conditions {
  readonly label: string;
  readonly expandOnLoad?: boolean;
}

/** The states that a reader can pick. Each is reached by running the example, never by faking it. */
export const STATES = {
  loading: { label: 'Loading', silent: true },
  polling: { label: 'Polling', computing: true },
  collapsed: { label: 'Collapsed' },
  expanded: { label: 'Expanded', expandOnLoad: true },
  error: { label: 'Error', failAfter: 0 },
  'rows-error': { label: 'Error in rows', failAfter: 1, expandOnLoad: true },
} satisfies Record<string, State>;

export type StateName = keyof typeof STATES;
