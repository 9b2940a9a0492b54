<script>
import axios from '~/lib/utils/axios_utils';
import { __, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import { plainText } from './plain_text';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: {
    loading: __('Counting phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({
    counts: { missing: 0, draft: 0, approved: 0 },
    phrases: [],
  }),
  computed: {
    summary() {
      const { missing, draft, approved: count } = this.counts;
      return {
        title: sprintf(__('%{danger_start}%{missing} missing%{danger_end}'), {
          missing,
        }),
        subtitle: [
          sprintf(__('%{same_start}%{draft} in review%{same_end}'), {
            draft,
          }),
          sprintf(__('%{success_start}%{count} done%{success_end}'), {
            count,
          }),
        ].join(', '),
      };
    },
    statusIcon() {
      return this.counts.missing > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
    rows() {
      return this.phrases.map(({ id, key, text, status }) => ({
        id,
        header: plainText(key),
        text:
          status === 'MISSING'
            ? __('%{critical_start}Missing%{critical_end}')
            : __('%{strong_start}Draft%{strong_end}'),
        supportingText: __('%{small_start}in German%{small_end}'),
        subtext: plainText(text),
      }));
    },
  },
  methods: {
    async fetchCounts() {
      const response = await axios.get(`${this.mr.translationsPath}/summary`);
      if (response.data) this.counts = response.data;
      return response;
    },
    async fetchPhrases() {
      const response = await axios.get(`${this.mr.translationsPath}/phrases`);
      if (response.data) this.phrases = response.data;
      return response;
    },
  },
};
</script>

<template>
  <mr-widget
    :widget-name="$options.name"
    :loading-text="$options.i18n.loading"
    :error-text="$options.i18n.error"
    :summary="summary"
    :status-icon-name="statusIcon"
    is-collapsible
    :content="rows"
    :fetch-collapsed-data="fetchCounts"
    :fetch-expanded-data="fetchPhrases"
  />
</template>
