<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { usePage } from '../../../../host/page.js';
import { usePolling, type Request } from '../../../../host/polling.js';
import type { Action, HttpResponse, Row, Summary } from '../../../../host/types.js';
import WidgetFrame from '../../../../host/WidgetFrame.vue';

type Fetch = Request | (() => Request[]);

defineOptions({ name: 'MrWidget' });

const {
  widgetName,
  isCollapsible,
  summary,
  content = [],
  statusIconName = 'neutral',
  actionButtons = [],
  loadingText = 'Loading',
  errorText = 'Failed to load',
  fetchCollapsedData,
  fetchExpandedData,
  multiPolling,
  loadingState,
  hasError,
  telemetry = true,
} = defineProps<{
  widgetName: string;
  isCollapsible: boolean;
  summary?: Summary;
  content?: Row[];
  statusIconName?: string;
  actionButtons?: Action[];
  loadingText?: string;
  errorText?: string;
  fetchCollapsedData?: Fetch;
  fetchExpandedData?: Fetch;
  multiPolling?: boolean;
  loadingState?: 'collapsed' | 'expanded' | 'status_icon';
  hasError?: boolean;
  telemetry?: boolean;
}>();

type Stage = 'waiting' | 'loading' | 'done' | 'failed';

const page = usePage();
const poll = usePolling();
const fetchStage = ref<Stage>('loading');
const contentStage = ref<Stage>('waiting');
const expanded = ref(false);

// A widget that loads by itself reports its stage through props.
const summaryStage = computed<Stage>(() => {
  if (hasError) return 'failed';
  return loadingState === 'collapsed' ? 'loading' : fetchStage.value;
});
const shownSummary = computed(() => {
  if (summaryStage.value === 'loading') return { title: loadingText };
  return summaryStage.value === 'failed' ? { title: errorText } : summary;
});
const rows = computed(() =>
  contentStage.value === 'failed' ? [{ text: errorText, icon: { name: 'failed' } }] : content,
);

function wholeResponse(response: HttpResponse | undefined): HttpResponse {
  if (response?.status === undefined || response.headers === undefined) {
    throw new Error('A fetch function must resolve to a response with status and headers.');
  }
  return response;
}

async function load(fetch: Fetch | undefined): Promise<Stage> {
  if (!fetch) return 'done';
  try {
    const requests = (multiPolling ? fetch() : [fetch]) as Request[];
    await Promise.all(requests.map((request) => poll(() => request().then(wholeResponse))));
    return 'done';
  } catch (error) {
    page.reportError(error);
    return 'failed';
  }
}

async function toggle(): Promise<void> {
  expanded.value = !expanded.value;
  if (!expanded.value || contentStage.value === 'done' || contentStage.value === 'loading') return;
  contentStage.value = 'loading';
  contentStage.value = await load(fetchExpandedData);
}

onMounted(async () => {
  fetchStage.value = await load(fetchCollapsedData);
});
</script>

<template>
  <WidgetFrame
    :name="widgetName"
    :telemetry="telemetry"
    :loading="summaryStage === 'loading'"
    :summary="shownSummary"
    :icon="summaryStage === 'failed' ? 'failed' : statusIconName"
    :actions="actionButtons"
    :collapsible="isCollapsible && summaryStage !== 'loading'"
    :expanded="expanded"
    :loading-rows="contentStage === 'loading'"
    :rows="rows"
    @toggle="toggle"
  />
</template>
