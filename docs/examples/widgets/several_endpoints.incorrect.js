import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

export default {
  name: 'WidgetTranslationCoverage',
  props: ['translationsPath'],
  i18n: {
    label: __('Translation coverage'),
    loading: __('Measuring coverage…'),
    error: __('Translation coverage could not be measured'),
  },
  enablePolling: true,
  computed: {
    summary: ({ length }) =>
      n__('Measured %d language', 'Measured %d languages', length),
    statusIcon: () => EXTENSION_ICONS.neutral,
    shouldCollapse: () => false,
  },
  methods: {
    fetchMultiData() {
      return [
        axios.get(`${this.translationsPath}/coverage/de`),
        axios.get(`${this.translationsPath}/coverage/fr`),
      ];
    },
  },
};
