import { DesignError } from '../design/design-error.js';
import type { Implementation, Section } from '../design/types.js';
import { complex } from '../math/complex.js';
import { isStable } from '../response/stability.js';
import { scaleSection } from '../sections/section.js';
import { isFirStructure, STRUCTURES } from '../structures/structures.js';
import type { Structure } from '../structures/structures.js';
import { normMeter } from './norms.js';
import {
  feedbackValues,
  fitsWord,
  numeratorValues,
  quantiseSection,
  realValues,
  smallestPostShift,
} from './quantise-section.js';
import type { FixedSection } from './types.js';

export interface ScaledCascade {
  readonly sections: readonly FixedSection[];
  /** s1…sn, then the output factor. */
  readonly levels: readonly number[];
  readonly isEstimated: boolean;
}

/** L2 and L∞ do not rule out overflow anyway, so they may exceed 1 a little to save a whole bit. */
const SOFT_LIMIT = 1.02;
/** The bound on round-off is loose in long cascades, so it may take at most half of full scale. */
const MAX_ROUND_OFF_SHARE = 0.5;
/** The input and output factors are applied by shifting a word, which has at most 32 bits. */
const MAX_FACTOR = 2 ** 31;

const powerOfTwoAbove = (value: number): number => 2 ** Math.ceil(Math.log2(value));

/**
 * Scales Direct Form II so that the norm from the input to every stored word is at most 1: to each
 * section's node w, and to the output that it hands on. Norms are those of the rounded
 * coefficients. Undefined when there is nothing to scale, or the rounded poles are unstable.
 */
export function scaleCascade(
  ideal: readonly Section[],
  structures: readonly Structure[],
  implementation: Implementation,
): ScaledCascade | undefined {
  const { scaling, wordLength } = implementation;
  if (scaling === 'none' || !structures.some((one) => STRUCTURES[one].needsScaling))
    return undefined;

  const sharedShift = smallestPostShift(ideal.flatMap(feedbackValues), implementation);
  const postShiftOf = (k: number): number => (isFirStructure(structures[k]) ? 0 : sharedShift);
  const quantise = (section: Section, k: number): FixedSection =>
    quantiseSection(section, structures[k], postShiftOf(k), implementation);
  const nodes = ideal.map((section, k): Section => {
    const { a, aIm } = realValues(quantise({ ...section, b: [0], bIm: [0] }, k), implementation);
    return { b: [1], a, aIm };
  });
  if (!nodes.every(isStable)) return undefined;

  const stablePoles = ideal.map(({ b, bIm }, k) => ({ ...nodes[k], b, bIm }));
  const { input, isEstimated } = normMeter(stablePoles, scaling);
  /** Whether a node stays in range, given the most that round-off adds to it, in steps. */
  const fits = (norm: number, roundOff: number): boolean =>
    scaling === 'l1'
      ? norm <= 1 - Math.min((roundOff + 1) / 2 ** (wordLength - 1), MAX_ROUND_OFF_SHARE)
      : norm <= SOFT_LIMIT;
  const worstGain = (section: Section): number =>
    scaling === 'l1' ? input.normThrough(section) : 0;
  const nodeGains = nodes.map(worstGain);

  const sections: FixedSection[] = [];
  const levels: number[] = [];
  let [signal, roundOff, level] = [input, 0, 1];
  // The input factor is the first step. Each step lowers its gain until the next words fit.
  for (let k = -1; k < ideal.length; k++) {
    const next = nodes.at(k + 1);
    const source = k < 0 ? { b: [1], a: [1] } : ideal[k];
    const trial = k < 0 ? signal : signal.through(stablePoles[k]);
    const peak = Math.max(trial.norm, next ? trial.normThrough(next) : 0);
    let gain = 1 / powerOfTwoAbove(peak / SOFT_LIMIT || 1);
    if (k < 0 || !next) gain = Math.min(gain, level);

    for (; gain > 0; gain /= 2) {
      const scaled = scaleSection(source, complex(gain));
      // A numerator that needed a larger post-shift would take bits from every pole.
      if (k >= 0 && !fitsWord(numeratorValues(scaled), postShiftOf(k), implementation)) continue;
      const fixed = k < 0 ? undefined : quantise(scaled, k);
      const rounded = fixed ? realValues(fixed, implementation) : scaled;
      const output = signal.through(rounded);
      const error = fixed ? Math.min((roundOff + 1) * worstGain(rounded) + 1, 2 ** wordLength) : 1;
      if (!fits(output.norm, error)) continue;
      if (next && !fits(output.normThrough(next), (error + 1) * nodeGains[k + 1])) continue;
      if (fixed) sections.push(fixed);
      [signal, roundOff] = [output, error];
      break;
    }
    level /= gain;
    if (!(level <= (k < 0 || !next ? MAX_FACTOR : Number.MAX_VALUE))) throw scalingTooLarge();
    levels.push(level);
  }
  return { sections, levels, isEstimated };
}

function scalingTooLarge(): DesignError {
  return new DesignError(
    'implementation.structure',
    'Direct Form II would have to scale this signal down by more than 31 bits. Use Direct Form I.',
  );
}
