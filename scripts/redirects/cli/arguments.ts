import { parseArgs } from 'node:util';
import { causeOf, Refusal } from '../errors.js';
import { readDay, today, type Day } from '../formats/dates.js';
import type { Flavor } from '../markdown/blocks.js';

const OPTIONS = {
  links: { type: 'boolean' },
  since: { type: 'string' },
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
  check: { operands: [], options: ['links', 'since', 'fix', 'format', 'max-warnings'] },
  move: { operands: ['<old>', '<new>'], options: ['dry-run'] },
  prune: { operands: [], options: ['dry-run'] },
};
const SHARED_OPTIONS = ['today', 'slugs'];

export interface Request {
  command: keyof typeof COMMANDS;
  operands: string[];
  folder: string | undefined;
  today: Day;
  flavor: Flavor | undefined;
  links: boolean;
  since: string | undefined;
  fix: boolean;
  format: 'text' | 'json';
  maxWarnings: number;
  dryRun: boolean;
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = split(args);
  if (values.help) return 'help';
  if (values.version) return 'version';

  const [name = '', ...rest] = positionals;
  const command = oneOf('The command', name, ['check', 'move', 'prune']);
  const { operands, options } = COMMANDS[command];
  if (rest.length < operands.length || rest.length > operands.length + 1) {
    throw misuse(`Usage: guiderail-redirects ${[command, ...operands, '[dir]'].join(' ')}.`);
  }
  const stray = Object.keys(values).find((key) => ![...options, ...SHARED_OPTIONS].includes(key));
  if (stray) throw misuse(`--${stray} is not an option of ${command}.`);

  return {
    command,
    operands: rest.slice(0, operands.length),
    folder: rest[operands.length],
    today: values.today === undefined ? today() : dayOf(values.today),
    flavor:
      values.slugs === undefined
        ? undefined
        : oneOf('--slugs', values.slugs, ['github', 'vitepress']),
    links: values.links ?? false,
    since: values.since,
    fix: values.fix ?? false,
    format: oneOf('--format', values.format ?? 'text', ['text', 'json']),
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
  choices: Choice[],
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
