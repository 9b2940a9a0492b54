import type { AccessPath } from '../flow/access-paths.js';
import type { Element } from '../flow/scope/vue-templates.js';
import type { Opaque, Values } from '../flow/values/model.js';
import type { Node } from '../syntax/estree.js';
import type { FileContext } from '../syntax/types.js';
import type { Invocation } from './invocations.js';

/** How one client library spells a mutation call, a cached value and a page fetch. */
export interface Library {
  readonly mutations?: readonly MutationForm[];
  readonly mutationComponent?: MutationComponent;
  /** The calls that give cached data, which is frozen and shared. */
  readonly queries?: readonly QueryForm[];
  /** The file's functions that the library calls with cached data, or after each result. */
  readonly callbacks?: (context: FileContext) => Callback[];
  /** For cached data that comes from no call or callback: what gave it, or the values behind it. */
  readonly cachedValue?: (context: FileContext, value: Opaque) => string | Values | undefined;
  /** The functions that make a watched query fetch again. */
  readonly refetchers?: readonly string[];
  /** Whether the file uses this library's cache, whose methods have the names of Apollo's. */
  readonly hasOwnCache?: (context: FileContext) => boolean;
}

export interface Form {
  readonly matches: (invocation: Invocation, context: FileContext) => boolean;
  /** The arguments that may hold options. */
  readonly options?: readonly number[];
}

/** Where a callback finds the mutation's `data`: the argument's index, then the keys. */
export type DataArgument = readonly [index: number, ...keys: string[]];

export interface MutationBehavior {
  /** The options that are called with the result. */
  readonly callbacks?: Readonly<Record<string, DataArgument>>;
  /** The keys that lead from what the call resolves to, to `data`. Left out if it returns no result. */
  readonly data?: AccessPath;
  /** Set if a failed request rejects: the options that report the failure, or keep it from rejecting. */
  readonly rejectsWithout?: readonly string[];
  /** Whether `update` and `optimisticResponse` write to Apollo's cache. */
  readonly writesApolloCache?: boolean;
  /** Set where the call only prepares the mutation. */
  readonly hook?: Hook;
}

/** The parts of what a hook returns. */
export interface Hook {
  /** The function that runs the mutation. */
  readonly run: AccessPath;
  /** Which argument of that function holds options. */
  readonly options?: number;
  /** The latest result's `data`. */
  readonly data?: AccessPath;
  /** A function that takes a listener for each result. */
  readonly onResult?: string;
  /** The parts that tell of a failed request. */
  readonly failures?: readonly AccessPath[];
}

export interface MutationForm extends Form, MutationBehavior {
  /**
   * The argument's index, the name of the option, or how to get it out of the options. Left out
   * where a service holds it.
   */
  readonly document?: number | string | ((context: FileContext, options: Values) => Values);
  /** Set where other calls have the same spelling, so that only a readable mutation tells. */
  readonly needsDocument?: boolean;
  /** Set where the call resolves to an HTTP response, whose `json()` gives the result. */
  readonly returnsResponse?: boolean;
}

/** A Vue component that takes the options as props, and gives its slot the parts of a hook. */
export interface MutationComponent extends MutationBehavior {
  readonly matches: (element: Element) => boolean;
  /** The event that carries each result. */
  readonly resultEvent: string;
}

export interface QueryForm extends Form {
  /** The keys that lead from what the call returns to cached data. */
  readonly data: readonly AccessPath[];
  /** Those that lead to functions which fetch again, and resolve to `{ data }`. */
  readonly refetchers?: readonly AccessPath[];
}

export interface Callback {
  /** The expression that is handed to the library. */
  readonly node: Node;
  /** The name by which users know it. */
  readonly name: string;
  /** The arguments, or their parts, that are cached data. */
  readonly cached?: readonly DataArgument[];
  /** Whether it runs each time that a query gets a result, a further page included. */
  readonly runsOnResult?: boolean;
  /** Set if it joins cached data, its first argument, with new data. */
  readonly merges?: 'page' | 'event' | 'field';
}
