<script>
import { __, n__, sprintf } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import missingPhrasesQuery from './missing_phrases.query.graphql';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  i18n: {
    loading: __('Counting untranslated phrases…'),
    error: __('Translations could not be loaded'),
  },
  props: {
    mr: { type: Object, required: true },
  },
  data: () => ({ phrases: { nodes: [], pageInfo: {} }, hasError: false }),
  apollo: {
    phrases: {
      query: missingPhrasesQuery,
      variables() {
        return { fullPath: this.mr.targetProjectFullPath };
      },
      update(data) {
        return data.project?.phrases ?? this.phrases;
      },
      error() {
        this.hasError = true;
      },
    },
  },
  computed: {
    summary() {
      const count = this.phrases.nodes.length;
      const title = this.phrases.pageInfo.hasNextPage
        ? sprintf(__('More than %{count} phrases have no translation'), {
            count,
          })
        : n__(
            '%d phrase has no translation',
            '%d phrases have no translation',
            count,
          );
      return { title };
    },
    statusIcon() {
      return this.rows.length > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
    rows() {
      return this.phrases.nodes.map(({ id, key }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: __('Has no translation'),
      }));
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
    :is-collapsible="rows.length > 0"
    :content="rows"
    :loading-state="$apollo.loading ? 'collapsed' : undefined"
    :has-error="hasError"
  />
</template>
