import { Window } from 'happy-dom';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMarkdownRenderer, disposeMdItInstance } from 'vitepress';
import { describe, expect, test } from 'vitest';
import { containers } from '../../.vitepress/markdown/containers.js';
import { createLiveExamples } from '../../.vitepress/markdown/live-examples.js';
import { versions } from '../../.vitepress/markdown/versions.js';
import { readLink } from '../../.vitepress/playground/link.js';
import { DOCS, EXAMPLE_SCHEMA } from '../../scripts/docs/paths.js';

const { plugin, transformer } = createLiveExamples('/base/');
// VitePress hands out one renderer, whatever the options, until it is disposed of.
disposeMdItInstance();
const markdown = await createMarkdownRenderer(
  DOCS,
  { codeTransformers: [transformer], config: (md) => md.use(containers).use(versions).use(plugin) },
  '/base/',
);

function render(source: string, relativePath = 'guides/a.md') {
  const env = { path: join(DOCS, relativePath), relativePath, links: [] };
  const { body } = new Window().document;
  body.innerHTML = markdown.render(source, env);
  const all = (selector: string) => [...body.querySelectorAll(selector)];
  return {
    all,
    links: env.links,
    texts: (selector: string) => all(selector).map(({ textContent }) => textContent),
    linkedState: () =>
      readLink(
        all('.example-bar a')[0]!.getAttribute('href')!.replace('/base/playground.html', ''),
      ),
  };
}

const block = (container: string, info: string, code: string) =>
  `::: ${container}\n\n\`\`\`${info}\n${code}\n\`\`\`\n\n:::\n`;

describe('requirements', () => {
  test('link to their rules, through the check for dead links', () => {
    const { all, links } = render('::: requirement rule-a rule-b\nDo `this`.\n:::');
    expect(all('.requirement .rule-badge').map((link) => link.getAttribute('href'))).toEqual([
      '/base/rules/rule-a.html',
      '/base/rules/rule-b.html',
    ]);
    expect(links).toEqual(expect.arrayContaining(['/rules/rule-a', '/rules/rule-b']));
  });

  test('name the smallest preset that checks them', () => {
    const words = 'extension-icons extension-name extension-row-shape:alsoRequire';
    expect(render(`::: requirement ${words}\nDo this.\n:::`).texts('.preset-note')).toEqual(
      ['essential', 'handbook', 'all'].map((name) => `in the preset ${name}`),
    );
  });

  test('say when they are left to review', () => {
    expect(render('::: requirement review\nDo this.\n:::').texts('.enforcement')).toEqual([
      'Left to review',
    ]);
  });

  test('must name one or the other', () => {
    expect(() => render('::: requirement\nDo this.\n:::')).toThrow('guides/a.md');
  });
});

test('versions stand under the title, as text', () => {
  const { texts } = render('---\nversions: Vue <3\n---\n# Title\n## Section');
  expect(texts('h1 + .versions')).toEqual(['Holds for Vue <3']);
  expect(texts('.versions')).toHaveLength(1);
});

describe('examples', () => {
  const MUTATIONS = '# 🚦\nmutation {\n  first { id } second { id }\n\n  third { id } }';

  test('an incorrect one has each finding underlined, and its message after its line', () => {
    const { all, texts } = render(block('incorrect', 'graphql', MUTATIONS));
    expect(texts('.underline')).toEqual(['first', 'second', 'third']);
    expect(
      all('code > *')
        .map(({ classList }) => classList[0])
        .join(' '),
    ).toBe('line line line finding finding line line finding');
    expect(texts('.finding')).toEqual(
      ['first', 'second', 'third'].map((name) => expect.stringContaining(name)),
    );
    expect(all('.finding a')[0]!.getAttribute('href')).toBe(
      '/base/rules/mutation-requires-errors.html',
    );
  });

  test('two findings on one word are both shown', () => {
    const { texts } = render(block('incorrect', 'graphql', 'type A {\n  createdAt: String\n}'));
    expect(texts('.finding a').sort()).toEqual(['require-description', 'time-type']);
    expect(texts('.underline')).toContain('createdAt');
  });

  test('markup in a message or a file name stays text', () => {
    const code = "export default { name: '<img>', methods: { fetchFullData() {} } };";
    const { all, texts } = render(block('incorrect', 'js [<img>$&.js]', code));
    expect(texts('.finding').join()).toContain('<img>');
    expect(texts('.example-bar span')).toEqual(['<img>$&.js']);
    expect(all('img')).toEqual([]);
  });

  test('findings do not spill into the next block', () => {
    const { all } = render(
      block('incorrect', 'graphql', MUTATIONS) + block('correct', 'graphql', MUTATIONS),
    );
    expect(all('.correct .finding')).toEqual([]);
    expect(all('.example-bar a')).toHaveLength(2);
  });

  test("the link from a rule's page turns that rule on if `recommended` does not", async () => {
    const source = block('incorrect', 'graphql [a.graphql]', '{ a: b { id } }');
    const { texts, linkedState } = render(source, 'rules/alias-requires-typename.md');
    expect(texts('.finding a')).toEqual(['alias-requires-typename']);
    expect(await linkedState()).toEqual({
      code: '{ a: b { id } }\n',
      language: 'graphql',
      preset: 'recommended',
      file: 'a.graphql',
      rules: ['alias-requires-typename'],
      inExamples: false,
    });
  });

  test('the link from an included file carries its path, `all` and the schema', async () => {
    expect(await render('<<< @/examples/schema.graphql').linkedState()).toEqual({
      code: readFileSync(EXAMPLE_SCHEMA, 'utf8'),
      language: 'graphql',
      preset: 'all',
      file: 'schema.graphql',
      rules: [],
      inExamples: true,
    });
  });

  test('a region that the file lacks is an error', () => {
    expect(() => render('<<< @/examples/schema.graphql#nowhere')).toThrow('the region "nowhere"');
  });

  test('a file in a labeled tab shows its name', () => {
    const { texts } = render('::: code-group\n\n<<< @/examples/schema.graphql [Label]\n\n:::');
    expect(texts('.tabs label')).toEqual(['Label']);
    expect(texts('.example-bar span')).toEqual(['schema.graphql']);
  });

  test('a config file shows its name, and has no link', () => {
    const { texts } = render(
      `${block('correct', 'sh', 'ls')}\`\`\`js [eslint.config.js]\nexport default [];\n\`\`\``,
    );
    expect(texts('.example-bar')).toEqual(['eslint.config.js']);
  });
});
