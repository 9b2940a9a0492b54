import { documentsIn } from '../documents/index.js';
import { rubyTreeOf } from '../parsers/ruby.js';
import { isOwnSchema } from '../project/ownership/index.js';
import { settingsOf } from '../project/settings.js';
import { perFile } from '../syntax/per-file.js';
import type { FileContext } from '../syntax/types.js';
import { readCodeFirst } from './code-first/reader.js';
import { emptySchema, mergeSchemas, type Schema } from './model.js';
import { readRuby } from './ruby/reader.js';
import { readSdl } from './sdl/reader.js';

const NOTHING = emptySchema();

/** What the linted file defines: in Ruby classes, in SDL, in its templates or in a code-first script. */
export const schemaIn: (context: FileContext) => Schema = perFile((context) => {
  const tree = rubyTreeOf(context.sourceCode);
  if (tree) return readRuby(tree, context);
  const documents = documentsIn(context).filter((document) => isOwnSchema(context, document));
  const sdl = documents.length > 0 ? readSdl(documents) : NOTHING;
  return settingsOf(context).codeFirst ? mergeSchemas(sdl, readCodeFirst(context)) : sdl;
});
