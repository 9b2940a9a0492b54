<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import cost from './cost.json';
import { logScale } from './log-scale.js';
import { METHODS } from './simulation.js';

const METRICS = { rows: 'Rows read', buffers: 'Blocks read', milliseconds: 'Time (ms)' };
const TITLES = { offset: 'Offset', keyset: 'Keyset' };

const { method: setup, pages } = cost;
const metric = ref<keyof typeof METRICS>('rows');
const radioName = useId();

const full = (value: number): string =>
  value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
const short = (value: number): string => value.toLocaleString('en', { notation: 'compact' });

const x = logScale(pages.map(({ page }) => page));
const y = computed(() =>
  logScale(pages.flatMap((point) => METHODS.map((method) => point[method][metric.value]))),
);
const lines = computed(() =>
  METHODS.flatMap((method) => {
    const points = pages.map((point) => ({
      value: point[method][metric.value],
      x: x.position(point.page),
      y: 100 - y.value.position(point[method][metric.value]),
    }));
    const [first, last] = [points[0], points.at(-1)];
    return first && last ? { method, points, first, last } : [];
  }),
);
const description = computed(() => {
  const ranges = lines.value.map(
    ({ method, first, last }) =>
      `${TITLES[method]}: from ${full(first.value)} to ${full(last.value)}.`,
  );
  return [`${METRICS[metric.value]} by page number.`, ...ranges].join(' ');
});
</script>

<template>
  <figure class="cost-plot">
    <div class="metrics" role="radiogroup" aria-label="Measure">
      <label v-for="(label, key) in METRICS" :key="key">
        <input v-model="metric" type="radio" :name="radioName" :value="key" />{{ label }}
      </label>
    </div>

    <!-- Positions are percentages, so the plot fits any width while its text keeps its size. -->
    <div class="frame" role="img" :aria-label="description">
      <svg aria-hidden="true">
        <svg v-for="tick in y.ticks" :key="tick" :y="`${100 - y.position(tick)}%`">
          <line class="grid" x2="100%" />
          <text x="-10" y="4" text-anchor="end">{{ short(tick) }}</text>
        </svg>
        <svg y="100%">
          <text
            v-for="tick in x.ticks"
            :key="tick"
            :x="`${x.position(tick)}%`"
            y="20"
            text-anchor="middle"
          >
            {{ short(tick) }}
          </text>
          <text x="50%" y="40" text-anchor="middle">Page number</text>
        </svg>
        <g v-for="{ method, points, last } in lines" :key="method" :class="method">
          <svg viewBox="0 0 100 100" preserveAspectRatio="none">
            <polyline :points="points.map((point) => `${point.x},${point.y}`).join(' ')" />
          </svg>
          <circle
            v-for="point in points"
            :key="point.x"
            :cx="`${point.x}%`"
            :cy="`${point.y}%`"
            r="3.5"
          />
          <text class="name" :x="`${last.x}%`" :y="`${last.y}%`" dy="-10" text-anchor="end">
            {{ TITLES[method] }}: {{ full(last.value) }}
          </text>
        </g>
      </svg>
    </div>

    <details>
      <summary>The figures as a table</summary>
      <table>
        <caption>
          {{
            METRICS[metric]
          }}
        </caption>
        <thead>
          <tr>
            <th scope="col">Page</th>
            <th v-for="method in METHODS" :key="method" scope="col">{{ TITLES[method] }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="point in pages" :key="point.page">
            <td>{{ full(point.page) }}</td>
            <td v-for="method in METHODS" :key="method">{{ full(point[method][metric]) }}</td>
          </tr>
        </tbody>
      </table>
    </details>

    <figcaption>
      Both axes are logarithmic. {{ full(setup.rowCount) }} rows, {{ setup.pageSize }} to a page;
      median of {{ setup.runs }} runs. PostgreSQL {{ setup.postgres }} (PGlite), Node
      {{ setup.node }}, {{ setup.processor }}.
    </figcaption>
  </figure>
</template>

<style scoped>
.cost-plot {
  margin: 20px 0;
  padding: 16px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
  font-size: 14px;
}

.metrics {
  display: flex;
  flex-wrap: wrap;
  column-gap: 16px;
  font-weight: 500;
}

label {
  display: flex;
  gap: 6px;
  align-items: center;
  min-height: 32px;
  cursor: pointer;
}

input {
  margin: 0;
  accent-color: var(--vp-c-brand-1);
}

.frame {
  height: 340px;
  padding: 32px 16px 52px 42px;
}

.frame > svg {
  width: 100%;
  height: 100%;
}

svg {
  overflow: visible;
}

text {
  font-size: 12px;
  fill: var(--vp-c-text-2);
}

.grid {
  stroke: var(--vp-c-divider);
}

.offset {
  color: var(--vp-c-yellow-1);
}

.keyset {
  color: var(--vp-c-brand-1);
}

polyline {
  fill: none;
  stroke: currentcolor;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

circle,
.name {
  fill: currentcolor;
}

.name {
  paint-order: stroke;
  stroke: var(--vp-c-bg-soft);
  stroke-width: 4;
  font-size: 13px;
  font-weight: 600;
}

.cost-plot summary {
  margin: 0 0 8px;
  cursor: pointer;
}

.cost-plot table {
  display: table;
  width: 100%;
  margin: 0 0 12px;
  font-variant-numeric: tabular-nums;
}

.cost-plot :is(th, td) {
  padding: 4px 12px;
  text-align: right;
}

figcaption {
  font-size: 13px;
  line-height: 20px;
  color: var(--vp-c-text-2);
}

@media (max-width: 639px) {
  .cost-plot {
    margin-inline: -24px;
    border-radius: 0;
  }
}
</style>
