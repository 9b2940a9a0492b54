import { enableAutoUnmount, mount } from '@vue/test-utils';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { h, type Component, type Plugin } from 'vue';
import {
  LATENCY,
  startServer,
  type Conditions,
} from '../../../.vitepress/theme/demos/widget-preview/fake-server.js';
import ExtensionHost from '../../../.vitepress/theme/demos/widget-preview/host/ExtensionHost.vue';
import { pageKey } from '../../../.vitepress/theme/demos/widget-preview/host/page.js';

export {
  LATENCY,
  POLL_INTERVAL,
} from '../../../.vitepress/theme/demos/widget-preview/fake-server.js';

enableAutoUnmount(afterEach);
beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The rows of `it.each` for an example that the guides show in both forms. */
export const forms = (component: object, extension: object) => [
  { form: 'a component', example: component },
  { form: 'an extension', example: extension },
];

export const wait = (milliseconds = LATENCY) => vi.advanceTimersByTimeAsync(milliseconds);

interface Options extends Conditions {
  store?: object;
  plugins?: Plugin[];
}

/** Mounts an extension object, or a component that renders `<mr-widget>`, against the fake server. */
export function run(example: object, { store, plugins = [], ...conditions }: Options = {}) {
  const requests: string[] = [];
  const events: string[] = [];
  /** What the framework reports, and what escapes it. */
  const reported: unknown[] = [];
  const uncaught: unknown[] = [];
  const warnings: string[] = [];

  const server = startServer(conditions, ({ method, path, response }) =>
    requests.push(`${method} ${path} ${response.status}`),
  );
  onTestFinished(() => {
    server.stop();
    expect(warnings).toEqual([]);
  });

  const mr = { ...server.store, ...store };
  const render = () =>
    'render' in example
      ? h(example as Component, { mr })
      : h(ExtensionHost, { extension: example, mr });
  const wrapper = mount(
    {
      render: () => h('div', render()),
      errorCaptured(error) {
        uncaught.push(error);
        return false;
      },
    },
    {
      attachTo: document.body,
      global: {
        plugins,
        config: { warnHandler: (message) => warnings.push(message) },
        provide: {
          [pageKey as symbol]: {
            track: (event: string) => events.push(event),
            reportError: (error: unknown) => reported.push(error),
          },
        },
      },
    },
  );

  const texts = (selector: string) => wrapper.findAll(selector).map((found) => found.text());
  const icons = (selector: string) =>
    wrapper.findAll(`${selector} > [data-icon]`).map((icon) => icon.attributes('data-icon'));

  return {
    wrapper,
    requests,
    events,
    reported,
    uncaught,
    warnings,
    texts,
    summary: () => texts('.widget-summary > div').join(' / '),
    icon: () => icons('.widget-header')[0],
    rowIcons: () => icons('.widget-row-main'),
    rows: () => texts('.widget-row-text'),
    canExpand: () => wrapper.find('.widget-toggle').exists(),
    toggle: () => wrapper.get('.widget-toggle').trigger('click'),
    click: (text: string) =>
      wrapper
        .findAll('a, button')
        .find((control) => control.text() === text)!
        .trigger('click'),
  };
}

export async function loaded(example: object, options?: Options) {
  const widget = run(example, options);
  await wait();
  return widget;
}

export async function expanded(example: object, options?: Options) {
  const widget = await loaded(example, options);
  await widget.toggle();
  await wait();
  return widget;
}
