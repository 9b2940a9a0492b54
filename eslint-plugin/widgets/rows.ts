import { reachable, uniqueBy } from '../common/collections.js';
import {
  itemsOf,
  objectsIn,
  read,
  type ArrayValue,
  type ObjectValue,
} from '../flow/values/model.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { widgetsIn } from './index.js';

/** The rows of the file's widgets that are written as objects, with their children at any depth. */
export const rowsIn = perFile((context): readonly ObjectValue[] => {
  const top = objectsIn(itemsOf(widgetsIn(context).flatMap(({ rowLists }) => rowLists)));
  return [...reachable(top, (row) => objectsIn(itemsOf(row.property('children'))))];
});

/** The lists that hold those rows. */
export function rowListsIn(context: FileContext): ArrayValue[] {
  const top = widgetsIn(context).flatMap(({ rowLists }) => rowLists);
  const lists = [...top, ...read(rowsIn(context), 'children')];
  return uniqueBy(
    lists.filter((list) => list.kind === 'array'),
    ({ node }) => node,
  );
}

/** The buttons of the file's widgets and of their rows. */
export function buttonsIn(context: FileContext): ObjectValue[] {
  const ofWidgets = widgetsIn(context).flatMap(({ buttonLists }) => buttonLists);
  return objectsIn(itemsOf([...ofWidgets, ...read(rowsIn(context), 'actions')]));
}
