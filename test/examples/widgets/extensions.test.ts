// @vitest-environment happy-dom
import { ApolloClient, InMemoryCache } from '@apollo/client/core';
import { createApolloProvider } from '@vue/apollo-option';
import { mount } from '@vue/test-utils';
import { describe, expect, it, vi } from 'vitest';
import axios from '~/lib/utils/axios_utils';
import { registeredExtensions } from '~/vue_merge_request_widget/components/extensions';
import { createServer, PROJECT_PATH } from '../../../docs/examples/server/index.js';
import actionButtons from '../../../docs/examples/widgets/action_buttons.js';
import errorFallback from '../../../docs/examples/widgets/error_fallback.js';
import fromGraphql from '../../../docs/examples/widgets/from_graphql.js';
import icons from '../../../docs/examples/widgets/icons.js';
import modal from '../../../docs/examples/widgets/modal.js';
import register from '../../../docs/examples/widgets/register.js';
import rows from '../../../docs/examples/widgets/rows.js';
import textStyles from '../../../docs/examples/widgets/text_styles.js';
import translations from '../../../docs/examples/widgets/translations.js';
import TranslationsWidget from '../../../docs/examples/widgets/translations_widget.vue';
import { expanded, loaded, run, wait } from './support.js';

const ERROR_TEXT = 'Translations could not be loaded';

describe.each([
  ['an extension object', translations],
  ['a component', TranslationsWidget],
])('WidgetTranslations as %s', (_form, example) => {
  it('shows its loading text, and cannot be expanded meanwhile', () => {
    const widget = run(example);
    expect(widget.summary()).toBe('Counting untranslated phrases…');
    expect(widget.canExpand()).toBe(false);
  });

  it('fetches only the summary while collapsed', async () => {
    const widget = await loaded(example);
    expect(widget.summary()).toBe('2 phrases have no translation');
    expect(widget.icon()).toBe('warning');
    expect(widget.texts('.widget-actions a')).toEqual(['Full report']);
    expect(widget.requests).toEqual(['GET /summary 200']);
  });

  it('fetches the rows once, at the first expansion', async () => {
    const widget = await expanded(example);
    await widget.toggle();
    expect(widget.rows()).toEqual([]);
    await widget.toggle();
    await wait();
    expect(widget.rows()).toEqual(['Has no translation', 'Has no translation', 'Awaits review']);
    expect(widget.requests).toEqual(['GET /summary 200', 'GET /phrases 200']);
  });

  it('has nothing to expand when every phrase is approved', async () => {
    const data = { missing: 0, draft: 0, approved: 40 };
    vi.spyOn(axios, 'get').mockResolvedValue({ status: 200, headers: {}, data });
    const widget = await loaded(example);
    expect(widget.summary()).toBe('Every phrase has a translation');
    expect(widget.icon()).toBe('success');
    expect(widget.canExpand()).toBe(false);
  });

  it('shows its error text and reports the error when the summary fails', async () => {
    const widget = await loaded(example, { failAfter: 0 });
    expect(widget.summary()).toBe(ERROR_TEXT);
    expect(widget.icon()).toBe('failed');
    expect(widget.canExpand()).toBe(false);
    expect(widget.reported).toHaveLength(1);
  });

  it('asks for the rows again after they failed', async () => {
    const widget = await expanded(example, { failAfter: 1 });
    expect(widget.wrapper.text()).toContain(ERROR_TEXT);
    await widget.toggle();
    expect(widget.summary()).toBe('2 phrases have no translation');
    await widget.toggle();
    await wait();
    expect(widget.requests.slice(1)).toEqual(['GET /phrases 500', 'GET /phrases 500']);
  });

  it('reports the view, the expansion and its outcome', async () => {
    const { events } = await expanded(example);
    expect(events).toEqual([
      'translations_view',
      'translations_expand',
      'translations_expand_warning',
    ]);
  });
});

it('registers once, when the store first has the path', async () => {
  const page = mount({ mixins: [register], props: ['mr'], render: () => null });
  expect(registeredExtensions.extensions).toEqual([]);
  for (const translationsPath of ['/translations', undefined, '/translations']) {
    await page.setProps({ mr: { translationsPath } });
  }
  expect(registeredExtensions.extensions).toEqual([translations]);
});

