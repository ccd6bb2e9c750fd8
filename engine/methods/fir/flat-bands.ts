import { BASIC_RESPONSES } from '../../design/types.js';
import { designMeasured } from '../../fir/measured/design-measured.js';
import type { TapDesigner } from '../../fir/measured/design-measured.js';
import type { Segment } from '../../fir/target.js';
import type { BandDesigner } from '../types.js';
import { symmetricOrders } from './sizes.js';

/** Designs symmetric taps from flat bands, with an automatic order that is found by measuring. */
export function fromFlatBands(
  designerFor: (bands: readonly Segment[]) => TapDesigner,
): BandDesigner {
  return {
    responses: [...BASIC_RESPONSES, 'multiband'],
    orders: symmetricOrders,
    parameters: {},
    design(specification, { fs, onProgress }) {
      const { taps, warnings } = designMeasured(designerFor, specification, fs, onProgress);
      return { sections: [{ b: taps, a: [1] }], warnings };
    },
    isSlow: true,
  };
}
