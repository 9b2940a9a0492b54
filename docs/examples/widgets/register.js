import { registerExtension } from '~/vue_merge_request_widget/components/extensions';
import translationsExtension from './translations';

// A mixin for the component that holds the merge request's store as `mr`.
export default {
  data: () => ({ translationsRegistered: false }),
  computed: {
    hasTranslations() {
      return Boolean(this.mr?.translationsPath);
    },
  },
  watch: {
    hasTranslations: {
      immediate: true,
      handler(hasTranslations) {
        if (!hasTranslations || this.translationsRegistered) return;

        this.translationsRegistered = true;
        registerExtension(translationsExtension);
      },
    },
  },
};
