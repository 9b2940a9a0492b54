import { cached } from '../../common/collections.js';
import { memoize } from '../../common/memoize.js';
import { documentsIn } from '../../documents/index.js';
import type { GraphQLSource } from '../../documents/model.js';
import { pathFrom } from '../../files/paths.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import {
  documentIndexesOf,
  documentsBesideLinted,
  type DocumentIndex,
} from '../fragments/document-index.js';
import { sourcesAt } from '../modules/stored-sources.js';
import { isTestPath } from '../ownership/marks.js';
import { settingsOf } from '../settings.js';
import type { ErrorStyle } from './in-schema.js';
import { mutationFieldsOf, selectsEntity, selectsErrors, selectsUnion } from './mutation-fields.js';
import { isErrorTypeName } from './names.js';

// A sample of this size shows a convention as well as all files would.
const MAX_FILES = 200;

function errorStylesOf(context: FileContext, source: GraphQLSource): ErrorStyle[] {
  return mutationFieldsOf(context, source).fields.flatMap(({ node, isLocal, payload }) => {
    if (isLocal) return [];
    const isUnion = [...payload.inlineTypes, ...payload.fragmentTypes].some(isErrorTypeName);
    const isRecord = selectsEntity(payload) && !selectsUnion(payload);
    const errors = isRecord || isUnion ? [] : payload.fields.filter(selectsErrors);
    // A fragment out of sight may select them.
    if (errors.length === 0 && !payload.isComplete && !isRecord && !isUnion) return [];
    const fields = errors.map((field) => field.node.name.value);
    return { mutation: node.name.value, fields, isUnion };
  });
}

const sampleOf = memoize((index: DocumentIndex, cwd: string) => {
  // A test's mutations are often made up.
  const all = [...index].flatMap(([path, { hasMutation }]) =>
    hasMutation && !isTestPath(pathFrom(cwd, path)) ? path : [],
  );
  const step = Math.ceil(all.length / MAX_FILES);
  const paths = all.filter((_, position) => position % step === 0);
  return { paths, stylesByPath: new Map<string, ErrorStyle[]>() };
});

/** What the mutations of the linted file, and of its package, select. */
export const errorStylesInOperations = perFile((context): ErrorStyle[] => {
  const { discover, documents } = settingsOf(context);
  if (!discover && documents.length === 0) return [];
  const own = documentsIn(context).flatMap((source) => errorStylesOf(context, source));
  // Another package of the repository may call another API.
  const [index] = documentIndexesOf(context);
  if (!index) return own;
  const { paths, stylesByPath } = sampleOf(index, context.cwd);
  const others = documentsBesideLinted(context, paths).flatMap((path) =>
    cached(stylesByPath, path, () =>
      sourcesAt(context.project, path).flatMap((each) => errorStylesOf(context, each)),
    ),
  );
  return [...own, ...others];
});
