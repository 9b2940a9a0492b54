import { createApolloProvider } from '@vue/apollo-option';
import { createApp } from 'vue';
import TranslatorWidget from './translator_widget.vue';

/** Pass the Apollo client that the rest of the page uses. */
export function mountTranslatorWidget(element, defaultClient) {
  const { targetType, target, candidates, canUpdate } = element.dataset;

  return createApp(TranslatorWidget, {
    targetType,
    target,
    candidates: JSON.parse(candidates),
  })
    .use(createApolloProvider({ defaultClient }))
    .provide('canUpdate', canUpdate === 'true')
    .mount(element);
}
