import { frequenciesOf, toBandpass, warp } from '../transforms.js';

// The band of a biquad lies between its −3 dB points. That of a peaking filter lies between the
// points that have half of its gain in dB.

/** The lower and the upper edge, in Hz, of the band about `centre`. */
export function bandEdges(centre: number, q: number, fs: number): number[] {
  const warped = warp(centre, fs);
  return frequenciesOf(toBandpass(warped ** 2, warped / q), 1, fs);
}

/** The Q whose band has its upper edge at `hz`. It is infinite at the centre and below it. */
export function qOfUpperEdge(centre: number, hz: number, fs: number): number {
  const ratio = warp(Math.min(hz, fs / 2), fs) / warp(centre, fs);
  return hz > centre ? 1 / (ratio - 1 / ratio) : Infinity;
}

/** The Q of a band that is `width` Hz wide. It is centre/width only far below fs/2. */
export function qOfWidth(centre: number, width: number, fs: number): number {
  return Math.sin((2 * Math.PI * centre) / fs) / (2 * warp(width, fs));
}
