<script>
import { __ } from '~/locale';

export default {
  name: 'PhraseModal',
  i18n: { close: __('Close') },
  props: {
    modalId: { type: String, required: true },
    phrase: { type: Object, required: true },
    dismiss: { type: Function, required: true },
  },
  mounted() {
    this.$el.showModal();
  },
};
</script>

<template>
  <dialog
    :id="modalId"
    :aria-labelledby="`${modalId}-title`"
    @close="dismiss"
  >
    <p :id="`${modalId}-title`">
      <strong>{{ phrase.key }}</strong>
    </p>
    <p>{{ phrase.text }}</p>
    <form method="dialog">
      <button>{{ $options.i18n.close }}</button>
    </form>
  </dialog>
</template>
