// Inside this repository, the package's own name resolves to its build in dist/.
import guiderail from 'eslint-plugin-guiderail';

export default [...guiderail.configs.recommended];
