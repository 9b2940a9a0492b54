// Each incorrect example must go wrong in the way that its guide says.
import { expect, it } from 'vitest';
import action from '../../../docs/examples/widgets/action.incorrect.js';
import fetchReturns from '../../../docs/examples/widgets/fetch_returns.incorrect.js';
import icon from '../../../docs/examples/widgets/icon.incorrect.js';
import knownKeys from '../../../docs/examples/widgets/known_keys.incorrect.js';
import MrWidget from '../../../docs/examples/widgets/mr_widget.incorrect.vue';
import name from '../../../docs/examples/widgets/name.incorrect.js';
import placeholders from '../../../docs/examples/widgets/placeholders.incorrect.js';
import requiredKeys from '../../../docs/examples/widgets/required_keys.incorrect.js';
import RequiredProps from '../../../docs/examples/widgets/required_props.incorrect.vue';
import reshaped from '../../../docs/examples/widgets/reshaped_response.incorrect.js';
import rowShape from '../../../docs/examples/widgets/row_shape.incorrect.js';
import severalEndpoints from '../../../docs/examples/widgets/several_endpoints.incorrect.js';
import handler from '../../../docs/examples/widgets/handler.incorrect.js';
import noErrorText from '../../../docs/examples/widgets/no_error_text.incorrect.js';
import resultOrder from '../../../docs/examples/widgets/result_order.incorrect.js';
import severitySummary from '../../../docs/examples/widgets/severity_summary.incorrect.js';
import { expanded, loaded, POLL_INTERVAL, wait } from './support.js';

it('without a label shows its name, and without fetchFullData breaks on expanding', async () => {
  const widget = await expanded(requiredKeys);
  expect(widget.wrapper.get('.widget').attributes('aria-label')).toBe('WidgetTranslations');
  expect(String(widget.uncaught)).toMatch(/fetchFullData is not a function/);
  expect(widget.texts('.widget-rows')).toEqual(['Loading...']);
});

it('shows a blank line without a title, and Vue only warns of a missing prop', async () => {
  const widget = await loaded(RequiredProps);
  expect(widget.summary()).toBe('');
  expect(widget.canExpand()).toBe(false);
  expect(widget.warnings.splice(0)).toContain('Missing required prop: "isCollapsible"');
});

it('loses its data', async () => {
  expect((await loaded(knownKeys)).summary()).toBe('Missing in : 2');
});

it('sends events under a name that nobody counts', async () => {
  expect((await loaded(name)).events).toEqual(['translations-widget_view']);
});

it('never shows rows that are returned without a promise', async () => {
  const widget = await expanded(fetchReturns);
  expect(String(widget.uncaught)).toMatch(/then is not a function/);
  expect(widget.reported).toEqual([]);
  expect(widget.texts('.widget-rows')).toEqual(['Loading...']);
});

it('shows an empty line for a row without text', async () => {
  expect((await expanded(rowShape)).rows()).toEqual(['']);
});

it('shows no icon for an unknown one', async () => {
  const widget = await loaded(icon);
  expect(widget.summary()).toBe('2 phrases are missing');
  expect(widget.icon()).toBeUndefined();
});

it('drops an unknown style, and runs an unclosed one to the end', async () => {
  const widget = await loaded(placeholders);
  expect(widget.summary()).toBe('Missing: 2 so far');
  expect(widget.texts('[data-style]')).toEqual(['2 so far']);
});

it('draws a button that leads nowhere', async () => {
  const widget = await loaded(action);
  expect(widget.texts('.widget-actions button')).toEqual(['Full report']);
  expect(widget.wrapper.find('a').exists()).toBe(false);
});

it('takes "not yet" for a clean report when the headers are dropped', async () => {
  const widget = await loaded(reshaped, { computing: true });
  await wait(POLL_INTERVAL * 10);
  expect(widget.requests).toEqual(['GET /checks 204']);
  expect(widget.summary()).toBe('Checks found 0 problems');
  expect(widget.icon()).toBe('success');
});

it('cannot poll promises', async () => {
  const widget = await loaded(severalEndpoints, { computing: true });
  await wait(POLL_INTERVAL * 10);
  expect(String(widget.uncaught)).toMatch(/is not a function/);
  expect(widget.summary()).toBe('Measuring coverage…');
  expect(widget.requests).toEqual(['GET /coverage/de 204', 'GET /coverage/fr 204']);
});

it('fails under <mr-widget> although the request succeeded', async () => {
  const widget = await loaded(MrWidget);
  expect(widget.requests).toEqual(['GET /summary 200']);
  expect(widget.summary()).toBe('Translations could not be loaded');
});

it('opens no modal from an onClick that has its own `this`', async () => {
  const widget = await expanded(handler);
  await widget.click('Show source text');
  expect(widget.wrapper.find('dialog').exists()).toBe(false);
});

it.each([
  [false, 'German: 95%, French: 93%'],
  [true, 'German: 93%, French: 95%'],
])(
  'swaps results that it picks by position, if the first is slower (%s)',
  async (computing, text) => {
    const widget = await loaded(resultOrder, { computing });
    await wait(POLL_INTERVAL * 10);
    expect(widget.summary()).toBe(text);
  },
);

it('does not say which widget failed without an error text', async () => {
  expect((await loaded(noErrorText, { failAfter: 0 })).summary()).toBe('Failed to load');
});

it('sends an outcome that nobody counts for a severity icon', async () => {
  expect((await expanded(severitySummary)).events.at(-1)).toBe('translations_expand_severityHigh');
});
