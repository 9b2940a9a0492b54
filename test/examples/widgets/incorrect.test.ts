// @vitest-environment happy-dom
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
import reshaped from '../../../docs/examples/widgets/reshaped_response.incorrect.js';
import rowShape from '../../../docs/examples/widgets/row_shape.incorrect.js';
import severalEndpoints from '../../../docs/examples/widgets/several_endpoints.incorrect.js';
import { expanded, loaded, POLL_INTERVAL, wait } from './support.js';

it('without a label shows its name, and without fetchFullData breaks on expanding', async () => {
  const widget = await expanded(requiredKeys);
  expect(widget.wrapper.get('.widget').attributes('aria-label')).toBe('WidgetTranslations');
  expect(String(widget.uncaught)).toMatch(/fetchFullData is not a function/);
  expect(widget.texts('.widget-rows')).toEqual(['Loading...']);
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
  expect(widget.summary()).toBe('Failed to load');
});
