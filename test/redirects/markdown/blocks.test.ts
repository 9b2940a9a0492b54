import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newFile } from '../../../scripts/redirects/formats/text-file.js';
import { headingIdsOf } from '../../../scripts/redirects/markdown/anchors.js';
import { linksIn } from '../../../scripts/redirects/markdown/links.js';
import { parse, rangeOf, walk } from '../../../scripts/redirects/markdown/parse.js';

const prefix = fc.constantFrom('', '', '', ' ', '  ', '   ', '    ', '\t', '> ', '- ', '1. ');
const content = fc.constantFrom(
  ...['', '', '', '', 'text', '# Title', '===', '***', '`', '| a | b |', '| - | - |'],
  ...['```', '```js', '````', '``` a`b', '~~~', '<!--', '-->', '<pre>', '</pre>', '<div>'],
  ...['[a](x.md)', '[a](<x.md>)', '![a](y.md "t")', '[a](', 'x.md)', '[b]: x.md', '[b]:', 'x.md'],
);
const page = fc
  .tuple(fc.array(fc.tuple(prefix, content), { size: 'medium' }), fc.constantFrom('\n', '\r\n'))
  .map(([lines, end]) => lines.map(([start, text]) => (text && start + text) + end).join(''));

test('parsing only some blocks finds what parsing the whole page finds', () => {
  fc.assert(
    fc.property(page, (text) => {
      const nodes = [...walk(parse(text))];
      const file = newFile('page.md', text);
      const links = linksIn(file, 'github', (url) => url === 'x.md');
      expect(links.filter(({ url }) => url === 'x.md').map(({ offset }) => offset)).toEqual(
        nodes
          .filter((node) => 'url' in node && node.url === 'x.md')
          .map((node) => rangeOf(node)[0]),
      );
      expect(headingIdsOf(file, 'github').size).toBe(
        nodes.filter(({ type }) => type === 'heading').length,
      );
    }),
    { seed: 4, numRuns: 100 },
  );
});
