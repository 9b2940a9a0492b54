import rule from '../../../eslint-plugin/rules/client/no-manual-global-id.js';
import { js, testRule } from '../../support/rule-tester.js';

const manual = (code) => js(code, { errors: ['manual'] });

testRule(rule, {
  valid: [
    js('const toGlobalId = (type, id) => `gid://example/${type}/${id}`;'),
    js('const GHOST = "gid://example/User/1";'),
    js('id.startsWith("gid://example/"); /^gid:\\/\\/example\\/\\w+\\//.test(id);'),
    js('`gid://example/User/${index}`', { filename: 'file.spec.js' }),
  ],
  invalid: [
    manual('const id = «`gid://example/Ci::Build/${key}`»;'),
    manual('const id = «"gid://example/User/"» + key;'),
    manual('id.replace(«/^gid:\\/\\/example\\/User\\//», "");'),
  ],
});
