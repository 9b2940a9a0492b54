import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const SEVERITY_ICONS = {
  high: EXTENSION_ICONS.severityHigh,
  low: EXTENSION_ICONS.severityLow,
};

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
    summary: ({ problems }) =>
      n__(
        'Checks found %d problem',
        'Checks found %d problems',
        problems.length,
      ),
    statusIcon: ({ problems }) =>
      problems.length > 0 ? EXTENSION_ICONS.failed : EXTENSION_ICONS.success,
    shouldCollapse() {
      return this.collapsedData.problems.length > 0;
    },
  },
  methods: {
    // The whole response: the framework reads its status and headers.
    fetchCollapsedData({ translationsPath }) {
      return axios.get(`${translationsPath}/checks`);
    },
    async fetchFullData() {
      return this.collapsedData.problems.map(
        ({ id, key, message, severity }) => ({
          id,
          header: sprintf(__('Phrase %{key}'), { key }),
          text: sprintf(__('Problem: %{message}'), { message }),
          icon: {
            name: SEVERITY_ICONS[severity] ?? EXTENSION_ICONS.severityUnknown,
          },
        }),
      );
    },
  },
};
