import { slopeOf } from '../../design/bands.js';
import { MAX_FIR_ORDER, MAX_GRID_DENSITY, MIN_GRID_DENSITY } from '../../design/limits.js';
import { RESPONSES } from '../../design/types.js';
import { designEquiripple } from '../../fir/equiripple.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export const equiripple: MethodDefinition = {
  label: 'Equiripple',
  group: GROUPS.fir,
  tradeOff: 'Exactly linear phase and always stable, for many more multiplies and a longer delay.',
  family: 'FIR',
  fromBands: {
    responses: RESPONSES,
    orders: () => ({ step: 1, highest: MAX_FIR_ORDER }),
    parameters: {
      orderMargin: {
        type: 'flag',
        label: 'Add 2 to the automatic order',
        default: false,
        isEnabled: ({ order }) => order === 'auto',
      },
      gridDensity: {
        type: 'number',
        label: `Grid density (${MIN_GRID_DENSITY} to ${MAX_GRID_DENSITY})`,
        min: MIN_GRID_DENSITY,
        max: MAX_GRID_DENSITY,
        isWhole: true,
        default: MIN_GRID_DENSITY,
      },
      quadrature: {
        type: 'flag',
        label: ({ response }) => `${slopeOf(response) > 0 ? '+' : '−'}90° phase in place of 180°`,
        default: false,
        isShown: ({ response }) => Math.abs(slopeOf(response)) === 2,
      },
    },
    design(specification, { fs, onProgress }) {
      const { taps, warnings } = designEquiripple(specification, fs, onProgress);
      return { sections: [{ b: taps, a: [1] }], warnings };
    },
    isSlow: true,
  },
};
