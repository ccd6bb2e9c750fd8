import { DesignError } from '../design/design-error.js';
import type { SourcePosition } from '../design/design-error.js';

const MAX_QUOTED_LENGTH = 40;

/** An error in a script, thrown by code that does not know the position. `withPosition` adds it. */
export class Refusal extends Error {}

export function faultAt(at: SourcePosition, message: string): DesignError {
  return new DesignError('h2.script', `Line ${at.line}, column ${at.column}: ${message}`, at);
}

/**
 * Runs `action`, and turns any error about the script into a DesignError at the position `at`.
 * @param placeOf Gives the position of the argument for a designer's option, which is more exact.
 */
export function withPosition<Result>(
  at: SourcePosition,
  action: () => Result,
  placeOf?: (field: string) => SourcePosition | undefined,
): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof DesignError && error.line === undefined) {
      throw faultAt(placeOf?.(error.field) ?? at, error.message);
    }
    throw error instanceof Refusal || error instanceof RangeError
      ? faultAt(at, error.message)
      : error;
  }
}

/** A piece of the script, short enough for a message. */
export function excerpt(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}
