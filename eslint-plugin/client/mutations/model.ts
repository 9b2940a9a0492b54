import type { AccessPath } from '../../flow/access-paths.js';
import type { NullTest } from '../../flow/conditions/null-tests.js';
import type { Values } from '../../flow/values/model.js';
import type { Node } from '../../syntax/estree.js';
import type { Documents } from '../documents.js';
import type { MutationBehavior } from '../library.js';

/** Something that is done with a part of a mutation's result. */
export interface ResultUse {
  /** Keys from the result, taken as `{ data: { <mutation field>: <payload> } }` in every library. */
  readonly path: AccessPath;
  /** Whether the part goes where code that is not followed may look at it. */
  readonly escapes: boolean;
  /** Set where code looks whether the part is there. */
  readonly test?: NullTest;
}

/** A place that runs a mutation, in any library. */
export interface MutationCall {
  /** The name by which it is called. */
  readonly name: Node;
  /** The call or event handler that runs it. Left out for a hook whose function is handed on. */
  readonly run?: Node;
  readonly behavior: MutationBehavior;
  /** This reads files. */
  readonly documents: () => Documents;
  /** What an option may be, at the call or at its hook. */
  readonly option: (name: string) => Values;
  /** What is done with the result, wherever the library hands it over. */
  readonly uses: () => readonly ResultUse[];
  /** Whether the hook's own report of a failed request is read, or is handed on. */
  readonly isFailureRead?: boolean;
}
