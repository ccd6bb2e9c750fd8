import { leastSquaresDesigner } from '../../fir/least-squares/least-squares-designer.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { fromFlatBands } from './flat-bands.js';

export const leastSquares: MethodDefinition = {
  label: 'Least squares',
  group: GROUPS.fir,
  tradeOff:
    'Linear phase with the least error energy, but larger errors at the band edges than equiripple.',
  family: 'FIR',
  fromBands: fromFlatBands(leastSquaresDesigner),
};