it.each([
  [5, '2 phrases have no translation', 2],
  [100, 'More than 20 phrases have no translation', 20],
])('fetches %i phrases through Apollo in one request', async (phraseCount, summary, rowCount) => {
  const { link, requests } = createServer({ phraseCount });
  const defaultClient = new ApolloClient({ link, cache: new InMemoryCache() });
  const widget = await expanded(fromGraphql, {
    store: { targetProjectFullPath: PROJECT_PATH },
    plugins: [createApolloProvider({ defaultClient })],
  });
  expect(widget.summary()).toBe(summary);
  expect(widget.rows()).toHaveLength(rowCount);
  expect(requests).toHaveLength(1);
});

it('groups rows, with headers, badges and children', async () => {
  const widget = await expanded(rows);
  expect(widget.summary()).toBe('3 phrases are unfinished / 37 are approved');
  expect(widget.texts('.widget-badge')).toEqual(['Blocks the release', 'In review']);
  expect(widget.texts('.widget-rows > :first-child > .widget-row-header > *')).toEqual([
    'Missing',
    'Readers see the source text',
  ]);
  expect(widget.texts('.widget-children .widget-row-text')).toEqual([
    'Has no translator',
    'Has no translator',
    'With translator-1',
  ]);
});

it('opens a modal from a row, and again after it was closed', async () => {
  const widget = await expanded(modal);
  for (let time = 0; time < 2; time += 1) {
    expect(widget.wrapper.find('dialog').exists()).toBe(false);
    await widget.click('Show source text');
    expect(widget.texts('dialog[open] p')).toEqual(['cart.empty', 'Your cart is empty']);
    await widget.wrapper.get('dialog').trigger('close');
  }
});

it('chooses icons for the summary and the rows', async () => {
  const widget = await expanded(icons);
  expect(widget.icon()).toBe('failed');
  expect(widget.rowIcons()).toEqual(['error', 'error', 'notice']);
});

it('uses all six styles, and shows a phrase exactly as it was written', async () => {
  const widget = await expanded(textStyles);
  const first = (style: string) => widget.texts(`[data-style=${style}]`)[0];
  expect(['danger', 'same', 'success', 'critical', 'small', 'strong'].map(first)).toEqual([
    '2 missing',
    '1 in review',
    '37 done',
    'Missing',
    'in German',
    'Draft',
  ]);
  expect(widget.texts('.widget-subtext')).toContain('Hello, <b>%{name}</b>');
});

describe('action buttons', () => {
  it('counts a click on the full report', async () => {
    const widget = await loaded(actionButtons);
    widget.wrapper.element.addEventListener('click', (event: Event) => event.preventDefault());
    await widget.click('Full report');
    expect(widget.events).toEqual(['translations_view', 'translations_click_full_report']);
  });

  it.each([
    [Infinity, 201, 'The reminder was sent'],
    [1, 500, 'The reminder could not be sent'],
  ])('tells the reader how a reminder went (%#)', async (failAfter, status, message) => {
    const widget = await expanded(actionButtons, { failAfter });
    await widget.click('Send a reminder');
    await wait();
    expect(widget.requests.at(-1)).toBe(`POST /phrases/3/reminders ${status}`);
    expect(document.querySelector('[role=alert]')?.textContent).toBe(message);
    await vi.runAllTimersAsync();
    expect(document.querySelector('[role=alert]')).toBeNull();
  });
});

describe('an expected failure', () => {
  it('plays no part when the request succeeds', async () => {
    expect((await loaded(errorFallback)).summary()).toBe('2 phrases are missing');
  });

  it('becomes data', async () => {
    vi.spyOn(axios, 'get').mockRejectedValue({ response: { status: 404 } });
    const widget = await loaded(errorFallback);
    expect(widget.summary()).toBe('This project has no translations');
    expect(widget.reported).toEqual([]);
  });

  it('does not hide other failures', async () => {
    const widget = await loaded(errorFallback, { failAfter: 0 });
    expect(widget.summary()).toBe(ERROR_TEXT);
    expect(widget.reported).toHaveLength(1);
  });
});
