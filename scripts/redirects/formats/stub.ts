import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { readDay } from './dates.js';
import { fieldsOf, frontMatterOf, type Field } from './front-matter.js';
import { problemWithTarget, type Fault, type Redirect } from './redirect.js';

export const TARGET_KEY = 'redirect_to';
export const DATE_KEY = 'remove_date';

/** Front matter that a site generator would miss: it starts late, or never ends. */
const STRAY_FRONT_MATTER = /^\s*---[ \t]*[\r\n]+(?:[\w-]+:.*[\r\n]+)*?(?=redirect_to:)/;

type Report = (offset: number, message: string) => void;

/** The redirect that a page stands for, if it is a stub. Adds what is wrong with it to `faults`. */
export function readStub(file: TextFile, faults: Fault[]): Redirect | undefined {
  if (!file.text.includes(TARGET_KEY)) return undefined;
  const report: Report = (offset, message) => faults.push({ file, offset, message });

  const frontMatter = frontMatterOf(file.text);
  if (!frontMatter) {
    const offset = STRAY_FRONT_MATTER.exec(file.text)?.[0].length;
    if (offset) report(offset, 'Front matter must open with "---" on line 1 and close with "---".');
    return undefined;
  }

  const onlyField = (key: string): Field | undefined => {
    const [field, repeat] = fieldsOf(file.text, frontMatter, key);
    if (repeat) report(repeat.entry[0], `${key} is given twice. Keep one.`);
    return field;
  };
  const target = onlyField(TARGET_KEY);
  if (!target) return undefined;
  const date = onlyField(DATE_KEY);
  if (!date) report(target.entry[0], `The stub has no ${DATE_KEY}. Add one, as YYYY-MM-DD.`);

  return {
    kind: 'stub',
    from: file.path,
    file,
    url: readTarget(target, file, report),
    range: target.range,
    expiry: date && readExpiry(date, report),
  };
}

function readTarget({ value, range }: Field, file: TextFile, report: Report): string | undefined {
  const problem =
    value === undefined
      ? 'is not one string. Write one path or URL, in single quotes.'
      : /\s/.test(file.text.charAt(range[0] - 1)) || value === ''
        ? problemWithTarget(value)
        : 'needs a space after its colon.';
  if (!problem) return value;
  report(range[0], `${TARGET_KEY} ${problem}`);
  return undefined;
}

function readExpiry({ value = '', range }: Field, report: Report): Redirect['expiry'] {
  const result = readDay(value);
  if ('day' in result) return { day: result.day, offset: range[0] };
  report(range[0], `${DATE_KEY} ${value && `"${value}" `}${result.problem}`);
  return undefined;
}
