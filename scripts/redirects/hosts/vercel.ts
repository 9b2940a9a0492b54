import { causeOf } from '../../../eslint-plugin/common/errors.js';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { readJson } from '../../../eslint-plugin/config-evaluator/modules.js';
import {
  Fields,
  itemsOf,
  memberOf,
  stringOf,
  Text,
  type Value,
} from '../../../eslint-plugin/config-evaluator/values.js';
import { loadLibrary } from '../../../eslint-plugin/host/libraries.js';
import { percentDecode } from '../addresses/url.js';
import { fill, type HostRule, type RuleFile } from './rule.js';

export function readVercelJson(file: TextFile): RuleFile {
  const result: RuleFile = { rules: [], faults: [] };
  // A file with no redirects, as most are, needs no parser that knows positions.
  if (!(JSON.parse(file.text) as { redirects?: unknown } | null)?.redirects) return result;
  const data = readJson(file);
  result.publishes = stringOf(memberOf(data, 'outputDirectory'));

  for (const entry of itemsOf(memberOf(data, 'redirects'))) {
    const [first] = entry instanceof Fields ? entry.fields.values() : [];
    try {
      result.rules.push(ruleOf(file, entry));
    } catch (error) {
      result.faults.push({ offset: first?.source?.range[0] ?? 0, message: `${causeOf(error)}.` });
    }
  }
  return result;
}

function ruleOf(file: TextFile, entry: Value): HostRule {
  const [from, to] = [stringOf(memberOf(entry, 'source')), memberOf(entry, 'destination')];
  if (!from || !(to instanceof Text) || to.value === '') {
    throw new Error('The rule needs both "source" and "destination"');
  }
  const status = memberOf(entry, 'statusCode');
  const matchPath = matcher(from);
  return {
    file,
    from,
    to: to.value,
    range: to.parts[0]?.literal?.range ?? [0, 0],
    status:
      typeof status === 'number' ? status : memberOf(entry, 'permanent') === false ? 307 : 308,
    isConditional: ['has', 'missing'].some((key) => memberOf(entry, key) !== undefined),
    isForced: true,
    apply(path) {
      const values = matchPath(path);
      return values && fill(to.value, values);
    },
  };
}

function matcher(source: string): (path: string) => Record<string, string> | undefined {
  const keys: { name: string | number }[] = [];
  let pattern: RegExp;
  try {
    pattern = loadLibrary('path-to-regexp').pathToRegexp(source.normalize(), keys as never, {
      sensitive: true,
    });
  } catch (error) {
    throw new Error(`"${source}" is not a pattern that Vercel reads: ${causeOf(error)}`, {
      cause: error,
    });
  }
  return (path) => {
    const groups = (pattern.exec(path) ?? pattern.exec(percentDecode(path).normalize()))?.slice(1);
    if (!groups) return undefined;
    // A group goes by its name, and by its number as in `$1`.
    const values = keys.flatMap(({ name }, index) =>
      [name, index].map((key) => [key, groups[index] ?? '']),
    );
    return Object.fromEntries(values);
  };
}
