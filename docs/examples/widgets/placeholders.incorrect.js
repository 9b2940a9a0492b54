import axios from '~/lib/utils/axios_utils';
import { __, sprintf } from '~/locale';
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
      sprintf(
        __('%{b_start}Missing:%{b_end} %{danger_start}%{missing} so far'),
        { missing },
      ),
    statusIcon: () => EXTENSION_ICONS.warning,
    shouldCollapse: () => false,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/summary`);
      return data;
    },
  },
};
