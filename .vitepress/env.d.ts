/// <reference types="vitepress/client" />

declare module '*.vue' {
  const component: import('vue').Component;
  export default component;
}
