import axios from '~/lib/utils/axios_utils';
import { __, n__ } from '~/locale';
import { EXTENSION_ICONS } from '~/vue_merge_request_widget/constants';
import PhraseModal from './phrase_modal.vue';

export default {
  name: 'WidgetTranslations',
  props: ['translationsPath'],
  i18n: {
    label: __('Translations'),
    loading: __('Loading phrases…'),
    error: __('Translations could not be loaded'),
  },
  modalComponent: PhraseModal,
  computed: {
    summary: ({ length }) =>
      n__('%d phrase is unfinished', '%d phrases are unfinished', length),
    statusIcon: () => EXTENSION_ICONS.notice,
  },
  methods: {
    async fetchCollapsedData({ translationsPath }) {
      const { data } = await axios.get(`${translationsPath}/phrases`);
      return data;
    },
    async fetchFullData() {
      return this.collapsedData.map((phrase) => ({
        id: phrase.id,
        header: __('Phrase'),
        text: __('Is unfinished'),
        modal: {
          text: __('Show source text'),
          onClick() {
            this.modalData = { phrase, dismiss: this.hidePhrase };
          },
        },
      }));
    },
    hidePhrase() {
      this.modalData = undefined;
    },
  },
};
