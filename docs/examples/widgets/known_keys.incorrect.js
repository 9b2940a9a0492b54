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
  data: () => ({ locale: 'de' }),
  computed: {
    summary({ missing }) {
      return sprintf(__('Missing in %{locale}: %{missing}'), {
        locale: this.locale,
        missing,
      });
    },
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
