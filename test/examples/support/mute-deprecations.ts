// After a query fails, @vue/apollo-option calls getLastResult, getLastError and resetLastResults.
// Apollo Client 3.14 warns that they are deprecated, in its messages 24 to 26.
const VUE_APOLLO_DEPRECATION = /go\.apollo\.dev\/c\/err#.*%22message%22%3A2[456]%2C/;

export const isKnownDeprecation = (message: unknown) =>
  VUE_APOLLO_DEPRECATION.test(String(message));

const { warn } = console;
console.warn = (...args) => {
  if (!isKnownDeprecation(args[0])) warn(...args);
};
