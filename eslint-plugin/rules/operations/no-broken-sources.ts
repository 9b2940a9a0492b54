import { documentsIn } from '../../documents/index.js';
import { spanOf } from '../../documents/model.js';
import { placeOfBroken } from '../../files/broken-file.js';
import { brokenFilesToReport } from '../../project/broken-files.js';
import { createRule } from '../create-rule.js';

export default createRule({
  name: 'no-broken-sources',
  description: 'Report a schema or a config that operations depend on, and that cannot be read',
  essential: 'error',
  reads: ['graphql', 'script'],
  type: 'problem',
  messages: {
    broken:
      'Guiderail cannot read {{place}}: {{cause}}. Until that file is mended, the rules that depend on it miss bugs, here and in other files.',
  },
  check(context) {
    for (const broken of brokenFilesToReport(context)) {
      const [document] = documentsIn(context);
      const [start = 0] = document?.ast.definitions.map((node) => spanOf(node)[0]) ?? [];
      const word = /^\w*/.exec(document?.text.slice(start) ?? '')?.[0] || '{';
      const data = { place: placeOfBroken(broken, context.cwd), cause: broken.cause };
      if (document)
        context.report({
          range: document.rangeOf(start, start + word.length),
          messageId: 'broken',
          data,
        });
    }
  },
});
