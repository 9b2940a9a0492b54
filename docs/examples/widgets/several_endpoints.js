import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const LOCALES = ['de', 'fr'];
const hasFallen = ({ before, after }) => after < before;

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
    summary(reports) {
      const { length } = reports.filter(hasFallen);
      return n__(
        'Coverage fell in %d language',
        'Coverage fell in %d languages',
        length,
      );
    },
    statusIcon: (reports) =>
      reports.some(hasFallen)
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success,
  },
  methods: {
    fetchMultiData() {
      return LOCALES.map(
        (locale) => () =>
          axios.get(`${this.translationsPath}/coverage/${locale}`),
      );
    },
    async fetchFullData() {
      // The reports are in the order in which they arrived.
      const reports = [...this.collapsedData].sort((a, b) =>
        a.locale.localeCompare(b.locale),
      );

      return reports.map((report) => ({
        id: report.locale,
        header: sprintf(__('Language %{locale}'), report),
        text: sprintf(__('From %{before}% to %{after}%'), report),
        icon: {
          name: hasFallen(report)
            ? EXTENSION_ICONS.warning
            : EXTENSION_ICONS.success,
        },
      }));
    },
  },
};
