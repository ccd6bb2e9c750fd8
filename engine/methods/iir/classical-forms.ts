import { MAX_ATTENUATION_DB, MIN_RIPPLE_DB } from '../../design/limits.js';
import { bandKindsOf, DEFAULT_RIPPLE_DB } from '../../design/responses.js';
import type { BasicResponse, Specification } from '../../design/types.js';
import { shapeOfIir } from '../../iir/design-iir.js';
import { epsilonOf, lossOf } from '../../iir/prototypes/prototype.js';
import type { Levels, PrototypeFamily, Tolerances } from '../../iir/prototypes/prototype.js';
import { frequenciesOf, transformAt } from '../../iir/transforms.js';
import { roundToDigits } from '../../units/format.js';
import type { CutoffValues } from '../cutoffs.js';
import { cutoffCount } from './cutoff-designer.js';

// A classical filter is given by its bands, or by its order and cut-off. These functions go from
// one form to the other and keep the filter's shape.

/** The levels are in dB. Chebyshev I has a ripple, Chebyshev II an attenuation, and elliptic both. */
export interface ClassicalValues extends CutoffValues, Partial<Levels> {}

/** A filter without a stop level gets the first of these that it reaches soon after its cut-off. */
const STOP_LEVELS_DB = [60, 40, 20];
/** "Soon" is within this ratio of frequencies, which is a little over a decade. */
const WIDEST_TRANSITION = 12;
/** Rounding may move a stop edge by this share of its transition, or of its band if that is less. */
const ROUNDING_SHARE = 0.1;
/** A stop edge within this fraction of the cut-off shapes the filter, and so is not rounded. */
const AT_CUTOFF = 1e-5;

/** Turns 9.999999999999998 back into 10, and leaves any number that is not so nearly round. */
function withoutRoundOff(value: number): number {
  const rounded = roundToDigits(value, 8);
  return Math.abs(rounded - value) <= 1e-12 * value ? rounded : value;
}

/** The gain of the passband is not kept, since a filter with a cut-off peaks at 0 dB. */
export function cutoffOfBands(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
): ClassicalValues {
  const response = specification.response as BasicResponse;
  const { prototypeOrder, cutoffs, ripple, attenuation } = shapeOfIir(family, specification, fs);
  const tidy = cutoffs.map(withoutRoundOff);
  return {
    response,
    order: prototypeOrder * cutoffCount(response),
    cutoff: tidy.length === 1 ? tidy[0] : tidy,
    ...(ripple && { ripple: Math.max(withoutRoundOff(ripple), MIN_RIPPLE_DB) }),
    ...(attenuation && { attenuation: Math.min(withoutRoundOff(attenuation), MAX_ATTENUATION_DB) }),
  };
}

/** Bands that the filter meets, and that give the same filter at the same order. */
export function bandsOfCutoff(
  family: PrototypeFamily,
  values: ClassicalValues,
  fs: number,
): Omit<Specification, 'method'> {
  const { response, order, cutoff } = values;
  const prototypeOrder = order / cutoffCount(response);
  const { ripple, attenuation } = levelsOfBands(family, prototypeOrder, values);
  const tolerances = tolerancesOf({ ripple, attenuation });
  const stopEdge = stopEdgeOf(family, prototypeOrder, tolerances);
  const { omega } = family.cutoffOf(prototypeOrder, stopEdge, tolerances);
  const transform = transformAt(response, [cutoff].flat(), fs);
  const edges = [1, stopEdge]
    .flatMap((edge) => frequenciesOf(transform, edge / omega, fs).map(withoutRoundOff))
    .sort((x, y) => x - y);

  // Band k runs from ends[2k] to ends[2k + 1].
  const ends = [0, ...edges, fs / 2];
  const isRounded = stopEdge / omega > 1 + AT_CUTOFF;
  const stopEnd = (own: number, other: number, neighbour: number | undefined): number => {
    if (neighbour === undefined || !isRounded) return own;
    const room = Math.min(Math.abs(own - neighbour), Math.abs(other - own));
    return roundestBetween(own, own + Math.sign(other - own) * ROUNDING_SHARE * room);
  };
  const bands = bandKindsOf(response).map((kind, k) => {
    const [from, to] = ends.slice(2 * k);
    if (kind === 'pass') return { from, to, ripple };
    return {
      from: stopEnd(from, to, ends[2 * k - 1]),
      to: stopEnd(to, from, ends[2 * k + 2]),
      attenuation,
    };
  });
  return { response, order, bands };
}

const tolerancesOf = ({ ripple, attenuation }: Levels): Tolerances => ({
  passEpsilon: epsilonOf(ripple),
  stopEpsilon: epsilonOf(attenuation),
});

/** The filter's own levels, and a choice for each that its family lacks. */
function levelsOfBands(family: PrototypeFamily, order: number, given: Partial<Levels>): Levels {
  if (given.attenuation !== undefined) {
    const { attenuation, ripple = Math.min(DEFAULT_RIPPLE_DB, attenuation / 2) } = given;
    return { ripple, attenuation };
  }
  // With neither level, the passband ends at the cut-off, where half of the power passes.
  const { ripple = lossOf(1) } = given;
  const choices = STOP_LEVELS_DB.filter((db) => db > ripple).map((attenuation) => ({
    ripple,
    attenuation,
  }));
  const isReached = (levels: Levels): boolean =>
    family.order(WIDEST_TRANSITION, tolerancesOf(levels)) <= order;
  return choices.find(isReached) ?? choices[choices.length - 1];
}

/** Where the prototype reaches its stop level, in rad/s, by bisection of the transition's width. */
function stopEdgeOf(family: PrototypeFamily, order: number, tolerances: Tolerances): number {
  let [tooNarrow, enough] = [Number.EPSILON, 1e30];
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(tooNarrow * enough);
    if (family.order(1 + middle, tolerances) <= order) enough = middle;
    else tooNarrow = middle;
  }
  return 1 + enough;
}

/** The number with the fewest digits from `exact` to `limit`. Both are positive. */
function roundestBetween(exact: number, limit: number): number {
  const round = limit > exact ? Math.ceil : Math.floor;
  for (let digits = 1; digits <= 12; digits++) {
    const unit = 10 ** (Math.floor(Math.log10(exact)) + 1 - digits);
    const rounded = roundToDigits(round(exact / unit) * unit, digits);
    if (Math.abs(rounded - exact) <= Math.abs(limit - exact)) return rounded;
  }
  return exact;
}
