<script>
import { translatorQueries } from './translator_queries';

export default {
  name: 'TranslatorListener',
  props: {
    client: { type: Object, required: true },
    targetType: { type: String, required: true },
    target: { type: String, required: true },
  },
  emits: ['change'],
  mounted() {
    this.subscription = this.client
      .watchQuery({
        query: translatorQueries[this.targetType].query,
        variables: { target: this.target },
        fetchPolicy: 'cache-only',
      })
      .subscribe(({ data }) => {
        // There is no target until the widget's query has been answered.
        if (data?.target) this.$emit('change', data.target.translator);
      });
  },
  unmounted() {
    this.subscription.unsubscribe();
  },
  render: () => null,
};
</script>
