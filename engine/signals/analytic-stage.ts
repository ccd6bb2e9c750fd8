import { isPassband, specificationOf } from '../design/bands.js';
import { isEnabled, stageDesign, stagesOf } from '../design/chain.js';
import type { Design, Passband, Section } from '../design/types.js';
import type { Filter } from '../filter/types.js';
import { fromDb } from '../math/decibels.js';
import type { InPlaceProcessor } from '../process/in-place-processor.js';
import { isComplex } from '../response/cascade.js';
import { linearFilter } from './post-filter.js';
import type { Stage } from './sample-functions.js';

/** Keeps cosh from overflowing. At this shape the window's ends are already below round-off. */
const MAX_WINDOW_SHAPE = 36;
/** The DC blocker's cut-off over the passband's lower edge. It loses 0.5% at that edge. */
const BLOCKER_RATIO = 0.1;
/** The taps of a half-sample delay times its gap to fs/2, from which it errs by less than 2%. */
const LEAST_TAPS_TIMES_GAP = 1.35;
const MAX_EXTRA_DELAY = 2048;

/** The Hilbert transformer in a filter, and the rest of the cascade. */
interface Transformer {
  readonly order: number;
  readonly passbands: readonly Passband[];
  readonly otherSections: readonly Section[];
}

function hilbertPassbands(design: Design): Passband[] {
  const specification = specificationOf(design);
  return specification?.response === 'hilbert' ? specification.bands.filter(isPassband) : [];
}

/** It is the one Hilbert stage of a chain, or else all of an H1 that is specified as one. */
function findTransformer({ design, stages, sections, chain }: Filter): Transformer | undefined {
  if (isComplex(sections)) return undefined;
  const parts = stagesOf(design.h1).map((stage, index) => ({
    passbands: isEnabled(stage) ? hilbertPassbands(stageDesign(design, index)) : [],
    sections: chain?.[index].sections ?? stages.h1,
  }));
  const [stage, second] = parts.filter(({ passbands }) => passbands.length > 0);
  const found = stage ?? { passbands: hilbertPassbands(design), sections: stages.h1 };
  if (second || found.passbands.length === 0) return undefined;
  const otherStages = stage ? parts.filter((part) => part !== stage) : [];
  return {
    order: found.sections.reduce((sum, { b }) => sum + b.length - 1, 0),
    passbands: found.passbands,
    otherSections: [
      ...otherStages.flatMap((part) => part.sections),
      ...stages.h2,
      ...stages.allpass,
    ],
  };
}

export function canBeAnalytic(filter: Filter): boolean {
  return findTransformer(filter) !== undefined;
}

/** First-order Butterworth, by the bilinear transform. */
function highpass(cycles: number): Section {
  const warped = Math.tan(Math.PI * cycles);
  return { b: [1 / (1 + warped), -1 / (1 + warped)], a: [1, (warped - 1) / (warped + 1)] };
}

/** The room below fs/2 in which the real part may fall off, in cycles per sample. */
function gapOf({ passbands }: Transformer, fs: number): number {
  const { to } = passbands[passbands.length - 1];
  return to < fs / 2 ? 0.5 - to / fs : passbands[0].from / fs;
}

/** The samples by which both parts wait, where an odd order is too short for its half sample. */
function extraDelayOf(transformer: Transformer, fs: number): number {
  if (transformer.order % 2 === 0) return 0;
  const missingTaps = LEAST_TAPS_TIMES_GAP / gapOf(transformer, fs) - (transformer.order + 1);
  return Math.min(Math.max(Math.round(missingTaps / 2), 0), MAX_EXTRA_DELAY);
}

/** The samples by which the analytic signal lags behind the filter's own output. */
export function analyticDelay(filter: Filter): number {
  const transformer = findTransformer(filter);
  return transformer ? extraDelayOf(transformer, filter.design.fs) : 0;
}

/**
 * A delay of order / 2 samples. An odd order needs half a sample, which takes a windowed sinc whose
 * gain falls to 0 at fs/2. The window is cosh(shape·√(1 − x²)), a close relative of the Kaiser
 * window. Its first null is at √(shape² + π²) / (π·length) cycles per sample, so the shape is chosen
 * to make the main lobe fill the gap between the band and fs/2.
 */
function halfOrderDelay(order: number, gap: number, gainDb = 0): Section {
  const mainLobe = Math.PI * gap * (order + 1);
  const shape = Math.min(Math.sqrt(Math.max(mainLobe ** 2 - Math.PI ** 2, 0)), MAX_WINDOW_SHAPE);
  const tap = (offset: number): number => {
    if (order % 2 === 0) return offset === 0 ? 1 : 0;
    const taper = Math.cosh(shape * Math.sqrt(1 - ((2 * offset) / (order + 1)) ** 2));
    return (Math.sin(Math.PI * offset) / (Math.PI * offset)) * (taper / Math.cosh(shape));
  };
  const b = Array.from({ length: order + 1 }, (_, n) => fromDb(gainDb) * tap(n - order / 2));
  return { b, a: [1] };
}

/**
 * Makes x + j·Hilbert(x) from the real part, or gives nothing if the filter is no Hilbert design.
 * The DC blocker and the rest of the cascade act on both parts, since a filter on only one of them
 * would put a ripple on the envelope.
 */
export function analyticStage(
  filter: Filter,
  processor: InPlaceProcessor,
  steadyStart: boolean,
): Stage | undefined {
  const transformer = findTransformer(filter);
  if (!transformer) return undefined;
  const { fs } = filter.design;
  const { order, passbands, otherSections } = transformer;
  const [{ from, gain }] = passbands;
  const extra = extraDelayOf(transformer, fs);
  const blocker = from > 0 ? [highpass((BLOCKER_RATIO * from) / fs)] : [];
  // Once the blocker has settled its output is zero, so what follows it is steady at rest.
  const removeOffset = linearFilter(blocker, steadyStart);
  const delay = halfOrderDelay(order + 2 * extra, gapOf(transformer, fs), gain);
  const realPath = linearFilter([delay, ...otherSections]);
  const waitForRealPath = linearFilter(extra > 0 ? [halfOrderDelay(2 * extra, 0)] : []);
  return (re, im, count) => {
    removeOffset(re, count);
    for (let n = 0; n < count; n++) im[n] = re[n];
    waitForRealPath(im, count);
    processor.runChunk(im, count);
    realPath(re, count);
  };
}
