import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const STATUS_ICONS = {
  MISSING: EXTENSION_ICONS.error,
  DRAFT: EXTENSION_ICONS.notice,
};

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: {
    label: __('Translations'),
    loading: __('Loading phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary: ({ length }) =>
      n__('%d phrase is unfinished', '%d phrases are unfinished', length),
    statusIcon(phrases) {
      if (phrases.some(({ status }) => status === 'MISSING'))
        return EXTENSION_ICONS.failed;
      return phrases.length > 0
        ? EXTENSION_ICONS.warning
        : EXTENSION_ICONS.success;
    },
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/phrases`);
      return data;
    },
    async fetchFullData() {
      return this.collapsedData.map(({ id, key, status }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text:
          status === 'DRAFT' ? __('Awaits review') : __('Has no translation'),
        icon: { name: STATUS_ICONS[status] ?? EXTENSION_ICONS.neutral },
      }));
    },
  },
};
