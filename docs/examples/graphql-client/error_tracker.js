// Replace the body with a call to your tracker, such as Sentry's
// captureException.
export function captureError(error) {
  console.error(error);
}
