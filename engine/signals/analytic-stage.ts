import { isPassband, specificationOf } from '../design/bands.js';
import type { Passband, Section } from '../design/types.js';
import type { Filter } from '../filter/types.js';
import { fromDb } from '../math/decibels.js';
import type { InPlaceProcessor } from '../process/in-place-processor.js';
import { isComplex } from '../response/cascade.js';
import { linearFilter } from './post-filter.js';
import type { Stage } from './sample-functions.js';

/** Keeps cosh from overflowing. At this shape the window's ends are already below round-off. */
const MAX_WINDOW_SHAPE = 36;

export function canBeAnalytic({ design, sections }: Filter): boolean {
  return specificationOf(design)?.response === 'hilbert' && !isComplex(sections);
}

/** First-order Butterworth, by the bilinear transform. */
function highpass(cycles: number): Section {
  const warped = Math.tan(Math.PI * cycles);
  return { b: [1 / (1 + warped), -1 / (1 + warped)], a: [1, (warped - 1) / (warped + 1)] };
}

/**
 * A delay of order / 2 samples, to match the Hilbert transformer. An odd order needs half a sample,
 * which takes a windowed sinc whose gain falls to 0 at fs/2. The window is cosh(shape·√(1 − x²)), a
 * close relative of the Kaiser window. Its first null is at √(shape² + π²) / (π·length) cycles per
 * sample, so the shape is chosen to make the main lobe fill the gap between the band and fs/2.
 */
function halfOrderDelay(order: number, { from, to, gain = 0 }: Passband, fs: number): Section {
  const gap = to < fs / 2 ? 0.5 - to / fs : from / fs;
  const mainLobe = Math.PI * gap * (order + 1);
  const shape = Math.min(Math.sqrt(Math.max(mainLobe ** 2 - Math.PI ** 2, 0)), MAX_WINDOW_SHAPE);
  const tap = (offset: number): number => {
    if (order % 2 === 0) return offset === 0 ? 1 : 0;
    const taper = Math.cosh(shape * Math.sqrt(1 - ((2 * offset) / (order + 1)) ** 2));
    return (Math.sin(Math.PI * offset) / (Math.PI * offset)) * (taper / Math.cosh(shape));
  };
  const b = Array.from({ length: order + 1 }, (_, n) => fromDb(gain) * tap(n - order / 2));
  return { b, a: [1] };
}

/**
 * Makes x + j·Hilbert(x) from the real part. The highpass, H2 and Heq act on both parts, since a
 * filter on only one of them would put a ripple on the envelope.
 */
export function analyticStage(filter: Filter, processor: InPlaceProcessor): Stage {
  const { design, stages } = filter;
  const bands = specificationOf(design)?.bands ?? [];
  const order = stages.h1.reduce((sum, { b }) => sum + b.length - 1, 0);
  const delay = halfOrderDelay(order, bands.find(isPassband) as Passband, design.fs);
  const removeOffset = linearFilter([highpass(bands[0].to / 5 / design.fs)]);
  const realPath = linearFilter([delay, ...stages.h2, ...stages.allpass]);
  return (re, im, count) => {
    removeOffset(re, count);
    for (let n = 0; n < count; n++) im[n] = re[n];
    processor.runChunk(im, count);
    realPath(re, count);
  };
}
