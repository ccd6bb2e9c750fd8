import type { Warning } from '../design/design-error.js';
import type { Implementation } from '../design/types.js';
import { quantiseCascade } from '../fixed/quantise-cascade.js';
import { roundToSingle } from '../fixed/single.js';
import { fixedPointWarnings, vanishedNumerators } from '../fixed/warnings.js';
import { plainStages, sectionsOf } from './sections-of.js';
import type { Filter, Stages } from './types.js';

export type QuantisedStages = Pick<Filter, 'stages' | 'ideal' | 'fixedPoint' | 'warnings'>;

/** Rounds a double-precision cascade to the arithmetic that will run it. */
export function quantiseStages(ideal: Stages, implementation: Implementation): QuantisedStages {
  if (implementation.arithmetic === 'double') return { stages: ideal, warnings: [] };
  const quantised =
    implementation.arithmetic === 'single'
      ? inSingle(ideal, implementation)
      : inFixedPoint(ideal, implementation);
  const isExact =
    JSON.stringify(plainStages(quantised.stages)) === JSON.stringify(plainStages(ideal));
  return isExact ? quantised : { ...quantised, ideal };
}

function inSingle(ideal: Stages, implementation: Implementation): QuantisedStages {
  const stages = {
    h1: ideal.h1.map(roundToSingle),
    h2: ideal.h2.map(roundToSingle),
    allpass: ideal.allpass.map(roundToSingle),
  };
  const warnings = vanishedNumerators(sectionsOf(ideal), sectionsOf(stages), implementation);
  return { stages, warnings };
}

function inFixedPoint(ideal: Stages, implementation: Implementation): QuantisedStages {
  if (ideal.h1.length === 0) return { stages: ideal, warnings: floatingStages(ideal) };
  const cascade = quantiseCascade(ideal.h1, implementation);
  return {
    stages: { ...ideal, h1: cascade.sections },
    fixedPoint: cascade.fixedPoint,
    warnings: [...floatingStages(ideal), ...fixedPointWarnings(ideal.h1, cascade, implementation)],
  };
}

function floatingStages({ h2, allpass }: Stages): Warning[] {
  const names = [...(h2.length > 0 ? ['H2'] : []), ...(allpass.length > 0 ? ['Heq'] : [])];
  if (names.length === 0) return [];
  const message =
    `Fixed point covers H1 only, so ${names.join(' and ')} will run after it in double precision. ` +
    'Re-optimise the cascade into H1 to run all of it in fixed point.';
  return [{ code: 'fixed-point-h1-only', message }];
}
