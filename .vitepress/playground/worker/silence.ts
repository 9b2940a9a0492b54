import type { Linter, Rule } from 'eslint';
import { fileContextOf } from '../../../eslint-plugin/rules/file-context.js';
import type { FileContext } from '../../../eslint-plugin/syntax/types.js';
import { widgetsIn } from '../../../eslint-plugin/widgets/index.js';
import type { State } from '../state.js';

/** Lints the code again with a preset, and with one more config. */
type Lint = (preset: State['preset'], more?: Linter.Config) => Linter.LintMessage[];

const MEANT_AS_WIDGET = /widget|statusIcon|fetch(?:Collapsed|Full)Data/i;

/** The known reasons why code has no findings. */
export function reasonsForSilence(state: State, lint: Lint): string[] {
  const { preset, code, language } = state;
  const inHandbook = preset === 'all' || preset === 'handbook' ? [] : lint('handbook');
  const rules = [...new Set(inHandbook.map(({ ruleId }) => ruleId?.replace('guiderail/', '')))];
  const lacksSchema =
    preset === 'essential' &&
    rules.some((rule) => /^(?:mutation-requires|handle-mutation)-errors$/.test(rule ?? ''));
  const isNoWidget =
    language !== 'graphql' &&
    language !== 'ruby' &&
    MEANT_AS_WIDGET.test(code) &&
    !holdsWidget(state, lint);
  return [
    lacksSchema &&
      '`essential` checks a mutation\'s errors only if it knows that the API has them. Name them under "Error fields", or use the guides\' schema.',
    isNoWidget &&
      'No widget was found. An extension object needs a fetch method in `methods`, or several of its other keys. A Vue file needs `<mr-widget>`. With `essential`, the file must also import from GitLab, unless the object is nearly complete.',
    rules.length > 0 &&
      `The \`handbook\` preset reports more here: ${rules.map((rule) => `\`${rule}\``).join(', ')}.`,
  ].filter((reason) => typeof reason === 'string');
}

function holdsWidget({ preset }: State, lint: Lint): boolean {
  let isFound = false;
  const probe: Rule.RuleModule = {
    create(context) {
      isFound = widgetsIn(fileContextOf(context as unknown as FileContext)).length > 0;
      return {};
    },
  };
  lint(preset, {
    plugins: { playground: { rules: { probe } } },
    rules: { 'playground/probe': 'warn' },
  });
  return isFound;
}
