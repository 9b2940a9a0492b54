import type { Range } from '../../../eslint-plugin/common/text-file.js';

export interface Link {
  /**
   * A `file` is a path that is read from disk, with no URL encoding. A `yaml` link is in front
   * matter, and a `config` link in a site's config.
   */
  syntax: 'markdown' | 'html' | 'yaml' | 'config' | 'file';
  url: string;
  /** The URL as written. In YAML, that includes its quotes. */
  range: Range;
  /** Where the link starts. */
  offset: number;
  /** Whether it may rightly point at nothing: an import with no extension, or a sample. */
  isOptional?: boolean;
}
