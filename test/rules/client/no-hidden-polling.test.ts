import { expect, it } from 'vitest';
import { createProject } from '../../support/project.js';
import rule from '../../../eslint-plugin/rules/client/no-hidden-polling.js';
import { js, testRule } from '../../support/rule-tester.js';

const hidden = (code) => js(code, { errors: ['hidden'] });

testRule(rule, {
  valid: [
    js('useQuery(query, { pollInterval: 5000, skipPollAttempt: () => paused });'),
    js('useQuery(query, { pollInterval: 0 });'),
    js('useQuery(query, { ...defaults, pollInterval: 5000 });'),
    js('useQuery(query, { pollInterval: usePageVisibility() ? 5000 : 0 });'),
    js('const { stopPolling } = useQuery(query, { pollInterval: 5000 });'),
    js('const settings = { pollInterval: 5000 }; const { query, pollInterval } = props;'),
  ],
  invalid: [
    hidden('useJobsQuery({ «pollInterval»: 5000 });'),
    hidden('client.watchQuery({ query, «pollInterval» });'),
    hidden(
      'export default { apollo: { jobs: { query, «pollInterval»() { return this.interval; } } } };',
    ),
  ],
});

const findings = (files, name) =>
  createProject({ 'package.json': '{}', ...files }, {}, 'all')
    .lint(name)
    .filter(({ ruleId }) => ruleId === 'guiderail/no-hidden-polling')
    .map(({ message }) => message);

it("heeds the client's default options", () => {
  const files = { 'a.js': 'useQuery(query, { pollInterval: 5000 });' };
  expect(findings(files, 'a.js')).toHaveLength(1);
  const client = 'new ApolloClient({ defaultOptions: { watchQuery: { skipPollAttempt } } });';
  expect(findings({ ...files, 'client.js': client }, 'a.js')).toEqual([]);
});
