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
    summary: ({ configured, missing }) =>
      configured
        ? n__('%d phrase is missing', '%d phrases are missing', missing)
        : __('This project has no translations'),
    statusIcon: ({ missing }) =>
      missing > 0 ? EXTENSION_ICONS.warning : EXTENSION_ICONS.neutral,
    shouldCollapse: () => false,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      try {
        const { data } = await axios.get(`${translationsPath}/summary`);
        return { configured: true, missing: data.missing };
      } catch (error) {
        if (error.response?.status !== 404) throw error;
        return { configured: false, missing: 0 };
      }
    },
  },
};
