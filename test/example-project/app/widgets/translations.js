import axios from '~/lib/utils/axios_utils';

// The fault: `i18n` has no `loading`, so the widget is blank while it loads.
export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: { label: 'Translations' },
  computed: {
    summary() {
      return `${this.collapsedData.missing} phrases need translating`;
    },
    statusIcon() {
      return this.collapsedData.missing > 0 ? 'warning' : 'success';
    },
  },
  methods: {
    async fetchCollapsedData() {
      const { data } = await axios.get(this.translationsPath);
      return data;
    },
    async fetchFullData() {
      return this.collapsedData.phrases.map(({ id, key }) => ({ id, text: key }));
    },
  },
};
