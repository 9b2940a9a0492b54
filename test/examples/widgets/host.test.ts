import { describe, expect, it } from 'vitest';
import { slugOf } from '../../../.vitepress/theme/demos/widget-preview/host/telemetry.js';
import { expanded } from './support.js';

const withRows = (rows: object[], members = {}) => ({
  name: 'WidgetSample',
  props: [],
  computed: { summary: () => 'Summary', statusIcon: () => 'neutral' },
  methods: { fetchCollapsedData: async () => ({}), fetchFullData: async () => rows },
  ...members,
});

describe('text from an extension', () => {
  const markup = '<img src="x"><b>bold</b>';

  it('never becomes an element', async () => {
    const label = { text: markup };
    const fields = { header: [markup], text: markup, subtext: markup, supportingText: markup };
    const { wrapper } = await expanded(
      withRows([{ ...fields, badge: label, link: label, modal: label, actions: [label] }], {
        computed: { summary: () => ({ subject: markup, meta: markup }), statusIcon: () => markup },
      }),
    );
    expect(wrapper.find('img, b').exists()).toBe(false);
    expect(wrapper.text().split(markup)).toHaveLength(11);
  });

  it.each([
    ['&lt;b&gt; &amp;amp; &quot;&#39;', '<b> &amp; "\''],
    ['&#37;{strong_start}kept', '%{strong_start}kept'],
    ['Hello %{name}, %{camelCase}', 'Hello , %{camelCase}'],
    ['stray%{strong_end} end', 'stray end'],
  ])('shows %s as %s', async (text, shown) => {
    expect((await expanded(withRows([{ text }]))).rows()).toEqual([shown]);
  });

  it('closes the innermost style at any end', async () => {
    const text = '%{strong_start}a%{small_start}b%{strong_end}c%{small_end}d';
    const widget = await expanded(withRows([{ text }]));
    expect(widget.texts('[data-style]')).toEqual(['abc', 'b']);
  });

  it.each([
    ['/relative', '/relative'],
    ['https://example.com/', 'https://example.com/'],
    [' JavaScript:void 0', undefined],
    ['data:text/html,x', undefined],
    ['https://[', undefined],
  ])('links to %s as %s', async (href, expected) => {
    const link = { text: 'Open', href };
    const row = { text: { ...link, prependText: 'Then' }, link, actions: [link] };
    const widget = await expanded(withRows([row]));
    expect(widget.rows()).toEqual(['Then Open']);
    const hrefs = widget.wrapper.findAll('a').map((anchor) => anchor.attributes('href'));
    expect(hrefs).toEqual([expected, expected, expected]);
  });
});

it('draws children but not grandchildren', async () => {
  const row = { text: 'row', children: [{ text: 'child', children: [{ text: 'grandchild' }] }] };
  expect((await expanded(withRows([row]))).rows()).toEqual(['row', 'child']);
});

it('sends no events when telemetry is off', async () => {
  expect((await expanded(withRows([], { telemetry: false }))).events).toEqual([]);
});

it.each([
  ['WidgetTranslations', 'translations'],
  ['WidgetTranslationChecks', 'translation_checks'],
  ['WidgetTranslationsEE', 'translations'],
  ['WidgetPOFiles', 'p_o_files'],
])('gives %s the slug %s', (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});
