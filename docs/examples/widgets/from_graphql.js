import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import missingPhrasesQuery from './missing_phrases.query.graphql';

export default {
  name: 'WidgetTranslations',
  props: ['targetProjectFullPath'],
  i18n: {
    label: __('Translations'),
    loading: __('Counting untranslated phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary({ nodes, pageInfo }) {
      return pageInfo.hasNextPage
        ? sprintf(__('More than %{count} phrases have no translation'), {
            count: nodes.length,
          })
        : n__(
            '%d phrase has no translation',
            '%d phrases have no translation',
            nodes.length,
          );
    },
    statusIcon: ({ nodes }) =>
      nodes.length ? EXTENSION_ICONS.warning : EXTENSION_ICONS.success,
    shouldCollapse() {
      return this.collapsedData.nodes.length > 0;
    },
  },
  methods: {
    async fetchCollapsedData({ targetProjectFullPath }) {
      const { data } = await this.$apollo.query({
        query: missingPhrasesQuery,
        variables: { fullPath: targetProjectFullPath },
      });
      return data.project.phrases;
    },
    // No second request, but `async` still makes the result a promise.
    async fetchFullData() {
      return this.collapsedData.nodes.map(({ id, key }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: __('Has no translation'),
      }));
    },
  },
};
