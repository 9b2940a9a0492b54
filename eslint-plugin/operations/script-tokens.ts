import jsTokens from 'js-tokens';
import type { Range } from '../syntax/types.js';
import { isMarkerComment, isTagName, opensWithMarker } from './markers.js';

export interface ScannedTemplate {
  readonly parts: Range[];
  /** The source of each `${}`, without white space: a name, if it is to be followed. */
  readonly interpolations: string[];
}

export interface ScriptTokens {
  /**
   * The script, its tokens set apart by one space. Comments are
   * gone, each GraphQL expression is `§<index>`, and each string is `"<index>`.
   */
  readonly outline: string;
  readonly strings: readonly string[];
  readonly templates: readonly ScannedTemplate[];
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
  let isMarked = false;
  let end = 0;

  const followsTag = (): boolean => isTagName(words.at(words.at(-1) === '(' ? -2 : -1) ?? '');
  const addTemplate = (template: ScannedTemplate): void => {
    if (followsTag()) words.length -= words.at(-1) === '(' ? 2 : 1;
    if (words.at(-1) === '.') words.length -= 2;
    words.push(`§${templates.push(template) - 1}`);
  };

  for (const { type, value } of jsTokens(script)) {
    const start = end;
    end += value.length;
    if (type.endsWith('Comment')) isMarked = isMarkerComment(value);
    if (type.endsWith('Comment') || type === 'WhiteSpace' || type === 'LineTerminatorSequence')
      continue;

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
    } else if (type !== 'StringLiteral') {
      words.push(type === 'RegularExpressionLiteral' ? '/' : value);
    } else if (words.at(-1) === '(' && followsTag()) {
      addTemplate({ parts: [[start + 1, end - 1]], interpolations: [] });
    } else {
      words.push(`"${strings.push(value.slice(1, -1)) - 1}`);
    }
  }
  return { outline: ` ${words.join(' ')} `, strings, templates };
}
