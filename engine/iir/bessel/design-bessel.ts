import {
  checkFrequencies,
  checkKnownOptions,
  checkOneOf,
  checkWhole,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { isBandFilter } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse, Section } from '../../design/types.js';
import { designAtCutoffs } from '../design-at-cutoffs.js';
import { besselPrototype, MAX_BESSEL_ORDER } from './bessel-prototype.js';

export interface BesselOptions {
  readonly fs: number;
  /** The degree of H(z): even for a band filter. */
  readonly order: number;
  readonly response: BasicResponse;
  /** Hz, at half the power: one, or two for a band filter. */
  readonly cutoffs: readonly number[];
}

/**
 * A Bessel filter as biquads, by the bilinear transform, which keeps its flat delay only well
 * below fs/2.
 * @throws DesignError
 */
export function designBessel(options: BesselOptions): Section[] {
  checkKnownOptions(options, ['fs', 'order', 'response', 'cutoffs']);
  const { fs, order, response, cutoffs } = options;
  checkOneOf('response', response, BASIC_RESPONSES);
  const count = isBandFilter(response) ? 2 : 1;
  checkWhole('order', order, count, count * MAX_BESSEL_ORDER);
  if (order % count !== 0) {
    throw new DesignError(
      'order',
      `The order of a ${response} filter must be even. Try ${order + 1}.`,
    );
  }
  checkFrequencies('cutoffs', cutoffs, fs, { count });
  const prototype = besselPrototype(order / count, 'magnitude');
  return designAtCutoffs(prototype, { fs, response, cutoffs }, 'cutoffs').sections;
}
