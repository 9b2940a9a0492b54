import axios from '~/lib/utils/axios_utils';
import { __, n__, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';

const phraseRow = ({ id, key, translator, url }) => ({
  id,
  header: sprintf(__('Phrase %{key}'), { key }),
  text: translator
    ? sprintf(__('With %{translator}'), { translator })
    : __('Has no translator'),
  link: { text: __('Open'), href: url },
});

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: {
    label: __('Translations'),
    loading: __('Counting phrases…'),
    error: __('Translations could not be loaded'),
  },
  computed: {
    summary: ({ missing, draft, approved }) => ({
      subject: n__(
        '%d phrase is unfinished',
        '%d phrases are unfinished',
        missing + draft,
      ),
      meta: n__('%d is approved', '%d are approved', approved),
    }),
    statusIcon: ({ missing }) =>
      missing > 0 ? EXTENSION_ICONS.warning : EXTENSION_ICONS.success,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/summary`);
      return data;
    },
    async fetchFullData({ translationsPath }) {
      const { data: phrases } = await axios.get(
        `${translationsPath}/phrases`,
      );
      const missing = phrases.filter(({ status }) => status === 'MISSING');
      const drafts = phrases.filter(({ status }) => status === 'DRAFT');

      return [
        {
          id: 'missing',
          header: [__('Missing'), __('Users see the source text')],
          text: n__('%d phrase', '%d phrases', missing.length),
          icon: { name: EXTENSION_ICONS.warning },
          badge: { text: __('Blocks the release'), variant: 'danger' },
          children: missing.map(phraseRow),
        },
        {
          id: 'drafts',
          header: __('Drafts'),
          text: n__('%d phrase', '%d phrases', drafts.length),
          subtext: __('A draft ships once a second translator approves it.'),
          icon: { name: EXTENSION_ICONS.notice },
          badge: { text: __('In review') },
          children: drafts.map(phraseRow),
        },
      ];
    },
  },
};
