import type { Range, TextFile } from '../../../eslint-plugin/common/text-file.js';

/** A redirect that the host serves, from `_redirects`, `netlify.toml` or `vercel.json`. */
export interface HostRule {
  file: TextFile;
  from: string;
  to: string;
  /** The target as written, without its quotes. */
  range: Range;
  status: number;
  /** Whether it applies only to some visitors or queries. */
  isConditional: boolean;
  /** Whether it applies even to an address that has a file. */
  isForced: boolean;
  /** Where the rule sends a path, if it matches it. */
  apply(path: string): string | undefined;
}

/** What a file of rules holds. */
export interface RuleFile {
  rules: HostRule[];
  faults: { offset: number; message: string }[];
  /** The folder that the host publishes, from the file's own, if the file names one. */
  publishes?: string;
}

/** `:name` in a target, but not the colon of a scheme or a port. */
const PLACEHOLDER = /:([a-z]\w*)[*+]?|\$(\d)/gi;

/** Fills the placeholders of a target. A colon that names none stays. */
export function fill(to: string, values: Readonly<Record<string, string | undefined>>): string {
  return to.replace(PLACEHOLDER, (written, name?: string, group?: string) => {
    const key = name ?? String(Number(group) - 1);
    return Object.hasOwn(values, key) ? (values[key] ?? '') : written;
  });
}

/** Whether the target takes a part of the address, and so differs from one visit to the next. */
export function hasPlaceholder({ to }: HostRule): boolean {
  return placeholderIn(to) >= 0;
}

export function placeholderIn(to: string): number {
  return to.replace(/#.*/s, '').search(PLACEHOLDER);
}
