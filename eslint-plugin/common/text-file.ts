/** Start and end offsets in a file, in UTF-16 units, the end excluded. */
export type Range = readonly [start: number, end: number];

export interface TextFile {
  /** Relative to the folder that is being read, with forward slashes. */
  path: string;
  text: string;
  /** How to write it back. UTF-8, if absent. */
  encoding?: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  hasByteOrderMark?: boolean;
}
