import type { TextFile } from '../../../eslint-plugin/common/text-file.js';
import { spell } from '../addresses/spell.js';
import { pageAt } from '../addresses/target.js';
import type { Docs } from '../docs.js';
import { addMonths, type Day } from '../formats/dates.js';
import { renderStub, renderStubWithBody } from '../render.js';

const STUB_MONTHS = { internal: 3, external: 12 };

/** The stub that takes the place of a page that is now at `to`. */
export function stubForPage(docs: Docs, page: TextFile, to: string, today: Day): TextFile {
  const url = spell(docs, page.path, pageAt(to), undefined, 'redirect');
  const link = spell(docs, page.path, pageAt(to));
  return renderStub(page, url, link, addMonths(today, STUB_MONTHS.internal));
}

export function stubForUrl(page: TextFile, url: string, today: Day): TextFile {
  return renderStubWithBody(page, url, addMonths(today, STUB_MONTHS.external));
}
