import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const STATUSES = {
  MISSING: { text: __('Has no translation'), icon: EXTENSION_ICONS.warning },
  DRAFT: { text: __('Awaits review'), icon: EXTENSION_ICONS.notice },
};

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath', 'translationsReportUrl'],
  i18n: {
    label: __('Translations'),
    loading: __('Counting untranslated phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary({ missing }) {
      if (missing === 0) return __('Every phrase has a translation');

      return n__(
        '%{strong_start}%d phrase%{strong_end} has no translation',
        '%{strong_start}%d phrases%{strong_end} have no translation',
        missing,
      );
    },
    statusIcon({ missing }) {
      return missing === 0
        ? EXTENSION_ICONS.success
        : EXTENSION_ICONS.warning;
    },
    tertiaryButtons() {
      return [{ text: __('Full report'), href: this.translationsReportUrl }];
    },
    shouldCollapse() {
      return this.collapsedData.missing + this.collapsedData.draft > 0;
    },
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/summary`);
      return data;
    },
    async fetchFullData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/phrases`);

      return data.map(({ id, key, status, url }) => ({
        id,
        header: sprintf(__('Phrase %{key}'), { key }),
        text: STATUSES[status].text,
        icon: { name: STATUSES[status].icon },
        link: { text: __('Open'), href: url },
      }));
    },
  },
};
