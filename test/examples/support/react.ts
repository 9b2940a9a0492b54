import { ApolloProvider } from '@apollo/client';
import { DOMWrapper } from '@vue/test-utils';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

/** Mounts a React component behind Vue Test Utils' interface, so that one test serves both. */
export function mountReact(component, props, client) {
  const container = document.createElement('div');
  const root = createRoot(container);
  let current = {};
  async function setProps(changed) {
    current = { ...current, ...changed };
    root.render(createElement(ApolloProvider, { client }, createElement(component, current)));
  }
  void setProps(props);
  const wrapper = new DOMWrapper(container);
  return {
    text: () => wrapper.text(),
    get: (selector) => wrapper.get(selector),
    findAll: (selector) => wrapper.findAll(selector),
    setProps,
    unmount: () => root.unmount(),
  };
}
