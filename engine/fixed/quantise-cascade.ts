import { DesignError } from '../design/design-error.js';
import type { Implementation, Section } from '../design/types.js';
import { isFirStructure, STRUCTURES, structuresOf } from '../structures/structures.js';
import type { Structure } from '../structures/structures.js';
import {
  feedbackValues,
  numeratorValues,
  quantiseSection,
  realValues,
  smallestPostShift,
} from './quantise-section.js';
import { scaleCascade } from './scale-cascade.js';
import type { ScaledCascade } from './scale-cascade.js';
import type { FixedPoint } from './types.js';

export interface QuantisedCascade {
  readonly fixedPoint: FixedPoint;
  /** What the integers stand for, at the true level. */
  readonly sections: readonly Section[];
  /** Whether a response rang for too long for its norm to be summed to the end. */
  readonly isScalingEstimated: boolean;
}

const allValues = (section: Section): number[] => [
  ...numeratorValues(section),
  ...feedbackValues(section),
];

/** The range of the numerators and of the negated feedback, which is how they are stored. */
export function coefficientRange(sections: readonly Section[]): FixedPoint['coefficientRange'] {
  const values = sections.flatMap(allValues);
  return { min: Math.min(...values), max: Math.max(...values) };
}

/** Sections in series as words, with their post-shift and Direct Form II's scaling. */
export function quantiseCascade(
  ideal: readonly Section[],
  implementation: Implementation,
): QuantisedCascade {
  const structures = structuresOf(ideal, implementation.structure);
  const floatingOnly = structures.find((one) => !STRUCTURES[one].supportsFixedPoint);
  if (floatingOnly) {
    throw new DesignError(
      'implementation.structure',
      `${STRUCTURES[floatingOnly].label} runs only in floating point. Choose another structure or arithmetic.`,
    );
  }
  const { sections, levels, isEstimated } =
    scaleCascade(ideal, structures, implementation) ?? unscaled(ideal, structures, implementation);
  const iir = sections.find(({ structure }) => !isFirStructure(structure));
  return {
    fixedPoint: {
      sections,
      postShift: iir?.postShift ?? Math.max(...sections.map(({ postShift }) => postShift)),
      scaleFactors: levels.slice(0, -1),
      inputFactor: 1 / levels[0],
      outputFactor: levels[sections.length],
      coefficientRange: coefficientRange(
        sections.map((fixed) => realValues(fixed, implementation)),
      ),
    },
    sections: sections.map((fixed, k) =>
      realValues(fixed, implementation, levels[k + 1] / levels[k]),
    ),
    isScalingEstimated: isEstimated,
  };
}

function unscaled(
  ideal: readonly Section[],
  structures: readonly Structure[],
  implementation: Implementation,
): ScaledCascade {
  const needed = ideal.map((section) => smallestPostShift(allValues(section), implementation));
  const shared = Math.max(...needed.filter((_, k) => !isFirStructure(structures[k])));
  const sections = ideal.map((section, k) => {
    const postShift = isFirStructure(structures[k]) ? needed[k] : shared;
    return quantiseSection(section, structures[k], postShift, implementation);
  });
  return { sections, levels: [1, ...ideal.map(() => 1)], isEstimated: false };
}
