import { DesignError } from '../design/design-error.js';

/** The orders that a method can make of one response: multiples of `step`, up to `highest`. */
export interface Orders {
  readonly step: number;
  readonly highest: number;
  /** Why the step is not 1, as the end of a sentence that begins with the filter's name. */
  readonly reason?: string;
}

/** The order itself if it is one of them, or else the next one above it, or else the highest. */
export function fitOrder(order: number, { step, highest }: Orders): number {
  return Math.min(step * Math.ceil(order / step), highest);
}

/** @param filter Such as "an IIR bandpass filter". @throws DesignError */
export function checkOrder(order: number, orders: Orders, filter: string): void {
  const { step, highest, reason = 'cannot have every order' } = orders;
  if (order > highest) {
    throw new DesignError('order', `The order of ${filter} must be at most ${highest}.`);
  }
  if (order % step === 0) return;
  throw new DesignError(
    'order',
    `${filter[0].toUpperCase()}${filter.slice(1)} ${reason}, so the order must be ` +
      `${step === 2 ? 'even' : `a multiple of ${step}`}. Try ${fitOrder(order, orders)}.`,
  );
}
