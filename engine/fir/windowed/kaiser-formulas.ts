// From Kaiser, "Nonrecursive digital filter design using the I0-sinh window function", 1974. A
// width is that of a transition, as a fraction of fs.

/** A deeper stopband is lost in round-off. */
const DEEPEST_DB = 300;

/** The window's shape parameter for an attenuation. */
export function betaFor(db: number): number {
  if (db > 50) return 0.1102 * (db - 8.7);
  return db > 21 ? 0.5842 * (db - 21) ** 0.4 + 0.07886 * (db - 21) : 0;
}

/** The order for an attenuation, before it is rounded. */
export function kaiserOrder(db: number, width: number): number {
  return (db - 7.95) / (2.285 * 2 * Math.PI * width);
}

/** The beta at which a filter of this order just fills a transition. */
export function betaForTransition(order: number, width: number): number {
  return betaFor(Math.min(2.285 * 2 * Math.PI * width * order + 7.95, DEEPEST_DB));
}
