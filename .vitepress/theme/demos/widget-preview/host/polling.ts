import { onScopeDispose } from 'vue';
import type { HttpResponse } from './types.js';

export type Request = () => Promise<HttpResponse>;

export function pollIntervalOf({ headers = {} }: HttpResponse): string | undefined {
  return Object.entries(headers).find(([name]) => name.toLowerCase() === 'poll-interval')?.[1];
}

/**
 * Gives a function that repeats a request for as long as the response has a `Poll-Interval` header,
 * and resolves to the data of the first response that has none. It stops with its component.
 */
export function usePolling(): (request: Request) => Promise<unknown> {
  let stopped = false;
  onScopeDispose(() => {
    stopped = true;
  });

  // As in GitLab, a header that cannot be obeyed leaves the widget loading.
  const nextTurn = (status: number, interval: number): Promise<void> =>
    new Promise((resolve) => {
      if (interval > 0 && status >= 200 && status < 300) {
        setTimeout(() => stopped || resolve(), interval);
      }
    });

  const poll = (request: Request): Promise<unknown> =>
    request().then(async (response) => {
      const interval = pollIntervalOf(response);
      if (!interval) return response.data;
      await nextTurn(response.status ?? 0, Number(interval));
      return poll(request);
    });

  return poll;
}
