import { functionsIn, resultsOf, truthOf } from '../../flow/values/model.js';
import { extensionsIn, type Extension } from '../../widgets/extensions.js';
import { braceOf } from '../../widgets/report-locations.js';
import { createRule } from '../create-rule.js';

const ALWAYS_REQUIRED = ['name', 'props', 'i18n.label', 'i18n.loading'];

const lacksMember = (extension: Extension, name: string): boolean =>
  extension.member(name).length === 0;

function mayPollSeveral(extension: Extension): boolean {
  return extension.polls !== false && !lacksMember(extension, 'fetchMultiData');
}

function canExpand(extension: Extension): boolean {
  const tests = extension.member('shouldCollapse');
  const isKnown = functionsIn(tests).length === tests.length;
  return tests.length === 0 || (isKnown && truthOf(resultsOf(tests)) !== false);
}

function missingPaths(extension: Extension): string[] {
  const members = [
    'computed.summary',
    'computed.statusIcon',
    ...(mayPollSeveral(extension) ? [] : ['methods.fetchCollapsedData']),
    ...(canExpand(extension) ? ['methods.fetchFullData'] : []),
  ];
  return [
    ...ALWAYS_REQUIRED.filter(extension.lacks),
    ...members.filter((path) => lacksMember(extension, path.replace(/.*\./, ''))),
  ];
}

export default createRule({
  name: 'extension-required-keys',
  description: 'Require the keys that the framework reads from a widget extension',
  recommended: 'error',
  essential: 'error',
  reads: ['script'],
  type: 'problem',
  presetOptions: { strict: { requireComputed: true } },
  messages: {
    missing: 'This extension has no `{{path}}`, which the widget framework reads. Add it.',
    missingComputed:
      'This extension has no `computed`, so registering it throws. Add one, even if it is empty.',
    notComputed: '`{{name}}` is in `methods`. Move it to `computed`.',
  },
  options: {
    schema: {
      requireComputed: {
        description: 'Require `summary` and `statusIcon` to be in `computed`, not in `methods`.',
        type: 'boolean',
      },
    },
    defaults: { requireComputed: false as boolean },
  },
  check(context, { requireComputed }) {
    for (const extension of extensionsIn(context)) {
      const brace = braceOf(context, extension.node);
      const missing = missingPaths(extension);
      for (const path of missing) {
        const section = extension.entryAt(path.replace(/\..*/, ''));
        context.report({ loc: section?.key.loc ?? brace, messageId: 'missing', data: { path } });
      }

      const misplaced = (requireComputed ? ['summary', 'statusIcon'] : []).flatMap((name) => {
        const entry = extension.lacks(`computed.${name}`) && extension.entryAt(`methods.${name}`);
        return entry ? { name, node: entry.key } : [];
      });
      for (const { name, node } of misplaced) {
        context.report({ node, messageId: 'notComputed', data: { name } });
      }

      const isImplied = misplaced.length > 0 || missing.some((path) => path.startsWith('computed'));
      if (extension.lacks('computed') && !isImplied) {
        context.report({ loc: brace, messageId: 'missingComputed' });
      }
    }
  },
});
