// In your project, this is 'eslint-plugin-guiderail'.
import guiderail, { withGuiderail } from '../../dist/eslint-plugin/index.js';

export default withGuiderail([
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ...guiderail.configs.handbook,
]);
