import type { Warning } from '../design/design-error.js';

/** A warning that says what is missed, and then what to do about it. */
export function warningOf(code: string, missed: string, advice: string): Warning {
  return { code, message: `${missed} ${advice}`, advice };
}
