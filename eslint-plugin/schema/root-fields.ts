import { rootNamesOf } from '../api-schema/types.js';
import { documentsIn } from '../documents/index.js';
import { schemaOf } from '../project/schemas/index.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import type { Member } from './model.js';
import { isUsualRootName } from './names.js';

const rootsNamedInFile = perFile((context) =>
  documentsIn(context)
    .flatMap(({ ast }) => ast.definitions)
    .flatMap((node) => (node.kind === 'SchemaDefinition' ? node.operationTypes : []))
    .map(({ type }) => type.name.value),
);

/** Whether a member is a field of the query, mutation or subscription root. This reads the schema. */
export function isRootField(context: FileContext, { kind, owner }: Member): boolean {
  if (kind !== 'field' || !owner) return false;
  const names = owner.includedIn?.() ?? (owner.name ? [owner.name.text] : []);
  return names.some((name) => isRoot(context, name));
}

// A billing API has a `Subscription` that is no root, so the usual names come last.
function isRoot(context: FileContext, name: string): boolean {
  if (rootsNamedInFile(context).length > 0) return rootsNamedInFile(context).includes(name);
  const schema = schemaOf(context);
  const roots = schema ? rootNamesOf(schema) : [];
  return roots.length > 0 && schema?.getCompositeType(name)
    ? roots.includes(name)
    : isUsualRootName(name);
}
