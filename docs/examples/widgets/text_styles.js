import axios from '~/lib/utils/axios_utils';
import { __, sprintf } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import { plainText } from './plain_text';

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
      subject: sprintf(__('%{danger_start}%{missing} missing%{danger_end}'), {
        missing,
      }),
      meta: [
        sprintf(__('%{same_start}%{draft} in review%{same_end}'), { draft }),
        sprintf(__('%{success_start}%{count} done%{success_end}'), {
          count: approved,
        }),
      ].join(', '),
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
      const { data } = await axios.get(`${translationsPath}/phrases`);

      return data.map(({ id, key, text, status }) => ({
        id,
        header: plainText(key),
        text:
          status === 'MISSING'
            ? __('%{critical_start}Missing%{critical_end}')
            : __('%{strong_start}Draft%{strong_end}'),
        supportingText: __('%{small_start}in German%{small_end}'),
        subtext: plainText(text),
      }));
    },
  },
};
