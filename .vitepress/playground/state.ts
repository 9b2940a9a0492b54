export const LANGUAGES = {
  js: { label: 'JavaScript, JSX', extensions: ['.js', '.mjs', '.cjs', '.jsx'] },
  ts: { label: 'TypeScript, TSX', extensions: ['.tsx', '.ts', '.mts', '.cts'] },
  vue: { label: 'Vue', extensions: ['.vue'] },
  graphql: { label: 'GraphQL', extensions: ['.graphql', '.gql', '.graphqls'] },
  ruby: { label: 'Ruby', extensions: ['.rb'] },
} as const;

export const PRESETS = ['essential', 'handbook', 'recommended', 'strict', 'gitlab', 'all'] as const;

export type Language = keyof typeof LANGUAGES;
export type Preset = (typeof PRESETS)[number];

/** Everything that decides what the playground reports. */
export interface State {
  readonly code: string;
  readonly language: Language;
  readonly preset: Preset;
  /** A relative path, for the rules that go by a file's name and for resolving imports. */
  readonly file: string;
  /** Rules to turn on if the preset leaves them off. */
  readonly rules: readonly string[];
  /** Whether the file lies among the guides' examples, with their schema and their files to import. */
  readonly inExamples: boolean;
  /** The `errorFields` setting as it is typed: names, or `[]`. Empty or absent where it is not set. */
  readonly errorFields?: string;
}

/** The path that ESLint is given. The language decides the parser, whatever the name ends in. */
export function pathToLint({ file, language }: Pick<State, 'file' | 'language'>): string {
  const { extensions } = LANGUAGES[language];
  const name = file.trim() || 'example';
  return extensions.some((extension) => name.endsWith(extension)) ? name : name + extensions[0];
}

export function errorFieldsOf({ errorFields = '' }: State): string[] | undefined {
  const names = errorFields.match(/[A-Za-z_]\w*/g);
  return names ?? (errorFields.includes('[') ? [] : undefined);
}

export function languageOf(file: string): Language | undefined {
  const languages = Object.keys(LANGUAGES) as Language[];
  return languages.find((language) => pathToLint({ file, language }) === file);
}
