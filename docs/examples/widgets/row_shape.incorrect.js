import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: {
    label: __('Translations'),
    loading: __('Counting phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary: ({ missing }) =>
      n__('%d phrase is missing', '%d phrases are missing', missing),
    statusIcon: () => EXTENSION_ICONS.warning,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/summary`);
      return data;
    },
    async fetchFullData() {
      const title = n__('%d phrase', '%d phrases', this.collapsedData.draft);
      return [{ id: 'drafts', header: __('Drafts'), title }];
    },
  },
};
