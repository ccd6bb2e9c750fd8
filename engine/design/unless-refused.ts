import { DesignError } from './design-error.js';

/** Gives null for a candidate that cannot be built, so that the caller can try another. */
export function unlessRefused<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof DesignError) return null;
    throw error;
  }
}
