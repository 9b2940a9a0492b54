import { computed, getCurrentInstance, onMounted, ref, shallowReactive, shallowRef } from 'vue';
import type { ComputedRef } from 'vue';
import { usePage } from './page.js';
import { usePolling, type Request } from './polling.js';
import type { Action, Extension, HttpResponse, Row, Store, Summary, Text } from './types.js';

/** What `this` is inside an extension, as far as the host relies on it. */
interface Instance {
  collapsedData: unknown;
  modalData?: object;
  summary(data: unknown): string | { subject: Text; meta?: Text };
  statusIcon(data: unknown): string;
  tertiaryButtons?(): Action[];
  shouldCollapse?(data: unknown): boolean;
  fetchCollapsedData(props: Store): Promise<unknown>;
  fetchFullData(props: Store): Promise<Row[]>;
  fetchMultiData?(): Request[];
}

/** The props of `WidgetFrame` that change as the extension loads. */
interface View {
  loading: boolean;
  summary: Summary;
  icon: string | undefined;
  actions: Action[];
  collapsible: boolean;
  expanded: boolean;
  loadingRows: boolean;
  rows: Row[];
}

type Stage = 'loading' | 'failed' | 'ready' | 'loading-rows' | 'rows-failed';

function instantiate(extension: Extension, props: Store): Instance {
  const component = getCurrentInstance()?.proxy as { $apollo?: unknown } | undefined;
  const self = shallowReactive({
    ...props,
    collapsedData: {},
    $options: { name: extension.name, i18n: extension.i18n },
    get $apollo() {
      return component?.$apollo;
    },
  });
  // Entries of `computed` are functions too: that is how `summary` can take an argument.
  for (const [name, member] of Object.entries({ ...extension.computed, ...extension.methods })) {
    Object.assign(self, { [name]: member.bind(self) });
  }
  return self as unknown as Instance;
}

/** Runs an extension object by the contract that the widget guides describe. */
export function useExtension(
  extension: Extension,
  store: Store,
): { self: Instance; view: ComputedRef<View>; toggle(): void } {
  const page = usePage();
  const poll = usePolling();
  const props = Object.fromEntries(extension.props.map((name) => [name, store[name]]));
  const self = instantiate(extension, props);
  const stage = ref<Stage>('loading');
  const expanded = ref(false);
  const rows = shallowRef<Row[]>([]);

  function pollAll(requests: Request[]): Promise<unknown[]> {
    const inOrderOfArrival: unknown[] = [];
    const polls = requests.map((request) =>
      poll(request).then((data) => inOrderOfArrival.push(data)),
    );
    return Promise.all(polls).then(() => inOrderOfArrival);
  }

  function fetchSummary(): Promise<unknown> {
    if (!extension.enablePolling) return self.fetchCollapsedData(props);
    if (self.fetchMultiData) return pollAll(self.fetchMultiData());
    return poll(() => self.fetchCollapsedData(props) as Promise<HttpResponse>);
  }

  const failAs = (failure: Stage) => (error: unknown) => {
    stage.value = failure;
    page.reportError(error);
  };

  // `then` rather than `await`, as in GitLab: a method that returns no promise must break here too.
  onMounted(() => {
    fetchSummary()
      .then((data) => {
        self.collapsedData = data;
        stage.value = 'ready';
      })
      .catch(failAs('failed'));
  });

  function toggle(): void {
    expanded.value = !expanded.value;
    stage.value = 'ready';
    if (!expanded.value || rows.value.length > 0) return;
    stage.value = 'loading-rows';
    self
      .fetchFullData(props)
      .then((data) => {
        rows.value = data.map((row, id) => ({ id, ...row }));
        stage.value = 'ready';
      })
      .catch(failAs('rows-failed'));
  }

  function headline(): Pick<View, 'summary' | 'icon'> {
    const { loading = 'Loading...', error = 'Failed to load' } = extension.i18n ?? {};
    if (stage.value === 'loading') return { summary: { title: loading }, icon: undefined };
    if (stage.value === 'failed' || stage.value === 'rows-failed') {
      return { summary: { title: error }, icon: 'failed' };
    }
    const text = self.summary(self.collapsedData);
    return {
      summary:
        typeof text === 'string' ? { title: text } : { title: text.subject, subtitle: text.meta },
      icon: self.statusIcon(self.collapsedData),
    };
  }

  const view = computed(() => {
    const hasData = stage.value !== 'loading' && stage.value !== 'failed';
    return {
      ...headline(),
      loading: stage.value === 'loading',
      actions: self.tertiaryButtons?.() ?? [],
      collapsible: hasData && (!self.shouldCollapse || self.shouldCollapse(self.collapsedData)),
      expanded: expanded.value,
      loadingRows: stage.value === 'loading-rows',
      rows: rows.value,
    };
  });

  return { self, view, toggle };
}
