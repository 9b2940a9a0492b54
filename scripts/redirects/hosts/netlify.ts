/* Netlify's two formats. Cloudflare Pages and GitLab Pages read `_redirects` too. */
import { posix } from 'node:path';
import type { AST } from 'toml-eslint-parser';
import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { loadLibrary } from '../../../eslint-plugin/host/libraries.js';
import { percentDecode } from '../addresses/url.js';
import { fill, type HostRule, type RuleFile } from './rule.js';

const DEFAULT_STATUS = 301;
const URL_FIELD = /^(?:\/|https?:\/\/)/i;

export function readRedirectsFile(file: TextFile): RuleFile {
  const result: RuleFile = { rules: [], faults: [] };
  for (const { 0: line, index } of file.text.matchAll(/[^\r\n]+/g)) {
    const fields = [...line.matchAll(/\S+/g)];
    const comment = fields.findIndex(([field]) => field.startsWith('#'));
    const [from, ...rest] = comment < 0 ? fields : fields.slice(0, comment);
    if (!from) continue;

    // Query parameters come before the target, and conditions after the status.
    const position = rest.findIndex(([field]) => URL_FIELD.test(field) || !field.includes('='));
    const to = rest[position];
    const [status = `${DEFAULT_STATUS}`, ...conditions] = rest
      .slice(position + 1)
      .map(([text]) => text);
    const hasStatus = /^\d{3}!?$/.test(status);
    if (!to || /^\d{3}!?$/.test(to[0]) || !(hasStatus || status.includes('='))) {
      const message =
        'The host skips this line. Write a rule as "/old /new 301", with %20 for a space.';
      result.faults.push({ offset: index + from.index, message });
      continue;
    }
    result.rules.push({
      file,
      from: from[0],
      to: to[0],
      range: [index + to.index, index + to.index + to[0].length],
      status: hasStatus ? parseInt(status, 10) : DEFAULT_STATUS,
      isConditional: position > 0 || conditions.length > 0 || !hasStatus,
      isForced: status.endsWith('!'),
      apply: matcher(from[0], to[0]),
    });
  }
  return result;
}

export function readNetlifyToml(file: TextFile): RuleFile {
  const result: RuleFile = { rules: [], faults: [] };
  if (!file.text.includes('redirects')) return result;
  const { body } = loadLibrary('toml-eslint-parser').parseTOML(file.text).body[0];
  const tables = body.filter((node) => node.type === 'TOMLTable');
  const build = tables.find(({ resolvedKey }) => resolvedKey.join() === 'build')?.body ?? [];
  const [base, publish] = ['base', 'publish'].map((key) => stringAt(build, key)?.value);
  if (base ?? publish) result.publishes = posix.join('.', base ?? '', publish ?? '');

  const inline = valueAt(
    body.filter((node) => node.type === 'TOMLKeyValue'),
    'redirects',
  );
  const own = tables.filter(({ resolvedKey }) => resolvedKey[0] === 'redirects');
  const narrowed = new Set(
    own.map(
      ({ resolvedKey: [, index, key] }) => (key === 'query' || key === 'conditions') && index,
    ),
  );
  const entries = [
    ...(inline?.type === 'TOMLArray' ? inline.elements : []).filter(
      (node) => node.type === 'TOMLInlineTable',
    ),
    ...own.filter(({ resolvedKey }) => resolvedKey.length <= 2),
  ];

  for (const [index, { body: pairs, range }] of entries.entries()) {
    const [from, to] = [stringAt(pairs, 'from'), stringAt(pairs, 'to')];
    if (!from?.value || !to?.value) {
      result.faults.push({ offset: range[0], message: 'The rule needs both "from" and "to".' });
      continue;
    }
    const [status, force] = [valueAt(pairs, 'status'), valueAt(pairs, 'force')];
    const quotes = to.multiline ? 3 : 1;
    result.rules.push({
      file,
      from: from.value,
      to: to.value,
      range: [to.range[0] + quotes, to.range[1] - quotes],
      status: (status?.type === 'TOMLValue' && Number(status.value)) || DEFAULT_STATUS,
      isConditional:
        narrowed.has(index) || ['query', 'conditions'].some((key) => valueAt(pairs, key)),
      isForced: force?.type === 'TOMLValue' && force.value === true,
      apply: matcher(from.value, to.value),
    });
  }
  return result;
}

function valueAt(
  pairs: readonly AST.TOMLKeyValue[],
  name: string,
): AST.TOMLContentNode | undefined {
  const isNamed = (key?: AST.TOMLBare | AST.TOMLQuoted): boolean =>
    (key?.type === 'TOMLBare' ? key.name : key?.value) === name;
  return pairs.find(({ key }) => isNamed(key.keys[0]))?.value;
}

function stringAt(
  pairs: readonly AST.TOMLKeyValue[],
  name: string,
): AST.TOMLStringValue | undefined {
  const value = valueAt(pairs, name);
  return value?.type === 'TOMLValue' && value.kind === 'string' ? value : undefined;
}

function readName(segment: string): string {
  return percentDecode(segment).normalize();
}

/** A closing slash never counts, `:name` is one segment, and `*` is the rest of the path. */
function matcher(from: string, to: string): HostRule['apply'] {
  // A rule for a domain says nothing about the paths of this site.
  if (/^https?:/i.test(from)) return () => undefined;
  const [head = '', tail] = from.replace(/^\/?/, '/').split('*');
  const wanted = (tail === undefined ? head.replace(/\/$/, '') : head).split('/').map(readName);
  const start = tail === undefined ? undefined : wanted.pop();
  return (path) => {
    const names = path.replace(/\/$/, '').split('/');
    const values: Record<string, string> = {};
    for (const [index, name] of wanted.entries()) {
      const actual = names[index];
      if (name.startsWith(':') && actual) values[name.slice(1)] = actual;
      else if (actual === undefined || name !== readName(actual)) return undefined;
    }
    const rest = path.split('/').slice(wanted.length).join('/');
    if (start === undefined || tail === undefined)
      return rest === '' ? fill(to, values) : undefined;
    if (!rest.startsWith(start) || !rest.slice(start.length).endsWith(tail)) return undefined;
    return fill(to, { ...values, splat: rest.slice(start.length, rest.length - tail.length) });
  };
}
