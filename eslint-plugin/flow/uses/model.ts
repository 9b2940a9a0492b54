import type { Call, Node } from '../../syntax/estree.js';
import type { FileContext } from '../../syntax/types.js';
import { ANY } from '../access-paths.js';

/** How an expression relates to the value being followed. Promises are seen through. */
export interface Position {
  /** The keys under which the expression holds the value, the outermost first. */
  readonly within: readonly string[];
  /** The keys that lead from the value to the part of it in question. */
  readonly path: readonly string[];
}

type Event =
  | {
      /**
       * - `read`: the part is read at `node`.
       * - `assigned`: `node` is a member of the part, and is assigned to.
       * - `tested`: code looks at `node` whether the part is there.
       * - `spread`: the part's properties are copied into another object.
       * - `left`: it is returned, stored or exported, where other code can get at it.
       * - `lost`: following gave up.
       */
      readonly kind: 'read' | 'assigned' | 'tested' | 'spread' | 'left' | 'lost';
      readonly node: Node;
    }
  /** One of the part's methods is called. */
  | { readonly kind: 'called'; readonly node: Call }
  /** The part is itself called, or is made an event handler at `node`. */
  | { readonly kind: 'invoked'; readonly node: Node }
  /** The part is an argument; `isFollowed` if to a function of this file. */
  | { readonly kind: 'passed'; readonly node: Call; readonly isFollowed: boolean };

/** Something that happens to a value, or to its part at `path`. */
export type Use = Event & Position;

/** Whether the part goes where code that is not followed may look at it. */
export const escapes = (use: Use): boolean =>
  use.kind === 'left' || use.kind === 'lost' || (use.kind === 'passed' && !use.isFollowed);

/** One run of following forward. */
export interface Tracker {
  readonly context: FileContext;
  /** Goes on from an expression that holds the value. */
  follow(node: Node, position: Position | undefined): void;
  /** Goes on from a name, a pattern or a member that is given the value. */
  bind(target: Node | undefined, position: Position | undefined): void;
  note(event: Event, position: Position): void;
}

/** The position of a container that holds this one under `key`. */
export const inside = ({ within, path }: Position, key: string): Position => ({
  within: [key, ...within],
  path,
});

/** The position after reading `key`; nothing if that leads away from the value. */
export function through({ within, path }: Position, key: string): Position | undefined {
  const [outermost, ...rest] = within;
  if (outermost === undefined) return { within, path: [...path, key] };
  const matches = outermost === key || key === ANY || (outermost === ANY && key !== 'length');
  return matches ? { within: rest, path } : undefined;
}
