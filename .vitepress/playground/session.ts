import { readStored, writeStored } from '../theme/stored.js';
import { SAMPLES } from './samples.js';
import { LANGUAGES, PRESETS, type Language, type State } from './state.js';

export type Drafts = Record<Language, Pick<State, 'file' | 'code'>>;

/** What a browser tab remembers of the playground, for when the address has lost it. */
export interface Session {
  readonly state?: State;
  /** The text of each language that is not on show. */
  readonly drafts: Drafts;
}

const KEY = 'playground';

export function restoreSession(): Session {
  const { state, drafts } = (readStored('sessionStorage', KEY) ?? {}) as Partial<Session>;
  // The site may have been published again while the tab was open.
  const isKnown =
    state && Object.hasOwn(LANGUAGES, state.language) && PRESETS.includes(state.preset);
  return { state: isKnown ? state : undefined, drafts: { ...SAMPLES, ...drafts } };
}

export function keepSession(session: Session): void {
  writeStored('sessionStorage', KEY, session);
}
