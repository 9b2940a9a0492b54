/** Options for a query that should stay up to date. */
export const polling = {
  pollInterval: 10_000,
  // Send nothing while the user is in another tab.
  skipPollAttempt: () => document.hidden,
  // For ETags. Leave this out if your server accepts only POST.
  context: { fetchOptions: { method: 'GET' } },
};
