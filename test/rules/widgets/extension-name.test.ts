import rule from '../../../eslint-plugin/rules/widgets/extension-name.js';
import { js, testRule, vue } from '../../support/rule-tester.js';
import { component, extension, setup } from './support.js';

const named = (name) => extension({ top: `name: ${name}` });
const renamed = (language, write, from, to) =>
  language(write(`«${from}»`), {
    errors: [
      { messageId: 'invalid', suggestions: to ? [{ messageId: 'rename', output: write(to) }] : [] },
    ],
  });

testRule(rule, {
  valid: [
    ...["'WidgetPhrases'", "'WidgetA11y'", "'WidgetReportsCE'", '`WidgetPhrases`'].map((name) =>
      js(named(name)),
    ),
    ...['NAME', '`Widget${kind}`', "'Widget' + kind", 'nameFor(kind)', 'names.phrases'].map(
      (name) => js(named(name)),
    ),
    js("export default { name: 'Phrases', methods: {} };"),
    vue(component('widget-name="WidgetPhrases"', "name: 'Phrases'")),
    vue(component(':widget-name="$options.name"', "name: 'WidgetPhrases'")),
    vue(component(':widget-name="name"', "name: 'Phrases', props: ['name']")),
    vue(component('v-bind="$attrs" :is-collapsible="false"', "name: 'Phrases'")),
    vue(component(':mr="mr"', "name: 'MergeRequestPage'")),
    vue('<template><other-widget widget-name="phrases" /><!-- mr-widget --></template>'),
  ],
  invalid: [
    renamed(js, named, "'Phrases'", "'WidgetPhrases'"),
    renamed(js, named, '"widget-missing_phrases"', '"WidgetMissingPhrases"'),
    renamed(js, named, '`phrasesWidget`', '`WidgetPhrases`'),
    renamed(js, named, "'WIDGET_PHRASES'", "'WidgetPhrases'"),
    renamed(js, named, "'Widget'"),
    renamed(js, named, "''"),
    renamed(
      js,
      (name) => extension({ before: `const NAME = ${name};`, top: 'name: NAME' }),
      "'Widgetphrases'",
      "'WidgetPhrases'",
    ),
    renamed(vue, (name) => component(`widget-name=${name}`), '"Phrases"', '"WidgetPhrases"'),
    renamed(
      vue,
      (name) => component(':widget-name="$options.name"', `name: ${name}`),
      "'Phrases'",
      "'WidgetPhrases'",
    ),
    renamed(
      vue,
      (name) => component(':is-collapsible="false"', `name: ${name}`),
      "'Phrases'",
      "'WidgetPhrases'",
    ),
    renamed(
      vue,
      (name) => setup(':widgetName="NAME"', `const NAME = ${name};`),
      "'Phrases'",
      "'WidgetPhrases'",
    ),
    renamed(
      vue,
      (name) => setup(':widget-name="$options.name"', `defineOptions({ name: ${name} });`),
      "'Phrases'",
      "'WidgetPhrases'",
    ),
  ],
});
