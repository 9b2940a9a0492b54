import { parseArgs } from 'node:util';
import { causeOf, Refusal } from '../../../eslint-plugin/common/errors.js';
import { readDay, today, type Day } from '../formats/dates.js';
import type { Flavor } from '../markdown/dialect.js';

const OPTIONS = {
  links: { type: 'boolean' },
  since: { type: 'string' },
  'new-only': { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  also: { type: 'string', multiple: true },
  fix: { type: 'boolean' },
  format: { type: 'string' },
  'max-warnings': { type: 'string' },
  'dry-run': { type: 'boolean' },
  today: { type: 'string' },
  slugs: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const COMMANDS = {
  check: {
    usage: 'check [dir]',
    operands: { least: 0, most: 1 },
    options: ['links', 'since', 'new-only', 'ignore', 'fix', 'format', 'max-warnings'],
  },
  move: {
    usage: 'move <old>... <new> [dir]',
    operands: { least: 2, most: Infinity },
    options: ['dry-run'],
  },
  prune: { usage: 'prune [dir]', operands: { least: 0, most: 1 }, options: ['dry-run'] },
};
const SHARED_OPTIONS = ['also', 'today', 'slugs'];
const FORMATS = ['text', 'json', 'github', 'gitlab'] as const;

export type Format = (typeof FORMATS)[number];

export interface Request {
  command: keyof typeof COMMANDS;
  /** With the docs folder last, if it is named. */
  operands: string[];
  also: string[];
  today: Day;
  flavor: Flavor | undefined;
  links: boolean;
  since: string | undefined;
  newOnly: boolean;
  ignore: string[];
  fix: boolean;
  format: Format;
  maxWarnings: number;
  dryRun: boolean;
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = split(args);
  if (values.help) return 'help';
  if (values.version) return 'version';

  const [name = '', ...rest] = positionals;
  const command = oneOf('The command', name, ['check', 'move', 'prune']);
  const { usage, operands, options } = COMMANDS[command];
  if (rest.length < operands.least || rest.length > operands.most) {
    throw misuse(`Usage: guiderail-redirects ${usage}.`);
  }
  const stray = Object.keys(values).find((key) => ![...options, ...SHARED_OPTIONS].includes(key));
  if (stray) throw misuse(`--${stray} is not an option of ${command}.`);
  if (values['new-only'] && values.since === undefined) {
    throw misuse('--new-only needs --since, to name the git ref to compare with.');
  }

  return {
    command,
    operands: rest,
    also: values.also ?? [],
    today: values.today === undefined ? today() : dayOf(values.today),
    flavor:
      values.slugs === undefined
        ? undefined
        : oneOf('--slugs', values.slugs, ['github', 'vitepress']),
    links: values.links ?? false,
    since: values.since,
    newOnly: values['new-only'] ?? false,
    ignore: values.ignore ?? [],
    fix: values.fix ?? false,
    format: oneOf('--format', values.format ?? 'text', FORMATS),
    maxWarnings: limitOf(values['max-warnings']),
    dryRun: values['dry-run'] ?? false,
  };
}

type Config = { args: string[]; options: typeof OPTIONS; allowPositionals: true };

function split(args: string[]): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${causeOf(error).split(/\.(?:\s|$)/)[0]}.`);
  }
}

function oneOf<const Choice extends string>(
  name: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice) return choice;
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);
  throw misuse(`${name} must be ${list}${value && `, not "${value}"`}.`);
}

function dayOf(text: string): Day {
  const result = readDay(text);
  if ('day' in result) return result.day;
  throw misuse(`--today "${text}" ${result.problem}`);
}

function limitOf(text: string | undefined): number {
  if (text === undefined) return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw misuse(`--max-warnings must be a whole number, not "${text}".`);
}

function misuse(message: string): Refusal {
  return new Refusal(`${message} See guiderail-redirects --help.`);
}
