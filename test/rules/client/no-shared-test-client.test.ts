import rule from '../../../eslint-plugin/rules/client/no-shared-test-client.js';
import { js, testRule } from '../../support/rule-tester.js';

const TESTS = 'it("a", run); it("b", run);';
const shared = (code) => js(code, { errors: ['shared'] });

testRule(rule, {
  valid: [
    js('export const client = new ApolloClient({ cache });'),
    js('const client = createMockClient(); it("a", run);'),
    js(`beforeEach(() => { client = createMockClient(); }); ${TESTS}`),
    js(`const create = () => new ApolloClient({ cache }); ${TESTS}`),
    js(`let client = createMockClient(); beforeEach(() => { client = make(); }); ${TESTS}`),
    js(`const client = createMockClient(); afterEach(() => client.clearStore()); ${TESTS}`),
    js(`describe("a", () => { const client = createMockClient(); it.only("a", run); }); ${TESTS}`),
  ],
  invalid: [
    shared(`const client = new «ApolloClient»({ cache }); ${TESTS}`),
    shared(`describe("a", () => { const provider = «createMockApollo»(); ${TESTS} });`),
    shared(`beforeAll(() => { client = «createMockClient»(); }); ${TESTS}`),
    shared('const client = «createMockClient»(); test.each(rows)("a", run);'),
  ],
});
