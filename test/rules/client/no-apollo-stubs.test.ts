import rule from '../../../eslint-plugin/rules/client/no-apollo-stubs.js';
import { js, testRule } from '../../support/rule-tester.js';

const stub = (code) => js(code, { errors: ['stub'] });

testRule(rule, {
  valid: [
    js('const plugin = { $apollo: { query } };'),
    js('it("a", () => { const { $apollo } = wrapper.vm; run({ $apollo }); });'),
    js('jest.spyOn(wrapper.vm.$apollo, "mutate");'),
    js('jest.spyOn(wrapper.vm.$apollo.queries.jobs, "refetch").mockResolvedValue();'),
    js('it("a", () => { mocks.$apollo.queries.a.loading = false; });'),
    js(
      'jest.mock("@apollo/client", () => ({ ...jest.requireActual("@apollo/client"), makeVar }));',
    ),
    js('jest.mock("./apollo");'),
  ],
  invalid: [
    stub('mount(Card, { mocks: { «$apollo»: makeStub() } });'),
    stub('it("a", () => { const mocks = { «$apollo» }; });'),
    stub('it("a", () => wrapper.setData({ «$apollo»: { loading: true } }));'),
    stub('it("a", () => { «Vue.prototype.$apollo» = { mutate }; });'),
    stub('«wrapper.vm.$apollo.mutate» = jest.fn();'),
    stub('vi.spyOn(«wrapper.vm.$apollo», "query").mockRejectedValueOnce(error);'),
    stub('jest.mock(«"@apollo/client"»);'),
    stub('vi.mock(«"@vue/apollo-composable"», async () => ({ ...(await original()), useQuery }));'),
  ],
});
