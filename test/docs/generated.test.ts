import { describe, expect, it } from 'vitest';
import { generatedFiles } from '../../scripts/docs/generated-files.js';
import { fillRegion, table } from '../../scripts/docs/markdown.js';

describe('generated files (mend with `npm run generate`)', async () => {
  it.each(await generatedFiles())('$path is up to date', ({ current, wanted }) => {
    expect(current).toBe(wanted);
  });
});

describe('fillRegion', () => {
  it('replaces stale text and keeps what is around it', () => {
    const page = 'a\n<!-- generated:x -->\nstale\n<!-- /generated:x -->\nb';
    expect(fillRegion(page, 'p.md', 'x', '$& new')).toBe(
      'a\n<!-- generated:x -->\n\n$& new\n\n<!-- /generated:x -->\nb',
    );
  });

  it('names a page that lacks the markers', () => {
    expect(() => fillRegion('text', 'p.md', 'x', 'new')).toThrow('p.md needs the markers');
  });
});

it('keeps a bar inside its table cell', () => {
  expect(table(['h'], [['a|b']])).toBe('| h |\n| --- |\n| a\\|b |');
});
