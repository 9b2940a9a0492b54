import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

export default {
  name: 'WidgetTranslationChecks',
  props: ['translationsPath'],
  i18n: {
    label: __('Translation checks'),
    loading: __('Checking translations…'),
    error: __('The translations could not be checked'),
  },
  enablePolling: true,
  computed: {
    summary: ({ count = 0 }) =>
      n__('Checks found %d problem', 'Checks found %d problems', count),
    statusIcon: ({ count }) =>
      count > 0 ? EXTENSION_ICONS.failed : EXTENSION_ICONS.success,
    shouldCollapse: () => false,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const response = await axios.get(`${translationsPath}/checks`);
      const data = response.data && { count: response.data.problems.length };
      return { data };
    },
  },
};
