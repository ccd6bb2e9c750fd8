import type { Cascade } from '../../response/cascade.js';
import { searchGrid } from '../../response/search-grid.js';
import type { Range } from './delay-ranges.js';

/** The fraction of a passband, next to its transitions, that `easeEdges` gives less weight. */
const EDGE_SHARE = 0.1;
const MOST_FEATURE_POINTS = 120;
const FEWEST_POINTS = 4;

/** The delay to be flattened, on the grid that the fit sees. */
export interface DelayTarget {
  /** Radians per sample, ascending. */
  readonly omegas: readonly number[];
  /** The filter's group delay at each point, in samples. */
  readonly delays: readonly number[];
  readonly weights: readonly number[];
  /** The width of the interval that each point represents, in radians per sample. */
  readonly widths: readonly number[];
}

/**
 * Samples a filter's group delay over the ranges.
 * @param easeEdges Give the band edges less weight. The delay peaks there, and a few sections
 * cannot raise the whole band to that peak. Trying to would leave ripple all over the band.
 */
export function delayTarget(
  cascade: Cascade,
  ranges: readonly Range[],
  pointCount: number,
  easeEdges: boolean,
): DelayTarget {
  const total = ranges.reduce((sum, [from, to]) => sum + to - from, 0);
  const points = ranges.flatMap((range) => {
    const share = (range[1] - range[0]) / total;
    const [innerFrom, innerTo] = easeEdges ? innerRange(range) : range;
    const grid = gridOf(cascade, range, share, pointCount, [innerFrom, innerTo]);
    return grid.map((cycles, i) => ({
      omega: 2 * Math.PI * cycles,
      delay: cascade.groupDelay(cycles),
      width: Math.PI * ((grid[i + 1] ?? cycles) - (grid[i - 1] ?? cycles)),
      isInner: cycles >= innerFrom && cycles <= innerTo,
    }));
  });
  const usable = points.filter(({ delay }) => Number.isFinite(delay));
  const spread = (list: typeof points): number =>
    Math.max(...list.map(({ delay }) => delay)) - Math.min(...list.map(({ delay }) => delay));
  const innerShare = spread(usable.filter(({ isInner }) => isInner)) / spread(usable);
  // The edges keep some weight even if the middle of the band is already flat.
  const edgeWeight = Math.max(innerShare, 0.1) / 8;
  return {
    omegas: usable.map(({ omega }) => omega),
    delays: usable.map(({ delay }) => delay),
    weights: usable.map(({ isInner }) => (isInner ? 1 : edgeWeight)),
    widths: usable.map(({ width }) => width),
  };
}

function innerRange([from, to]: Range): Range {
  const [below, above] = [from, to].map((edge) => Number(edge !== 0 && Math.abs(edge) !== 0.5));
  const margin = (EDGE_SHARE * (to - from)) / Math.max(below + above, 1);
  return [from + below * margin, to - above * margin];
}

/** Evenly spaced points for the all-pass ripple, and more near the filter's own poles and zeros. */
function gridOf(
  cascade: Cascade,
  [from, to]: Range,
  share: number,
  pointCount: number,
  extra: readonly number[],
): number[] {
  const count = Math.ceil(FEWEST_POINTS + share * pointCount);
  const even = Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count);
  const features = searchGrid(cascade, from, to);
  const stride = Math.ceil(features.length / (FEWEST_POINTS + share * MOST_FEATURE_POINTS));
  const all = [...even, to, ...extra, ...features.filter((_, i) => i % stride === 0)];
  return [...new Set(all)].sort((x, y) => x - y);
}
