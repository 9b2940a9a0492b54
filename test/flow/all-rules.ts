import { Linter } from 'eslint';
import { rules as client } from '../../eslint-plugin/rules/client/index.js';
import { rules as widgets } from '../../eslint-plugin/rules/widgets/index.js';
import { prepared } from '../support/prepared-config.js';
import { PARSERS } from './support.js';

export const RULES = [...widgets, ...client];

const config = {
  plugins: { guiderail: { rules: Object.fromEntries(RULES.map((rule) => [rule.name, rule])) } },
  settings: { guiderail: { discover: false } },
  rules: Object.fromEntries(RULES.map(({ name }) => [`guiderail/${name}`, 'error'])),
};

const linter = new Linter();
const [withRules, withoutRules] = [prepared([...PARSERS, config]), prepared(PARSERS)];

/** Runs every rule that follows values. */
export const lint = (code, filename = 'file.js') => linter.verify(code, withRules, filename);

export const parseErrorsIn = (code, filename) => linter.verify(code, withoutRules, filename);
