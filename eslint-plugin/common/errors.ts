/** A request that cannot be carried out. Its message is all that the user needs to see. */
export class Refusal extends Error {}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What `work` gives, or nothing if it throws. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
