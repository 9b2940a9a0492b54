import { documentsIn } from '../../documents/index.js';
import type { GraphQLSource } from '../../documents/model.js';
import { cached } from '../../syntax/collections.js';
import { perFile } from '../../syntax/per-file.js';
import type { FileContext } from '../../syntax/types.js';
import { pathFrom } from '../files/paths.js';
import {
  documentIndexesOf,
  documentsBesideLinted,
  type DocumentIndex,
} from '../fragments/document-index.js';
import { sourcesAt } from '../modules/stored-sources.js';
import { isTestPath } from '../ownership/marks.js';
import { settingsOf } from '../settings.js';
import type { Habit } from './in-schema.js';
import { mutationFieldsOf, selectsEntity, selectsErrors, selectsUnion } from './mutation-fields.js';
import { isErrorTypeName } from './names.js';

// A sample of this size shows a convention as well as all files would.
const MAX_FILES = 200;

function habitsOf(context: FileContext, source: GraphQLSource): Habit[] {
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

interface Sample {
  readonly version: number;
  readonly paths: readonly string[];
  readonly habitsByPath: Map<string, Habit[]>;
}

const samples = new WeakMap<DocumentIndex, Sample>();

function sampleOf(context: FileContext, index: DocumentIndex): Sample {
  if (samples.get(index)?.version !== index.version) samples.delete(index);
  return cached(samples, index, () => {
    // A test's mutations are often made up.
    const all = index.mutationPaths().filter((path) => !isTestPath(pathFrom(context.cwd, path)));
    const step = Math.ceil(all.length / MAX_FILES);
    const paths = all.filter((_, position) => position % step === 0);
    return { version: index.version, paths, habitsByPath: new Map() };
  });
}

/** What the mutations of the linted file, and of its package, select. */
export const habitsInOperations = perFile((context): Habit[] => {
  const { discover, documents } = settingsOf(context);
  if (!discover && documents.length === 0) return [];
  const own = documentsIn(context).flatMap((source) => habitsOf(context, source));
  // Another package of the repository may call another API.
  const [index] = documentIndexesOf(context);
  if (!index) return own;
  const { paths, habitsByPath } = sampleOf(context, index);
  const others = documentsBesideLinted(context, paths).flatMap((path) =>
    cached(habitsByPath, path, () => sourcesAt(path).flatMap((each) => habitsOf(context, each))),
  );
  return [...own, ...others];
});
