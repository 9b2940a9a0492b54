<script>
import EditableItem from './editable_item.vue';
import { translatorQueries } from './translator_queries';

export default {
  name: 'TranslatorWidget',
  components: { EditableItem },
  props: {
    targetType: { type: String, required: true },
    target: { type: String, required: true },
    candidates: { type: Array, required: true },
  },
  emits: ['translator-updated'],
  data: () => ({ translator: undefined, saving: false, problem: '' }),
  apollo: {
    translator: {
      query() {
        return translatorQueries[this.targetType].query;
      },
      variables() {
        return { target: this.target };
      },
      update: (data) => data.target?.translator ?? null,
      error() {
        this.problem = 'The translator could not be loaded.';
      },
    },
  },
  computed: {
    // Until the query has been answered, the translator is undefined.
    translatorName() {
      return this.translator === null ? 'Nobody' : this.translator?.name;
    },
  },
  methods: {
    async save(userId) {
      this.$refs.item.collapse();
      this.saving = true;
      this.problem = '';
      try {
        const { data } = await this.$apollo.mutate({
          mutation: translatorQueries[this.targetType].mutation,
          variables: { target: this.target, userId },
        });
        const { errors, target } = data.result;
        if (errors.length > 0) this.problem = errors.join('. ');
        else this.$emit('translator-updated', target.translator);
      } catch (error) {
        // Or send it to your error tracker.
        console.error(error);
        this.problem = 'The translator may not be saved. Try again.';
      } finally {
        this.saving = false;
      }
    },
  },
};
</script>

<template>
  <div>
    <editable-item
      ref="item"
      title="Translator"
      :loading="saving || $apollo.queries.translator.loading"
    >
      <template #collapsed>{{ translatorName }}</template>
      <button
        v-for="user in candidates"
        :key="user.id"
        type="button"
        @click="save(user.id)"
      >
        {{ user.name }}
      </button>
      <button type="button" @click="save(null)">Unassign</button>
    </editable-item>
    <p v-if="problem" role="alert">{{ problem }}</p>
  </div>
</template>
