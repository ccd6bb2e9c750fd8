import { DesignError } from '../design/design-error.js';

/** Symmetric taps of odd order have a null at fs/2, so they cannot give any gain there. */
export function checkGainAtHalfRate(order: number, isGainAsked: boolean): void {
  if (isGainAsked && order % 2 === 1) {
    throw new DesignError('order', `An odd order has a null at fs/2. Try ${order + 1}.`);
  }
}
