<script>
import { __ } from '~/locale';
import MrWidget from '~/vue_merge_request_widget/components/widget/widget.vue';

export default {
  name: 'WidgetTranslations',
  components: { MrWidget },
  computed: {
    summary() {
      return { subject: __('Every phrase has a translation') };
    },
  },
};
</script>

<template>
  <mr-widget :widget-name="$options.name" :summary="summary" />
</template>
