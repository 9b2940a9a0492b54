import { createApolloProvider } from '@vue/apollo-option';
import { createApp } from 'vue';
import TranslatorWidget from './translator_widget.vue';

/** Mounts the widget on an element that the server rendered, with the page's one Apollo client. */
export function mountTranslatorWidget(element, defaultClient) {
  const { targetType, target, candidates, canUpdate } = element.dataset;

  return createApp(TranslatorWidget, { targetType, target, candidates: JSON.parse(candidates) })
    .use(createApolloProvider({ defaultClient }))
    .provide('canUpdate', canUpdate === 'true')
    .mount(element);
}
