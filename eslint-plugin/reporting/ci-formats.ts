/* The formats in which GitHub and GitLab show findings beside the lines of a change. */
import { createHash } from 'node:crypto';
import { printable } from './escape-controls.js';
import type { Finding } from './findings.js';

/** A workflow command of GitHub Actions. */
export function asAnnotation({ file, line, column, code, severity, message }: Finding): string {
  const escape = (text: string): string => printable(text).replaceAll('%', '%25');
  const path = escape(file).replaceAll(':', '%3A').replaceAll(',', '%2C');
  return `::${severity} file=${path},line=${line},col=${column},title=${code}::${escape(message)}`;
}

/** A Code Quality report. A fingerprint leaves out the line, so that edits above do not renew it. */
export function asCodeQuality(findings: readonly Finding[]): object[] {
  const counts = new Map<string, number>();
  return findings.map(({ file, line, code, severity, message }) => {
    // The first sentence says what is wrong. The advice after it changes with other pages.
    const identity = [file, code, message.split('. ')[0]].join('\0');
    counts.set(identity, (counts.get(identity) ?? 0) + 1);
    return {
      description: message,
      check_name: code,
      fingerprint: createHash('sha256')
        .update(`${identity}\0${counts.get(identity)}`)
        .digest('hex'),
      severity: severity === 'error' ? 'major' : 'minor',
      location: { path: file, lines: { begin: line } },
    };
  });
}
