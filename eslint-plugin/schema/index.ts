import { documentsIn } from '../documents/index.js';
import { rubyTreeOf } from '../parsers/ruby.js';
import { isLocalSchema } from '../project/ownership/local-schema.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { emptySchema, type Schema } from './model.js';
import { readRuby } from './ruby/reader.js';
import { readSdl } from './sdl/reader.js';

const NOTHING = emptySchema();

/** What the linted file defines: in Ruby classes, in SDL, or in the SDL of its templates. */
export const schemaIn: (context: FileContext) => Schema = perFile((context) => {
  const tree = rubyTreeOf(context.sourceCode);
  if (tree) return readRuby(tree, context.filename);
  const documents = documentsIn(context).filter((document) => !isLocalSchema(context, document));
  return documents.length > 0 ? readSdl(documents) : NOTHING;
});
