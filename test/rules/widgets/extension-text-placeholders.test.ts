import rule from '../../../eslint-plugin/rules/widgets/extension-text-placeholders.js';
import { js, testRule, ts, vue } from '../../support/rule-tester.js';
import { component, extension } from './support.js';

const summary = (body, before = '') => extension({ before, computed: `summary() { ${body} }` });
const text = (expression) => summary(`return ${expression};`);

testRule(rule, {
  valid: [
    ...[
      "'%{strong_start}a%{strong_end} %{strong_start}b%{strong_end}'",
      "'%{small_start}%{danger_start}a%{danger_end}%{small_end}'",
      '`%{success_start}${count}%{success_end}`',
      "'%{same_start}' + count + ' left%{same_end}'",
      "['%{critical_start}Only', count, 'left%{critical_end}'].join(' ')",
      "`${bold ? '%{strong_start}' : ''}a${bold ? '%{strong_end}' : ''}`",
      '`%{${style}_start}a%{strong_end}`',
      "sprintf('%{count} of %{linkStart}all%{linkEnd}', values)",
      "sprintf(__('%{link_start}a%{link_end}'), { link_start: '<a>', link_end: '</a>' })",
      "sprintf(__('%{period_start} to %{period_end}'), period)",
      "sprintf('%{open}a%{strong_end}', { open: '%{strong_start}' })",
      "'%{link_start}a%{link_end}'.replace('%{link_start}', '<a>')",
      "__('Since %{period_start}')",
      'message.replace(/%{strong_start}/, "")',
    ].map((expression) => js(text(expression))),
    js(summary("let t = '%{strong_start}a'; t += 'b%{strong_end}'; return t;")),
    js(summary('return `${OPEN}a%{strong_end}`;', "const OPEN = '%{strong_start}';")),
    js(
      extension({
        top: "i18n: { a: __('%{link_start}a%{link_end}') }",
        computed: 'summary() { return sprintf(this.$options.i18n.a, links); }',
      }),
    ),
    js(extension({ before: "export const other = { a: '%{strong_start}a' };" })),
    js("export default { i18n: { a: '%{strong_start}a' } };"),
    vue(component('', "i18n: { a: '%{strong_start}a%{strong_end}' }")),
  ],
  invalid: [
    js(text("a ? '«%{small_start}»a' : 'b«%{small_end}»'"), { errors: ['unclosed', 'unopened'] }),
    js(text("'«%{strong_start}»a'"), { errors: ['unclosed'] }),
    js(text("s__('é😀|a«%{strong_end}»')"), { errors: ['unopened'] }),
    js(text('`«%{danger_start}»${count}\r\n«%{success_end}»`'), {
      errors: ['unclosed', 'unopened'],
    }),
    js(text("'«%{strong_end}»' + count + '«%{strong_start}»'"), {
      errors: ['unopened', 'unclosed'],
    }),
    js(text("{ subject: '«%{small_start}»a', meta: 'b«%{small_end}»' }"), {
      errors: ['unclosed', 'unopened'],
    }),
    js(text("'%{small_start}%{strong_start}a«%{small_end}»%{strong_end}'"), {
      errors: ['crossed'],
    }),
    js(text("sprintf('«%{bold_start}»%{n}%{bold_end}', { n })"), { errors: ['unknown'] }),
    js(text("'«%{sucess_start}»a%{sucess_end}'"), {
      errors: [
        {
          messageId: 'unknown',
          suggestions: [
            { messageId: 'replace', output: text("'%{success_start}a%{success_end}'") },
          ],
        },
      ],
    }),
    ts(summary('return TEXT;', "const TEXT = '«%{strong_start}»a' as const;"), {
      errors: ['unclosed'],
    }),
    vue(component(':summary="{ title: \'«%{strong_start}»a\' }"'), { errors: ['unclosed'] }),
    vue(component('', "i18n: { a: 'a«%{strong_end}»' }"), { errors: ['unopened'] }),
  ],
});
