import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  findDocumentNodes,
  readDocumentNode,
} from '../../eslint-plugin/documents/document-nodes.js';
import { fitHoles, HOLE } from '../../eslint-plugin/documents/interpolations.js';
import { scanScript } from '../../eslint-plugin/documents/script-module.js';
import { readApolloConfig } from '../../eslint-plugin/project/cache-policies/read.js';

const settings = { seed: 1, numRuns: 500 };
const soupOf = (words) =>
  fc
    .array(fc.constantFrom(...words, ' ', '\n', '{', '}', '(', ')', '[', ']', ':', ',', '"', '='), {
      size: 'medium',
    })
    .map((parts) => parts.join(''));

it('fitting holes changes nothing but the holes, and no offset', () => {
  const texts = soupOf([HOLE, HOLE, 'query ', 'on ', 'a', '$', '@', '#', '"""', '...', '🎉']);
  const holds = (text) => {
    const fitted = fitHoles(text);
    expect(fitted).toHaveLength(text.length);
    let offset = 0;
    for (const part of text.split(HOLE)) {
      expect(fitted.slice(offset, offset + part.length)).toBe(part);
      offset += part.length + HOLE.length;
    }
  };
  fc.assert(fc.property(texts, holds), settings);
});

it('the readers of stored scripts take any text, and keep inside it', () => {
  const scripts = soupOf([
    ...[
      'export const a = ',
      'class A ',
      'static ',
      'a.b',
      'export default ',
      'parse(',
      '...',
      '/*',
    ],
    ...['gql`{ a }`', 'graphql(`', '`', '${', '{"kind":"Document"', '"definitions":[]}', "'"],
    ...['keyFields: [', 'keyArgs', 'new InMemoryCache(', 'dataIdFromObject'],
  ]);
  const holds = (script) => {
    const { templates, exported } = scanScript(script);
    for (const [start, end] of templates.flatMap(({ parts }) => parts)) {
      expect(start >= 0 && end <= script.length).toBe(true);
    }
    for (const path of [['a'], ['a', 'b'], ['default', 'b']]) {
      expect(exported(path)?.template ?? -1).toBeLessThan(templates.length);
    }
    for (const range of findDocumentNodes(script)) {
      const source = readDocumentNode('a.js', script.slice(...range), () => undefined);
      expect(source?.ast.definitions ?? []).toEqual([]);
    }
    expect(readApolloConfig(script).caches.length).toBeLessThan(
      script.split('InMemoryCache').length,
    );
  };
  fc.assert(fc.property(scripts, holds), settings);
});
