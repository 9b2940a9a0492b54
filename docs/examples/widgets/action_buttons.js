import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import toast from '~/vue_shared/plugins/global_toast';

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath', 'translationsReportUrl'],
  i18n: {
    label: __('Translations'),
    loading: __('Loading phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary: ({ length }) =>
      n__('%d phrase is unfinished', '%d phrases are unfinished', length),
    statusIcon: () => EXTENSION_ICONS.notice,
    tertiaryButtons() {
      return [
        {
          text: __('Full report'),
          href: this.translationsReportUrl,
          target: '_blank',
          trackFullReportClicked: true,
        },
      ];
    },
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/phrases`);
      return data;
    },
    async fetchFullData() {
      return this.collapsedData.map(({ id, key, translator, url }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: translator
          ? sprintf(__('With %{translator}'), { translator })
          : __('Has no translator'),
        actions: translator
          ? [{ text: __('Send a reminder'), onClick: () => this.remind(id) }]
          : [{ text: __('Translate'), href: url }],
      }));
    },
    async remind(id) {
      try {
        await axios.post(`${this.translationsPath}/phrases/${id}/reminders`);
        toast(__('The reminder was sent'));
      } catch {
        toast(__('The reminder could not be sent'));
      }
    },
  },
};
