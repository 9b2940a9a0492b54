import rule from '../../../eslint-plugin/rules/widgets/extension-buttons-before-data.js';
import { js, testRule } from '../../support/rule-tester.js';
import { extension } from './support.js';

const buttons = (body, parameter = '') =>
  extension({ computed: `tertiaryButtons(${parameter}) { ${body} }` });

testRule(rule, {
  valid: [
    js(buttons('return [{ href: this.collapsedData.url }];')),
    js(buttons('return [{ href: this.collapsedData.links?.report }];')),
    js(
      buttons(
        'if (!this.collapsedData.links) return []; return [this.collapsedData.links.report];',
      ),
    ),
    js(buttons('return this.collapsedData.links && [this.collapsedData.links.report];')),
    js(buttons('return [{ onClick: () => open(this.collapsedData.links.report) }];')),
    js(buttons('return [{ href: this.mr.links.report }];')),
    js(buttons('return [{ href }];', '{ href } = {}')),
    js(extension({ computed: 'summary() { return this.collapsedData.problems.length; }' })),
  ],
  invalid: [
    js(buttons('return «this.collapsedData.problems.length» ? [more] : [];'), {
      errors: ['nested'],
    }),
    js(buttons('const { links } = this.collapsedData; return [«links.report»];'), {
      errors: ['nested'],
    }),
    js(buttons('return [{ href }];', '«{ href }»'), { errors: ['argument'] }),
    js(buttons('return [{ href: «data.url» }];', 'data'), { errors: ['argument'] }),
  ],
});
