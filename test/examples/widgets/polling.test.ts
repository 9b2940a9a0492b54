import { describe, expect, it, vi } from 'vitest';
import axios from '~/lib/utils/axios_utils';
import polling from '../../../docs/examples/widgets/polling.js';
import reshaped from '../../../docs/examples/widgets/reshaped_response.js';
import severalEndpoints from '../../../docs/examples/widgets/several_endpoints.js';
import TranslationsWidget from '../../../docs/examples/widgets/translations_widget.vue';
import PollingWidget from '../../../docs/examples/widgets/polling_widget.vue';
import SeveralEndpointsWidget from '../../../docs/examples/widgets/several_endpoints_widget.vue';
import { forms, LATENCY, loaded, POLL_INTERVAL, wait } from './support.js';

const ROUND = POLL_INTERVAL + LATENCY;

describe.each([
  ['from a component', PollingWidget],
  ['as it is', polling],
  ['with reshaped data', reshaped],
])('returning the response %s', (_how, example) => {
  it('keeps loading while the server asks for a poll, then stops asking', async () => {
    const widget = await loaded(example, { computing: true });
    await wait(ROUND);
    expect(widget.summary()).toBe('Checking translations…');
    await wait(ROUND * 10);
    expect(widget.summary()).toBe('Checks found 2 problems');
    expect(widget.requests).toEqual(['GET /checks 204', 'GET /checks 204', 'GET /checks 200']);
  });

  it('stops at the first error', async () => {
    const widget = await loaded(example, { computing: true, failAfter: 1 });
    await wait(ROUND * 10);
    expect(widget.icon()).toBe('failed');
    expect(widget.requests).toEqual(['GET /checks 204', 'GET /checks 500']);
  });
});

it.each(forms(PollingWidget, polling))(
  'builds rows from the polled data, as $form',
  async ({ example }) => {
    const widget = await loaded(example);
    await widget.toggle();
    await wait();
    expect(widget.rowIcons()).toEqual(['severityHigh', 'severityLow']);
    expect(widget.requests).toHaveLength(1);
  },
);

it('stops polling when the widget goes away', async () => {
  const widget = await loaded(polling, { computing: true });
  widget.wrapper.unmount();
  await wait(ROUND * 10);
  expect(widget.requests).toHaveLength(1);
});

it.each([
  [204, '-1'],
  [304, '1000'],
])('stays loading, and asks no more, after %i with an interval of %s', async (status, interval) => {
  const headers = { 'Poll-Interval': interval };
  const get = vi.spyOn(axios, 'get').mockResolvedValue({ status, headers, data: '' });
  const widget = await loaded(polling);
  await wait(ROUND * 10);
  expect(widget.summary()).toBe('Checking translations…');
  expect(get).toHaveBeenCalledOnce();
});

describe.each(forms(SeveralEndpointsWidget, severalEndpoints))(
  'several endpoints in $form',
  ({ example }) => {
    it('waits for the slowest, and sorts what arrived out of order', async () => {
      const widget = await loaded(example, { computing: true });
      await wait(ROUND);
      expect(widget.requests.at(-1)).toBe('GET /coverage/fr 200');
      expect(widget.summary()).toBe('Measuring coverage…');

      await wait(ROUND * 10);
      expect(widget.requests.slice(4)).toEqual(['GET /coverage/de 200']);
      expect(widget.summary()).toBe('Coverage fell in 1 language');
      await widget.toggle();
      await wait();
      expect(widget.rows()).toEqual(['From 100% to 95%', 'From 88% to 93%']);
    });

    it('fails as a whole when one of them fails', async () => {
      const widget = await loaded(example, { failAfter: 1 });
      expect(widget.requests).toEqual(['GET /coverage/de 200', 'GET /coverage/fr 500']);
      expect(widget.summary()).toBe('Translation coverage could not be measured');
    });
  },
);

it('polls under <mr-widget> with no option to turn it on', async () => {
  const notYet = { status: 204, headers: { 'poll-interval': '1000' }, data: '' };
  vi.spyOn(axios, 'get').mockResolvedValueOnce(notYet);
  const widget = await loaded(TranslationsWidget);
  expect(widget.summary()).toBe('Counting untranslated phrases…');
  await wait(1000);
  expect(widget.summary()).toBe('2 phrases have no translation');
});
