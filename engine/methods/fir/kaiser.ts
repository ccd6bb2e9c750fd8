import { kaiserDesigner } from '../../fir/windowed/kaiser-designer.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { fromFlatBands } from './flat-bands.js';

export const kaiser: MethodDefinition = {
  label: 'Kaiser',
  group: GROUPS.fir,
  tradeOff:
    'Linear phase with a very flat passband and a stopband that keeps falling, for more taps than equiripple.',
  family: 'FIR',
  fromBands: fromFlatBands(kaiserDesigner),
};
