import type { Warning } from '../design/design-error.js';
import type { Implementation, Section } from '../design/types.js';
import { toDb } from '../math/decibels.js';
import { largestCoefficient } from '../math/polynomial.js';
import { isStable } from '../response/stability.js';
import { hasFeedback, numeratorOf } from '../sections/section.js';
import { isFirStructure, STRUCTURES } from '../structures/structures.js';
import { formatDb, formatNumber } from '../units/format.js';
import { morePrecision, precisionName, qFormat } from './format.js';
import type { QuantisedCascade } from './quantise-cascade.js';
import { numeratorValues } from './quantise-section.js';
import { roundOffNoise } from './round-off-noise.js';
import type { FixedPoint } from './types.js';

/** A numerator is coarse when its integers are all below this, and it is off by this share. */
const COARSE_INTEGER = 128;
const COARSE_ERROR = 1e-3;
/** Scaling that leaves the signal fewer bits than this, or than half the word, is reported. */
const FEWEST_SIGNAL_BITS = 8;
/** Round-off noise is reported when its RMS is above this share of full scale. */
const LOUD_NOISE = 0.05;
const MAX_LISTED = 6;

interface Quantisation extends QuantisedCascade {
  readonly ideal: readonly Section[];
  readonly implementation: Implementation;
}

const peakOf = (section: Section): number => largestCoefficient(numeratorOf(section));

function indicesWhere<Item>(
  items: readonly Item[],
  test: (item: Item, k: number) => boolean,
): number[] {
  return items.flatMap((item, k) => (test(item, k) ? [k] : []));
}

function named(indices: readonly number[]): string {
  const listed = indices.slice(0, MAX_LISTED).map((k) => k + 1);
  const more = indices.length > MAX_LISTED ? ` and ${indices.length - MAX_LISTED} more` : '';
  return `${indices.length > 1 ? 'sections' : 'section'} ${listed.join(', ')}${more}`;
}

export function vanishedNumerators(
  ideal: readonly Section[],
  rounded: readonly Section[],
  implementation: Implementation,
): Warning[] {
  const vanished = indicesWhere(rounded, (one, k) => peakOf(one) === 0 && peakOf(ideal[k]) > 0);
  if (vanished.length === 0) return [];
  const message =
    `At ${precisionName(implementation)} the numerator of ${named(vanished)} rounds to zero, so ` +
    `the filter passes nothing. Use ${morePrecision(implementation)}.`;
  return [{ code: 'numerator-zero', message }];
}

/** The shortest accumulator that overflows only when the word does. */
export function neededAccumulator(
  { sections }: FixedPoint,
  { wordLength, fractionLength }: Implementation,
): number {
  return Math.max(
    ...sections.map(({ postShift, sumLength }) =>
      Math.min(wordLength + fractionLength - postShift, sumLength),
    ),
  );
}

/** Each gives its message, or nothing when all is well. */
const CHECKS: Record<string, (quantisation: Quantisation) => string | false> = {
  'numerator-coarse': ({ ideal, sections, fixedPoint, implementation }) => {
    const integers = fixedPoint.sections.map(({ b, bIm }) =>
      largestCoefficient({ re: b, im: bIm }),
    );
    const coarse = indicesWhere(ideal, (section, k) => {
      if (integers[k] === 0 || integers[k] >= COARSE_INTEGER) return false;
      const [rounded, allowed] = [numeratorValues(sections[k]), COARSE_ERROR * peakOf(section)];
      return numeratorValues(section).some((c, i) => Math.abs(c - (rounded[i] ?? 0)) > allowed);
    });
    return (
      coarse.length > 0 &&
      `The numerator of ${named(coarse)} is coarse: with a largest integer of only ` +
        `${Math.min(...coarse.map((k) => integers[k]))}, rounding shifts its gain and zeros. ` +
        `Use ${morePrecision(implementation)}.`
    );
  },

  'taps-out-of-range': ({ sections, fixedPoint, implementation }) => {
    const shifted = indicesWhere(
      fixedPoint.sections,
      ({ structure, postShift }) => isFirStructure(structure) && postShift > 0,
    );
    if (shifted.length === 0) return false;
    const largest = Math.max(...shifted.map((k) => peakOf(sections[k])));
    const postShift = Math.max(...shifted.map((k) => fixedPoint.sections[k].postShift));
    return (
      `A tap of ${formatNumber(largest, 4)} does not fit ${qFormat(implementation)}, so the taps ` +
      `are stored with a post-shift of ${postShift}. For an FIR routine that has no post-shift, ` +
      'lower the gain or shorten the fraction.'
    );
  },

  'accumulator-short': ({ fixedPoint, implementation }) => {
    const { accumulatorLength } = implementation;
    const needed = neededAccumulator(fixedPoint, implementation);
    return (
      accumulatorLength < needed &&
      `An accumulator of ${accumulatorLength} bits is too short for these products: it overflows ` +
        `on results that the word could hold. Give it at least ${needed} bits.`
    );
  },

  'df2-unscaled': ({ sections, fixedPoint, implementation }) =>
    implementation.scaling === 'none' &&
    fixedPoint.sections.some(
      ({ structure }, k) => STRUCTURES[structure].needsScaling && hasFeedback(sections[k]),
    ) &&
    'Without scaling, the internal nodes of Direct Form II can overflow while the input and the ' +
      'output are in range. Choose L1, L2 or L∞ scaling, or use Direct Form I.',

  'scaling-coarse': ({ fixedPoint, implementation: { wordLength } }) => {
    const lost = Math.log2(Math.max(...fixedPoint.scaleFactors, fixedPoint.outputFactor));
    return (
      wordLength - lost < Math.min(FEWEST_SIGNAL_BITS, wordLength / 2) &&
      `Scaling Direct Form II leaves the signal ${Math.max(wordLength - lost, 0)} of its ` +
        `${wordLength} bits. Use Direct Form I or a longer word.`
    );
  },

  'round-off-noise': ({ sections, fixedPoint, implementation }) => {
    if (!sections.some(hasFeedback) || !sections.every(isStable)) return false;
    const noise =
      roundOffNoise(sections, fixedPoint, implementation) / 2 ** (implementation.wordLength - 1);
    return (
      noise > LOUD_NOISE &&
      `Rounding inside the filter adds an error of about ${formatDb(toDb(noise), 2)} relative to ` +
        'full scale, which can drown the signal or overflow, whatever the response shows. ' +
        `Use ${morePrecision(implementation)}${implementation.rounding === 'floor' ? ', or round to nearest' : ''}.`
    );
  },

  'scaling-estimated': ({ isScalingEstimated }) =>
    isScalingEstimated &&
    'This filter rings for too long to measure its norms to the end, so its scaling is an ' +
      'estimate and a node may still overflow. Direct Form I needs no scaling.',
};

export function fixedPointWarnings(
  ideal: readonly Section[],
  cascade: QuantisedCascade,
  implementation: Implementation,
): Warning[] {
  return [
    ...vanishedNumerators(ideal, cascade.sections, implementation),
    ...Object.entries(CHECKS).flatMap(([code, check]) => {
      const message = check({ ...cascade, ideal, implementation });
      return message ? [{ code, message }] : [];
    }),
  ];
}
