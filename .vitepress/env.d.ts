/// <reference types="vitepress/client" />

declare module '*.wasm' {
  const relativeUrl: string;
  export default relativeUrl;
}

declare module 'virtual:linter-worker' {
  const url: string;
  export default url;
}

declare module 'virtual:example-files' {
  const textsByPath: Record<string, string>;
  export default textsByPath;
}
