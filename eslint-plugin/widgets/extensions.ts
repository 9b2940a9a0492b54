import type { TSESTree } from '@typescript-eslint/utils';
import {
  awaited,
  functionsIn,
  isMissing,
  itemsOf,
  objectsIn,
  read,
  resultsOf,
  truthOf,
  type ObjectValue,
  type Values,
} from '../flow/values/model.js';
import { keyOf } from '../syntax/estree.js';
import { perFile } from '../syntax/per-file.js';
import { findExtensions } from './find-extensions.js';
import type { Fetcher, Widget } from './model.js';

export interface Extension extends Widget {
  /** Its top-level properties, those of spread objects included. */
  readonly entries: readonly TSESTree.Property[];
  /** Whether it polls; `undefined` if that is decided at run time. */
  readonly polls: boolean | undefined;
  /** Whether there is certainly nothing at a path such as `i18n.label`. */
  lacks(path: string): boolean;
  /** What may be at a path. */
  valuesAt(path: string): Values;
  /** The property at a path such as `methods.fetchMultiData`. */
  entryAt(path: string): TSESTree.Property | undefined;
  /** What `this.name` is: registration makes functions of `computed` and `methods` alike. */
  member(name: string): Values;
}

export const extensionsIn = perFile((context): readonly Extension[] =>
  findExtensions(context).map(readExtension),
);

function readExtension(object: ObjectValue): Extension {
  const at = (keys: readonly string[]): Values => keys.reduce(read, [object]);
  const lacks = (keys: readonly string[]): boolean =>
    keys.some((_, index) => isMissing(at(keys.slice(0, index + 1))));
  const member = (name: string): Values =>
    ['computed', 'methods'].flatMap((section) =>
      lacks([section, name]) ? [] : at([section, name]),
    );
  const fetcher = (name: string, isPolled: boolean | undefined, isMulti = false): Fetcher => ({
    name,
    functions: member(name),
    isMulti,
    isPolled,
  });

  const polls = truthOf(at(['enablePolling']));
  const collapsed = fetcher('fetchCollapsedData', polls);
  const full = fetcher('fetchFullData', truthOf(at(['enableExpandedPolling'])));
  return {
    node: object.node,
    form: 'extension',
    name: at(['name']),
    fetchers: [collapsed, full, fetcher('fetchMultiData', polls, true)],
    summaries: resultsOf(member('summary')),
    rowLists: rowListsOf(object, collapsed, full),
    buttonLists: resultsOf(member('tertiaryButtons')),
    statusIcons: resultsOf(member('statusIcon')),
    summaryIcons: functionsIn(member('statusIcon')).flatMap(({ exits }) => exits()),
    lacksErrorText: lacks(['i18n', 'error']),
    entries: object.entries(),
    polls,
    lacks: (path) => lacks(path.split('.')),
    valuesAt: (path) => at(path.split('.')),
    entryAt(path) {
      const keys = path.split('.');
      const entries = objectsIn(at(keys.slice(0, -1))).flatMap((holder) => holder.entries());
      return entries.findLast((entry) => keyOf(entry) === keys.at(-1));
    },
    member,
  };
}

function dataOf({ functions, isPolled }: Fetcher): Values {
  const resolved = awaited(resultsOf(functions));
  return isPolled === false ? resolved : isPolled ? read(resolved, 'data') : [];
}

function rowListsOf(object: ObjectValue, collapsed: Fetcher, full: Fetcher): Values {
  // The framework stores what `fetchCollapsedData` gave in `this.collapsedData`.
  const withCollapsedData = (values: Values): Values =>
    values.flatMap((value) => {
      if (value.kind !== 'opaque' || value.node !== object.node) return value;
      const [member, ...path] = value.path;
      return member === 'collapsedData' ? path.reduce(read, dataOf(collapsed)) : value;
    });
  return withCollapsedData(dataOf(full)).map((list) =>
    list.kind === 'array' ? { ...list, items: () => withCollapsedData(itemsOf([list])) } : list,
  );
}
