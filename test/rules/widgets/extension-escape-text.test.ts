import rule from '../../../eslint-plugin/rules/widgets/extension-escape-text.js';
import { js, testRule } from '../../support/rule-tester.js';
import { extension } from './support.js';

const text = (code) =>
  extension({
    methods: `async fetchFullData() { return this.collapsedData.map((job) => ({ text: ${code} })); }`,
  });
const unescaped = (code) => js(text(code), { errors: ['unescaped'] });

testRule(rule, {
  valid: [
    js('sprintf(format, { name: job.name }, false);'),
    js(text('sprintf(format, { name: job.name })')),
    js(
      text(
        'sprintf(format, { name: escape(job.name), n: job.failures.length, line: job.line }, false)',
      ),
    ),
    js(
      text(
        'sprintf(format, { label: i18n.label, text: TEXTS.title, name: job.escapedName }, false)',
      ),
    ),
    js(text('sprintf(`${job.count} of %{name}`, { name: job.name })')),
  ],
  invalid: [
    unescaped('sprintf(format, { name: «job.job_name» }, false)'),
    unescaped('sprintf(format, { link: `<b>${«job.title»}</b>` }, false)'),
    unescaped('sprintf(s__(`in ${«job.filePath»}`), {})'),
  ],
});
