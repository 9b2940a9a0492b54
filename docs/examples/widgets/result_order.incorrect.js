import axios from '~/lib/utils/axios_utils';
import { __, sprintf } from '~/locale';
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
    summary([german, french]) {
      return sprintf(__('German: %{de}%, French: %{fr}%'), {
        de: german.after,
        fr: french.after,
      });
    },
    statusIcon: () => EXTENSION_ICONS.neutral,
    shouldCollapse: () => false,
  },
  methods: {
    fetchMultiData() {
      return [
        () => axios.get(`${this.translationsPath}/coverage/de`),
        () => axios.get(`${this.translationsPath}/coverage/fr`),
      ];
    },
  },
};
