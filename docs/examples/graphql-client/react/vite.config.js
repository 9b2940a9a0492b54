import graphql from 'vite-plugin-graphql-loader';

export default ({ mode }) => ({
  plugins: [graphql()],
  // Apollo keeps its development checks unless this is false.
  define: { 'globalThis.__DEV__': String(mode !== 'production') },
});
