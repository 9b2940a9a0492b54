import axios from '~/lib/utils/axios_utils';

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: { label: 'Translations', loading: 'Counting phrases', error: 'Phrases failed to load' },
  computed: {
    summary: ({ missing }) => `${missing} phrases have no translation`,
    statusIcon: ({ missing }) => (missing > 0 ? 'warning' : 'success'),
  },
  // The fault: there is no `fetchFullData`, so expanding the widget throws.
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(translationsPath);
      return data;
    },
  },
};
