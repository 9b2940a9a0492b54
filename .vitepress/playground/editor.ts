import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redo,
  undo,
} from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { vue } from '@codemirror/lang-vue';
import {
  bracketMatching,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import { ruby } from '@codemirror/legacy-modes/mode/ruby';
import { nextDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Edit, Finding } from './findings.js';
import { messageParts } from './message.js';
import type { Language } from './state.js';

export interface Editor {
  /** Starts a new document, with an empty undo history. */
  open(code: string, language: Language): void;
  apply(edit: Edit): void;
  undo(): void;
  redo(): void;
  underline(findings: readonly Finding[]): void;
  select(finding: Finding): void;
  destroy(): void;
}

// The ready-made GraphQL mode brings a language server with it, and only colors are needed.
const graphql = simpleMode({
  start: [
    { regex: /#.*/, token: 'comment' },
    { regex: /"""/, token: 'string', next: 'blockString' },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: 'string' },
    { regex: /[$@]\w+|-?\d[\d.]*/, token: 'atom' },
    {
      regex:
        /(?:query|mutation|subscription|fragment|on|type|input|enum|interface|union|scalar|extend|implements)\b(?! *:)/,
      token: 'keyword',
    },
    { regex: /[A-Z]\w*/, token: 'typeName' },
    { regex: /\w+/, token: null },
  ],
  blockString: [
    { regex: /.*?"""/, token: 'string', next: 'start' },
    { regex: /.+/, token: 'string' },
  ],
});

const MODES: Record<Language, () => Extension> = {
  js: () => javascript({ jsx: true }),
  ts: () => javascript({ jsx: true, typescript: true }),
  vue,
  graphql: () => StreamLanguage.define(graphql),
  ruby: () => StreamLanguage.define(ruby),
};

function tooltipOf(message: string): Node {
  const tooltip = document.createElement('span');
  for (const { text, isCode } of messageParts(message)) {
    tooltip.append(
      isCode ? Object.assign(document.createElement('code'), { textContent: text }) : text,
    );
  }
  return tooltip;
}

export function createEditor(parent: HTMLElement, onChange: (code: string) => void): Editor {
  const view = new EditorView({ parent });
  const extensions = [
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(classHighlighter),
    // Tab is left unbound, so that it leaves the editor.
    keymap.of([...defaultKeymap, ...historyKeymap, { key: 'F8', run: nextDiagnostic }]),
    EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  return {
    open(code, language) {
      view.setState(EditorState.create({ doc: code, extensions: [extensions, MODES[language]()] }));
      // The editor has made every line end a line feed, and offsets must count its text.
      onChange(view.state.doc.toString());
    },
    apply: (changes) => view.dispatch({ changes, annotations: isolateHistory.of('full') }),
    undo: () => void undo(view),
    redo: () => void redo(view),
    underline(findings) {
      const diagnostics = findings.map(({ from, to, severity, message, rule }) => ({
        from,
        to,
        severity,
        message,
        renderMessage: () => tooltipOf(message),
        source: rule,
      }));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    select({ from, to }) {
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
