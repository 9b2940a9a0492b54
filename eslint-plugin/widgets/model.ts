import type { Exit, Values } from '../flow/values/model.js';
import type { Node } from '../syntax/estree.js';

/** A function that the framework calls for data. */
export interface Fetcher {
  readonly name: string;
  readonly functions: Values;
  /** Whether it returns one function for each endpoint, instead of a promise. */
  readonly isMulti: boolean;
  /** Whether its response goes to the poller; `undefined` if that is decided at run time. */
  readonly isPolled: boolean | undefined;
}

/** What an extension object and an `<mr-widget>` component have in common. */
export interface Widget {
  /** The extension's object, or the `<mr-widget>` element. */
  readonly node: Node;
  readonly form: 'extension' | 'component';
  readonly name: Values;
  readonly fetchers: readonly Fetcher[];
  /** What it shows as its summary. */
  readonly summaries: Values;
  /** The lists of top-level rows. */
  readonly rowLists: Values;
  /** The lists of buttons that belong to no row object. */
  readonly buttonLists: Values;
  /** The icon names that belong to no row object. */
  readonly statusIcons: Values;
  /** The expressions that give the icon beside the summary. */
  readonly summaryIcons: readonly Exit[];
  /** Whether it can fail, and certainly has no text of its own for that. */
  readonly lacksErrorText: boolean;
}
