import { ts } from '../support/rule-tester.js';

export const DOCUMENT = 'const mutation = gql`mutation { save { errors } }`;';

export const tsx = (code, rest = {}) => ts(code, { filename: 'file.tsx', ...rest });
