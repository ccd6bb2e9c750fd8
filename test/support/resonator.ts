// A design method as a page would write it. It uses nothing of the package but `DesignError`.
import { DesignError } from '../../engine/index.js';

/** Two poles at `radius`, with zeros at 0 Hz and fs/2 if they are asked for. */
export function resonatorSection({ centre, poleRadius, shape, invert }, fs) {
  const gain = ((invert ? -1 : 1) * (1 - poleRadius ** 2)) / 2;
  return {
    b: shape === 'bandpass' ? [gain, 0, -gain] : [gain],
    a: [1, -2 * poleRadius * Math.cos((2 * Math.PI * centre) / fs), poleRadius ** 2],
  };
}

export const RESONATOR = {
  label: 'Resonator',
  group: 'Acme',
  tradeOff: 'One sharp peak from one biquad.',
  family: 'IIR',
  parameters: {
    centre: { type: 'frequency', label: 'Centre', default: 1000 },
    poleRadius: { type: 'number', label: 'Pole radius', min: 0, max: 0.9999, default: 0.9 },
    shape: {
      type: 'choice',
      label: 'Shape',
      choices: { bandpass: 'With zeros', 'all-pole': 'Poles only' },
      default: 'bandpass',
    },
    invert: { type: 'flag', label: 'Invert', default: false },
  },
  check({ poleRadius, shape }) {
    if (poleRadius === 0 && shape === 'all-pole')
      throw new DesignError('poleRadius', 'Without zeros, the radius must be above 0.');
  },
  design: (values, { fs }) => ({ sections: [resonatorSection(values, fs)] }),
};
