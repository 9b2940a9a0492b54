import { computed, onBeforeUnmount, onMounted, ref, shallowRef, watch, type Ref } from 'vue';
import { createEditor, type Editor } from './editor.js';
import { otherLanguageOf } from './guess-language.js';
import { LinkError, readLink, writeLink } from './link.js';
import { startLinter, type Report } from './linter.js';
import { SAMPLES } from './samples.js';
import { keepSession, restoreSession } from './session.js';
import type { Language, State } from './state.js';

export interface Playground {
  readonly state: Readonly<Ref<State>>;
  readonly report: Readonly<Ref<Report | undefined>>;
  /** Whether the report is about an earlier state, so that its offsets no longer hold. */
  readonly isStale: Readonly<Ref<boolean>>;
  /** What is wrong with the address. */
  readonly linkProblem: Readonly<Ref<string>>;
  /** The language that code with a syntax error seems to be in, if that is another. */
  readonly likelyLanguage: Readonly<Ref<Language | undefined>>;
  readonly editor: Readonly<Ref<Editor | undefined>>;
  change(changes: Partial<State>): void;
  switchTo(language: Language): void;
  /** Writes the state into the address now, and says whether it fitted. */
  save(): Promise<boolean>;
}

const TYPING_PAUSE_MS = 200;
const FIRST_STATE: State = {
  language: 'js',
  preset: 'recommended',
  rules: [],
  inExamples: false,
  ...SAMPLES.js,
};

/** Keeps the editor, the linter and the address in step. */
export function usePlayground(
  parent: Readonly<Ref<HTMLElement | null>>,
  workerUrl: string,
): Playground {
  const state = shallowRef(FIRST_STATE);
  const report = shallowRef<Report>();
  const reported = shallowRef<State>();
  const editor = shallowRef<Editor>();
  const linkProblem = ref('');
  const { drafts, state: restored = FIRST_STATE } = restoreSession();
  const { pathname } = location;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let opened: State | undefined;

  const linter = startLinter(workerUrl, (next, about) => {
    if (about !== state.value) return;
    report.value = next;
    reported.value = about;
    editor.value?.underline(next.findings);
  });

  function change(changes: Partial<State>): void {
    state.value = { ...state.value, ...changes };
  }

  function open(next: State): void {
    state.value = next;
    report.value = undefined;
    editor.value?.open(next.code, next.language);
  }

  function switchTo(language: Language): void {
    const { file, code } = state.value;
    // The report may not have come yet, and then the text alone decides.
    const mayBeMisplaced = isStale.value || report.value?.isUnparsed;
    const isMisplaced = mayBeMisplaced && otherLanguageOf(state.value) === language;
    drafts[state.value.language] = { file, code };
    open({ ...state.value, language, ...drafts[language] });
    // As an edit, so that undoing it brings back what this language had.
    if (isMisplaced) editor.value?.apply({ from: 0, to: state.value.code.length, insert: code });
  }

  // Following an anchor or the page's own link takes the state out of the address.
  const remember = (): void => opened && keepSession({ state: state.value, drafts });

  async function save(): Promise<boolean> {
    const saved = state.value;
    const hash = await writeLink(saved).catch(showProblem);
    // The reader may have typed, or left for another page, in the meantime.
    if (saved !== state.value || location.pathname !== pathname) return false;
    history.replaceState(history.state, '', hash ? `#${hash}` : pathname);
    if (hash) linkProblem.value = '';
    return Boolean(hash);
  }

  async function followAddress(): Promise<void> {
    const hash = location.hash.slice(1);
    const isLink = hash && location.pathname === pathname && !document.getElementById(hash);
    if (isLink) linkProblem.value = '';
    const linked = isLink && (await readLink(hash).catch(showProblem));
    if (opened && !linked) return;
    open(linked || restored);
    opened = state.value;
    linter.lint(opened);
  }

  function showProblem(error: unknown): undefined {
    if (!(error instanceof LinkError)) throw error;
    linkProblem.value = error.message;
  }

  watch(state, (current) => {
    clearTimeout(pause);
    // An address stays as it came, even a damaged one, until the reader changes something.
    if (current === opened) return;
    pause = setTimeout(() => {
      linter.lint(current);
      remember();
      void save();
    }, TYPING_PAUSE_MS);
  });

  onMounted(() => {
    editor.value = createEditor(parent.value as HTMLElement, (code) => change({ code }));
    addEventListener('hashchange', followAddress);
    addEventListener('pagehide', remember);
    void followAddress();
  });

  onBeforeUnmount(() => {
    removeEventListener('hashchange', followAddress);
    removeEventListener('pagehide', remember);
    remember();
    clearTimeout(pause);
    linter.stop();
    editor.value?.destroy();
  });

  const isStale = computed(() => reported.value !== state.value);
  const likelyLanguage = computed(() =>
    report.value?.isUnparsed ? otherLanguageOf(state.value) : undefined,
  );
  return { state, report, isStale, linkProblem, likelyLanguage, editor, change, switchTo, save };
}
