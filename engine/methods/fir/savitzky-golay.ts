import { DesignError } from '../../design/design-error.js';
import { designSavitzkyGolay, MAX_DEGREE } from '../../fir/smoothing/design-savitzky-golay.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { lengthParameter } from './sizes.js';

export interface SavitzkyGolayValues {
  /** The number of samples that the polynomial is fitted to. */
  readonly length: number;
  /** Of the polynomial. It is below the length. */
  readonly degree: number;
  /** Which derivative, per sample; 0 smooths. It is at most the degree. */
  readonly derivative: number;
}

const DEGREES = { type: 'number', min: 0, max: MAX_DEGREE, isWhole: true } as const;

export const savitzkyGolay: MethodDefinition<SavitzkyGolayValues> = {
  label: 'Savitzky-Golay',
  group: GROUPS.smoothing,
  tradeOff:
    'Smooths or differentiates while it keeps the height of peaks, but its stopband is shallow.',
  family: 'FIR',
  parameters: {
    length: lengthParameter(2, 11),
    degree: { ...DEGREES, label: 'Degree', hint: 'Of the fitted polynomial.', default: 2 },
    derivative: {
      ...DEGREES,
      label: 'Derivative',
      hint: '0 smooths. Derivatives are per sample.',
      default: 0,
    },
  },
  // Each value makes way for the other two, since any one of them may be the one that was set.
  adjust({ length, degree, derivative }) {
    const needed = Math.max(degree, derivative);
    return {
      length: length > needed ? length : 2 * Math.ceil(needed / 2) + 1,
      degree: derivative > degree ? derivative : Math.min(degree, length - 1),
      derivative: Math.min(derivative, degree, length - 1),
    };
  },
  check({ length, degree, derivative }) {
    if (degree >= length) {
      throw new DesignError(
        'degree',
        `The degree must be below the length. Use at most degree ${length - 1}, or at least length ${degree + 1}.`,
      );
    }
    if (derivative > degree) {
      throw new DesignError(
        'derivative',
        `Derivative ${derivative} of a polynomial of degree ${degree} is zero. Lower it, or raise the degree.`,
      );
    }
  },
  design: ({ length, degree, derivative }) => ({
    sections: designSavitzkyGolay({ order: length - 1, degree, derivative }),
  }),
  title: ({ derivative }) => `Savitzky-Golay ${derivative > 0 ? 'derivative' : 'smoother'}`,
};
