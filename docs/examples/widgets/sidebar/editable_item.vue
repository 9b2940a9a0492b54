<script>
export default {
  name: 'EditableItem',
  inject: ['canUpdate'],
  props: {
    title: { type: String, required: true },
    loading: { type: Boolean, default: false },
  },
  data: () => ({ editing: false }),
  methods: {
    collapse() {
      this.editing = false;
      this.$refs.toggle?.focus();
    },
  },
};
</script>

<template>
  <section
    :aria-label="title"
    :aria-busy="String(loading)"
    @keyup.esc="collapse"
  >
    <strong>{{ title }}</strong>
    <button
      v-if="canUpdate"
      ref="toggle"
      type="button"
      :aria-expanded="String(editing)"
      @click="editing = !editing"
    >
      Edit
    </button>
    <p v-if="loading">Loading…</p>
    <p v-else-if="editing"><slot></slot></p>
    <p v-else><slot name="collapsed"></slot></p>
  </section>
</template>
