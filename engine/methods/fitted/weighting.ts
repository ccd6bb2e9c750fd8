import {
  checkWeightingRate,
  fitWeighting,
  WEIGHTING_TOLERANCE_DB,
  weightingBand,
  weightingError,
} from '../../iir/fit/fit-weighting.js';
import { WEIGHTING_CURVES } from '../../iir/fit/weighting-curves.js';
import type { WeightingName } from '../../iir/fit/weighting-curves.js';
import { formatDb } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export interface WeightingValues {
  readonly curve: WeightingName;
}

const TITLES: Record<WeightingName, string> = {
  a: 'A-weighting',
  c: 'C-weighting',
  riaa: 'RIAA playback',
};

export const weighting: MethodDefinition<WeightingValues> = {
  label: 'Weighting',
  group: GROUPS.given,
  tradeOff: 'The A, C or RIAA curve, within 0.1 dB of its standard, from a few biquads.',
  family: 'IIR',
  parameters: {
    curve: {
      type: 'choice',
      label: 'Curve',
      hint: 'Each is 0 dB at 1 kHz.',
      choices: TITLES,
      default: 'a',
    },
  },
  title: ({ curve }) => TITLES[curve],
  check: (_values, fs) => checkWeightingRate(fs),
  design({ curve }, { fs }) {
    const sections = fitWeighting(WEIGHTING_CURVES[curve], fs);
    const error = weightingError(sections, WEIGHTING_CURVES[curve], fs);
    const advice = 'Use a sample rate from 44.1 to 192 kHz.';
    const message = `The filter is up to ${formatDb(error, 2)} from the standard curve. ${advice}`;
    return {
      sections,
      facts: [
        { name: 'Largest error', value: error, unit: 'dB' },
        { name: 'Follows the standard up to', value: weightingBand(fs)[1], unit: 'Hz' },
      ],
      warnings: error > WEIGHTING_TOLERANCE_DB ? [{ code: 'poor-fit', message, advice }] : [],
    };
  },
};
