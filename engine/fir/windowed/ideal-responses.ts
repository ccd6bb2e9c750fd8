import type { BasicResponse } from '../../design/types.js';
import { sinc, sineIntegral } from '../../math/special-functions.js';

/** From and to, as fractions of fs/2. */
export type Span = readonly [number, number];

/** The impulse response of a shape from 0 Hz to `edge` · fs/2, `t` samples from its centre. */
type Kernel = (edge: number, t: number) => number;

/** The shapes 1, −j, jω and 1/jω, with ω in radians per sample. */
export const KERNELS = {
  flat: (edge, t) => edge * sinc(edge * t),
  hilbert: (edge, t) => ((Math.PI * t) / 2) * (edge * sinc((edge * t) / 2)) ** 2,
  differentiator: (edge, t) =>
    t === 0 ? 0 : (edge * (Math.cos(Math.PI * edge * t) - sinc(edge * t))) / t,
  integrator: (edge, t) => sineIntegral(Math.PI * edge * t) / Math.PI,
} satisfies Record<string, Kernel>;

export type Shape = keyof typeof KERNELS;

/** The passbands of a response that changes between passing and stopping at each cut-off. */
export function spansOf(cutoffs: readonly number[], passesZero: boolean): Span[] {
  const edges = [...(passesZero ? [0] : []), ...cutoffs, 1];
  return edges.flatMap((from, k): Span[] =>
    k % 2 === 0 && k + 1 < edges.length ? [[from, edges[k + 1]]] : [],
  );
}

export const passesZero = (response: BasicResponse): boolean =>
  response === 'lowpass' || response === 'bandstop';

/** A symmetric filter of odd order has a null at fs/2, so these need an even one. */
export const passesHalfRate = (response: string): boolean =>
  response === 'highpass' || response === 'bandstop';

/**
 * The ideal impulse response times the window. The `flat` shape is then scaled to unit gain in its
 * first passband: at 0 Hz or fs/2 if it reaches there, and else at its middle.
 */
export function windowedTaps(shape: Shape, spans: readonly Span[], window: number[]): number[] {
  const kernel = KERNELS[shape];
  const centre = (window.length - 1) / 2;
  const taps = window.map((weight, n) => {
    const t = n - centre;
    return weight * spans.reduce((sum, [from, to]) => sum + kernel(to, t) - kernel(from, t), 0) + 0;
  });
  if (shape !== 'flat') return taps;
  const [from, to] = spans[0];
  const at = from === 0 ? 0 : to === 1 ? 1 : (from + to) / 2;
  const gain = taps.reduce((sum, tap, n) => sum + tap * Math.cos(Math.PI * at * (n - centre)), 0);
  return taps.map((tap) => tap / gain + 0);
}
