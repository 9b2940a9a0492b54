import { inject, type InjectionKey } from 'vue';

/** What a widget needs from the page around it. */
export interface Page {
  track(event: string): void;
  reportError(error: unknown): void;
  /** Expands the widget as soon as it can be, as if the reader had clicked. */
  readonly expandOnLoad?: boolean;
}

export const pageKey: InjectionKey<Page> = Symbol('page');

export function usePage(): Page {
  const page = inject(pageKey);
  if (!page) throw new Error('A widget needs a Page: provide one under pageKey.');
  return page;
}
