import type { HttpResponse, Store } from './host/types.js';
import { ENDPOINTS, REPORT_URL } from './sample-data.js';

export const LATENCY = 300;
export const POLL_INTERVAL = 1200;

export interface Conditions {
  /** No request is ever answered. */
  readonly silent?: boolean;
  /** Reports are still being computed, so their endpoints ask to be polled. */
  readonly computing?: boolean;
  /** Requests fail with status 500 once this many have been made. */
  readonly failAfter?: number;
}

export interface Exchange {
  readonly method: string;
  readonly path: string;
  readonly response: HttpResponse;
}

type Handler = (method: string, path: string) => Promise<HttpResponse>;

// Examples share one HTTP client, so the start of the address tells which preview is asking.
const handlers = new Map<string, Handler>();
let serversStarted = 0;

/** Answers the examples' requests inside the page. `store` holds the props that lead to it. */
export function startServer(
  { silent = false, computing = false, failAfter = Infinity }: Conditions,
  onExchange: (exchange: Exchange) => void,
): { store: Store; stop(): void } {
  const root = `/translations-${(serversStarted += 1)}`;
  const asked: string[] = [];

  function answer(route: string): HttpResponse & { status: number } {
    const endpoint = ENDPOINTS.get(route);
    const earlier = asked.filter((other) => other === route).length;
    asked.push(route);
    if (asked.length > failAfter) return { status: 500, headers: {}, data: '' };
    if (!endpoint) return { status: 404, headers: {}, data: '' };
    if (computing && earlier < (endpoint.waits ?? 0)) {
      return { status: 204, headers: { 'poll-interval': String(POLL_INTERVAL) }, data: '' };
    }
    const status = route.startsWith('POST') ? 201 : 200;
    return { status, headers: {}, data: structuredClone(endpoint.data) };
  }

  handlers.set(root, async (method, path) => {
    await new Promise((resolve) => {
      if (!silent) setTimeout(resolve, LATENCY);
    });
    const response = answer(`${method} ${path}`);
    onExchange({ method, path, response });
    if (response.status >= 400) {
      throw Object.assign(new Error(`Request failed with status ${response.status}`), { response });
    }
    return response;
  });

  return {
    store: { translationsPath: root, translationsReportUrl: REPORT_URL },
    stop: () => void handlers.delete(root),
  };
}

export function request(method: string, url: string): Promise<HttpResponse> {
  const [, root = '', path = ''] = /^(\/[^/]+)(.*)$/.exec(url) ?? [];
  const handler = handlers.get(root);
  return handler?.(method, path) ?? Promise.reject(new Error(`No server answers at ${url}`));
}
