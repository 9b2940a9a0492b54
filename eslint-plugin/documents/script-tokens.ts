import jsTokens from 'js-tokens';
import type { Range } from '../syntax/types.js';
import { findDocumentNodes } from './document-nodes.js';
import { isMarkerComment, isTagName, opensWithMarker } from './markers.js';
import { TopLevelStatements } from './script-statements.js';

export interface ScannedTemplate {
  readonly parts: Range[];
  /** The source of each `${}` and listed fragment, without white space. */
  readonly interpolations: string[];
  /** Whether its one part is a typed document node, not GraphQL text. */
  readonly isNode?: boolean;
}

export interface ScriptTokens {
  /**
   * The script, its tokens set apart by one space. Comments are
   * gone, each GraphQL expression is `§<index>`, and each string is `"<index>`.
   */
  readonly outline: string;
  readonly words: readonly string[];
  readonly strings: readonly string[];
  readonly templates: readonly ScannedTemplate[];
  readonly statements: TopLevelStatements;
}

interface OpenTemplate extends ScannedTemplate {
  readonly isGraphQL: boolean;
  /** Where the current `${}` starts in the list of words. */
  readonly firstWord: number;
}

/**
 * Reads a script that is not being linted. Tokens serve where a parser would not: they are the same
 * in JavaScript and TypeScript, and need none of the user's parser settings.
 */
export function tokenizeScript(script: string): ScriptTokens {
  const words: string[] = [];
  const strings: string[] = [];
  const templates: ScannedTemplate[] = [];
  const open: OpenTemplate[] = [];
  let call: { template: ScannedTemplate; firstWord: number; depth: number } | undefined;
  const statements = new TopLevelStatements(script);
  let isMarked = false;
  let end = 0;

  const nodeEnds = new Map(findDocumentNodes(script));
  // What GraphQL Code Generator writes with `documentMode: 'string'`.
  const renamedTags = new Set(['TypedDocumentString']);
  const followsTag = (): boolean => {
    const name = words[calleeIndexIn(words)] ?? '';
    return isTagName(name) || renamedTags.has(name);
  };
  const addTemplate = (template: ScannedTemplate): void => {
    let depth = 0;
    while (depth < 2 && (followsTag() || (words.at(-1) === '(' && words.at(-2) === 'parse'))) {
      depth += Number(words.at(-1) === '(');
      words.length = calleeIndexIn(words);
    }
    if (words.at(-1) === 'new') words.pop();
    if (words.at(-1) === '.') words.splice(-2);
    words.push(`§${templates.push(template) - 1}`);
    if (depth > 0) call = { template, firstWord: words.length, depth };
  };
  // The rest of a call such as `graphql(text, [A, B])` leaves the outline, and names what it includes.
  const addWord = (word: string): void => {
    words.push(word);
    if (!call) return;
    call.depth += Number(word === '(') - Number(word === ')');
    if (call.depth > 0) return;
    const list = /^,\[([^\]]*)\]/.exec(words.splice(call.firstWord).join(''))?.[1];
    for (const name of list?.split(',') ?? []) call.template.interpolations.push(name);
    call = undefined;
  };

  for (const { type, value } of jsTokens(blankOut(script, nodeEnds))) {
    const start = end;
    end += value.length;
    if (type.endsWith('Comment')) isMarked = isMarkerComment(value);
    if (type.endsWith('Comment') || type === 'WhiteSpace' || type === 'LineTerminatorSequence')
      continue;
    statements.note(value, start);

    if (type === 'NoSubstitutionTemplate' || type === 'TemplateHead') {
      const isGraphQL = isMarked || followsTag() || opensWithMarker(value.slice(1));
      open.push({ isGraphQL, firstWord: words.length, parts: [], interpolations: [] });
    }
    isMarked = false;

    const template = open.at(-1);
    if (template && type.includes('Template')) {
      if (template.parts.length > 0) {
        template.interpolations.push(words.splice(template.firstWord).join(''));
      }
      const continues = type === 'TemplateHead' || type === 'TemplateMiddle';
      template.parts.push([start + 1, end - (continues ? 2 : 1)]);
      if (continues) continue;
      open.pop();
      if (template.isGraphQL) addTemplate(template);
      else words.push('`');
    } else if (nodeEnds.has(start)) {
      const parts: Range[] = [[start, nodeEnds.get(start) ?? end]];
      addTemplate({ parts, interpolations: [], isNode: true });
    } else if (type !== 'StringLiteral') {
      if (words.at(-1) === 'as' && isTagName(words.at(-2) ?? '')) renamedTags.add(value);
      addWord(type === 'RegularExpressionLiteral' ? '/' : value);
    } else if (words.at(-1) === '(' && followsTag()) {
      addTemplate({ parts: [[start + 1, end - 1]], interpolations: [] });
    } else {
      const importsTag = value.slice(1, -1) === 'graphql-tag' && words.at(-3) === 'import';
      if (importsTag) renamedTags.add(words.at(-2) ?? '');
      words.push(`"${strings.push(value.slice(1, -1)) - 1}`);
    }
  }
  return { outline: ` ${words.join(' ')} `, words, strings, templates, statements };
}

// Typed document nodes make up most of a generated file. As one token each, they cost little.
function blankOut(script: string, ends: ReadonlyMap<number, number>): string {
  let blanked = '';
  for (const [start, end] of ends) {
    blanked += script.slice(blanked.length, start) + '0'.padEnd(end - start);
  }
  return blanked + script.slice(blanked.length);
}

const MAX_TYPE_ARGUMENT_WORDS = 100;

/** Where the name stands in words that end as `name`, `name(`, `name<Type>` or `name<Type>(`. */
function calleeIndexIn(words: readonly string[]): number {
  const last = words.length - (words.at(-1) === '(' ? 2 : 1);
  let depth = 0;
  for (let index = last; index >= 0 && last - index < MAX_TYPE_ARGUMENT_WORDS; index--) {
    const word = words[index] ?? '';
    if (/^>+$/.test(word)) depth += word.length;
    else if (depth === 0) return index;
    else if (word === '<') depth--;
  }
  return last;
}

/** A file's text, or the script blocks of a Vue component. */
export function scriptIn(path: string, text: string): string {
  if (!path.endsWith('.vue')) return text;
  const blocks = text.matchAll(/<script\b[^>]*>([^]*?)(?:<\/script>|$)/g);
  return Array.from(blocks, ([, script]) => script).join('\n');
}
