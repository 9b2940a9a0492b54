<script>
import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import PhraseModal from './phrase_modal.vue';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget, PhraseModal },
  i18n: {
    loading: __('Loading phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ phrases: [], shownPhrase: null }),
  computed: {
    summary() {
      const { length } = this.phrases;
      return {
        title: n__(
          '%d phrase is unfinished',
          '%d phrases are unfinished',
          length,
        ),
      };
    },
    statusIcon: () => EXTENSION_ICONS.notice,
    rows() {
      return this.phrases.map((phrase) => ({
        id: phrase.id,
        header: sprintf(__('Phrase %{key}'), { key: phrase.key }),
        text: __('Is unfinished'),
        actions: [
          {
            text: __('Show source text'),
            onClick: () => this.showPhrase(phrase),
          },
        ],
      }));
    },
  },
  methods: {
    async fetchPhrases() {
      const response = await axios.get(`${this.mr.translationsPath}/phrases`);
      if (response.data) this.phrases = response.data;
      return response;
    },
    showPhrase(phrase) {
      this.shownPhrase = phrase;
    },
    hidePhrase() {
      this.shownPhrase = null;
    },
  },
};
</script>

<template>
  <div>
    <mr-widget
      :widget-name="$options.name"
      :loading-text="$options.i18n.loading"
      :error-text="$options.i18n.error"
      :summary="summary"
      :status-icon-name="statusIcon"
      :is-collapsible="phrases.length > 0"
      :content="rows"
      :fetch-collapsed-data="fetchPhrases"
    />
    <phrase-modal
      v-if="shownPhrase"
      modal-id="phrase-modal"
      :phrase="shownPhrase"
      :dismiss="hidePhrase"
    />
  </div>
</template>
