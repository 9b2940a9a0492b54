/** Options for a query that should stay up to date. */
export const polling = {
  pollInterval: 10_000,
  // Send nothing while the user is in another tab.
  skipPollAttempt: () => document.hidden,
  // The browser can revalidate a GET with its ETag, but not a POST.
  context: { fetchOptions: { method: 'GET' } },
};
