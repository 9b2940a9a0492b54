export const REPORT_URL = 'https://gitlab.example.com/acme/storefront/-/translations';

const phrases = [
  { key: 'cart.empty', text: 'Your cart is empty', status: 'MISSING', translator: null },
  { key: 'cart.greeting', text: 'Hello, <b>%{name}</b>', status: 'MISSING', translator: null },
  { key: 'checkout.pay', text: 'Pay now', status: 'DRAFT', translator: 'translator-1' },
].map((phrase, index) => ({ id: index + 1, ...phrase, url: `${REPORT_URL}/${phrase.key}` }));

const problems = [
  { id: 1, key: 'cart.total', severity: 'high', message: 'The German text lacks the amount' },
  { id: 2, key: 'checkout.back', severity: 'low', message: 'The French text is twice as long' },
];

export interface Endpoint {
  readonly data: unknown;
  /** How many times it answers "not yet" when a report is still being computed. */
  readonly waits?: number;
}

/** The endpoints that the guides' examples call, by method and path below `translationsPath`. */
export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map<string, Endpoint>([
  ['GET /summary', { data: { missing: 2, draft: 1, approved: 37 } }],
  ['GET /phrases', { data: phrases }],
  ['GET /checks', { data: { problems }, waits: 2 }],
  ['GET /coverage/de', { data: { locale: 'de', before: 100, after: 95 }, waits: 2 }],
  ['GET /coverage/fr', { data: { locale: 'fr', before: 88, after: 93 }, waits: 1 }],
  ...phrases.map(({ id }): [string, Endpoint] => [`POST /phrases/${id}/reminders`, { data: {} }]),
]);
