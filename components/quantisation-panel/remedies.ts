import {
  isCoefficients,
  spendSlack,
  stagesOf,
  stagesWithSlack,
  STRUCTURES,
} from '../../engine/entries/design.js';
import type { Implementation } from '../../engine/entries/design.js';
import { neededAccumulator } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { setting } from './panel.js';
import type { Change } from './panel.js';
import { bits } from './pieces.js';

export interface Remedy {
  readonly label: string;
  readonly change: Change;
}

/** Gives nothing when it would not help this filter. */
type RemedyFor = (filter: Filter) => Remedy | false;

const USUAL_WORD_LENGTHS = [16, 24, 32];

const set = (label: string, change: Partial<Implementation>): Remedy => ({
  label,
  change: setting(change),
});

const morePrecision: RemedyFor = ({ design }) => {
  const { arithmetic, wordLength, fractionLength } = design.implementation;
  if (arithmetic === 'double') return false;
  if (arithmetic === 'fixed' && fractionLength < wordLength / 2) {
    return set('Lengthen the fraction', { fractionLength: wordLength - 1 });
  }
  const longer = arithmetic === 'fixed' && USUAL_WORD_LENGTHS.find((usual) => usual > wordLength);
  return longer
    ? set(`Lengthen to ${bits(longer)}`, { wordLength: longer })
    : set('Use double precision', { arithmetic: 'double' });
};

/** In a chain, slack helps only a stage that misses its own bands, or else the bands of the whole. */
const margin: RemedyFor = ({ design, chain, compliance }) => {
  const isWholeMissed = compliance.bands.some(({ met }) => !met);
  const helps = (index: number): boolean => isWholeMissed || !chain?.[index].compliance.met;
  return (
    stagesWithSlack(design.h1).some(helps) && { label: 'Spend slack as margin', change: spendSlack }
  );
};

/** A design that touches its limits misses them at any word length, so margin comes first. */
const marginOrPrecision: RemedyFor = (filter) => margin(filter) || morePrecision(filter);

const biquads: RemedyFor = ({ design: { h1, implementation }, stages }) =>
  !implementation.biquads &&
  !stagesOf(h1).every(isCoefficients) &&
  stages.h1.some(({ a }) => a.length > 3) &&
  set('Use biquads', { biquads: true });

const roundToNearest: RemedyFor = ({ design }) =>
  design.implementation.rounding === 'floor' && set('Round to nearest', { rounding: 'nearest' });

const longerAccumulator: RemedyFor = ({ design, fixedPoint }) => {
  if (!fixedPoint) return false;
  const accumulatorLength = neededAccumulator(fixedPoint, design.implementation);
  return set(`Give it ${bits(accumulatorLength)}`, { accumulatorLength });
};

const shorterFraction: RemedyFor = ({ design, fixedPoint }) => {
  const shift = fixedPoint?.sections.reduce((most, one) => Math.max(most, one.postShift), 0) ?? 0;
  return set('Shorten the fraction', {
    fractionLength: design.implementation.fractionLength - shift,
  });
};

const directFormOne: RemedyFor = () => set(`Use ${STRUCTURES.df1.label}`, { structure: 'df1' });

/** The warnings that concern the implementation, and what one click can do about each. */
export const REMEDIES: Readonly<Partial<Record<string, readonly RemedyFor[]>>> = {
  'band-not-met': [biquads, marginOrPrecision],
  unstable: [biquads, morePrecision],
  'numerator-zero': [biquads, morePrecision],
  'numerator-coarse': [biquads, morePrecision],
  'taps-out-of-range': [shorterFraction],
  'accumulator-short': [longerAccumulator],
  'round-off-noise': [roundToNearest, morePrecision],
  'df2-unscaled': [() => set('Scale by L∞', { scaling: 'linf' }), directFormOne],
  'scaling-coarse': [directFormOne, morePrecision],
  'scaling-estimated': [directFormOne],
  'gain-overflow': [],
  'fixed-point-h1-only': [],
};
