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
import ActionButtonsWidget from '../../../docs/examples/widgets/action_buttons_widget.vue';
import ErrorFallbackWidget from '../../../docs/examples/widgets/error_fallback_widget.vue';
import FromGraphqlWidget from '../../../docs/examples/widgets/from_graphql_widget.vue';
import IconsWidget from '../../../docs/examples/widgets/icons_widget.vue';
import ModalWidget from '../../../docs/examples/widgets/modal_widget.vue';
import RowsWidget from '../../../docs/examples/widgets/rows_widget.vue';
import TextStylesWidget from '../../../docs/examples/widgets/text_styles_widget.vue';
import { expanded, forms, loaded, run, wait } from './support.js';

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

describe.each(forms(FromGraphqlWidget, fromGraphql))('Apollo in $form', ({ example }) => {
  function through({ link }) {
    const defaultClient = new ApolloClient({ link, cache: new InMemoryCache() });
    return {
      store: { targetProjectFullPath: PROJECT_PATH },
      plugins: [createApolloProvider({ defaultClient })],
    };
  }

  it('shows the loading text, and then the error text if the query fails', async () => {
    const server = createServer();
    const resume = server.pause();
    server.failNext();
    const widget = await loaded(example, through(server));
    expect(widget.summary()).toBe('Counting untranslated phrases…');
    resume();
    await wait();
    expect(widget.summary()).toBe(ERROR_TEXT);
  });

  it.each([
    [5, '2 phrases have no translation', 2],
    [100, 'More than 20 phrases have no translation', 20],
  ])('fetches %i phrases through Apollo in one request', async (phraseCount, summary, rowCount) => {
    const server = createServer({ phraseCount });
    const widget = await expanded(example, through(server));
    expect(widget.summary()).toBe(summary);
    expect(widget.rows()).toHaveLength(rowCount);
    expect(server.requests).toHaveLength(1);
  });
});

it.each(forms(RowsWidget, rows))(
  'groups rows, with headers, badges and children, as $form',
  async ({ example }) => {
    const widget = await expanded(example);
    expect(widget.summary()).toBe('3 phrases are unfinished / 37 are approved');
    expect(widget.texts('.widget-badge')).toEqual(['Blocks the release', 'In review']);
    expect(widget.texts('.widget-rows > :first-child > .widget-row-header > *')).toEqual([
      'Missing',
      'Users see the source text',
    ]);
    expect(widget.texts('.widget-children .widget-row-text')).toEqual([
      'Has no translator',
      'Has no translator',
      'With translator-1',
    ]);
  },
);

it("shows a row's help", async () => {
  expect((await expanded(RowsWidget)).texts('.widget-help summary')).toEqual(['About drafts']);
});

it.each(forms(ModalWidget, modal))(
  'opens a modal from a row, and again after it was closed, as $form',
  async ({ example }) => {
    const widget = await expanded(example);
    for (let time = 0; time < 2; time += 1) {
      expect(widget.wrapper.find('dialog').exists()).toBe(false);
      await widget.click('Show source text');
      expect(widget.texts('dialog[open] p')).toEqual(['cart.empty', 'Your cart is empty']);
      await widget.wrapper.get('dialog').trigger('close');
    }
  },
);

it.each(forms(IconsWidget, icons))(
  'chooses icons for the summary and the rows, as $form',
  async ({ example }) => {
    const widget = await expanded(example);
    expect(widget.icon()).toBe('failed');
    expect(widget.rowIcons()).toEqual(['error', 'error', 'notice']);
  },
);

it.each(forms(TextStylesWidget, textStyles))(
  'uses all six styles, and shows a phrase exactly as it was written, as $form',
  async ({ example }) => {
    const widget = await expanded(example);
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
  },
);

describe.each(forms(ActionButtonsWidget, actionButtons))(
  'action buttons of $form',
  ({ example }) => {
    it('counts a click on the full report', async () => {
      const widget = await loaded(example);
      widget.wrapper.element.addEventListener('click', (event: Event) => event.preventDefault());
      await widget.click('Full report');
      expect(widget.events).toEqual(['translations_view', 'translations_click_full_report']);
    });

    it.each([
      [Infinity, 201, 'The reminder was sent'],
      [1, 500, 'The reminder could not be sent'],
    ])('tells the reader how a reminder went (%#)', async (failAfter, status, message) => {
      const widget = await expanded(example, { failAfter });
      await widget.click('Send a reminder');
      await wait();
      expect(widget.requests.at(-1)).toBe(`POST /phrases/3/reminders ${status}`);
      expect(document.querySelector('[role=alert]')?.textContent).toBe(message);
      await vi.runAllTimersAsync();
      expect(document.querySelector('[role=alert]')).toBeNull();
    });
  },
);

describe.each(forms(ErrorFallbackWidget, errorFallback))(
  'an expected failure in $form',
  ({ example }) => {
    it('plays no part when the request succeeds', async () => {
      expect((await loaded(example)).summary()).toBe('2 phrases are missing');
    });

    it('becomes data', async () => {
      vi.spyOn(axios, 'get').mockRejectedValue({ response: { status: 404, headers: {} } });
      const widget = await loaded(example);
      expect(widget.summary()).toBe('This project has no translations');
      expect(widget.reported).toEqual([]);
    });

    it('does not hide other failures', async () => {
      const widget = await loaded(example, { failAfter: 0 });
      expect(widget.summary()).toBe(ERROR_TEXT);
      expect(widget.reported).toHaveLength(1);
    });
  },
);
