import type { Warning } from '../design/design-error.js';
import type { BasicResponse, Section } from '../design/types.js';
import { prototypeLevelDb } from './prototypes/prototype.js';
import type { Prototype } from './prototypes/prototype.js';
import { checkPrecision, roundOffWarnings } from './round-off.js';
import { frequenciesOf, transformAt, transformPrototype } from './transforms.js';

export interface CutoffRequest {
  readonly fs: number;
  readonly response: BasicResponse;
  /** Hz: one, or two for a band filter. */
  readonly cutoffs: readonly number[];
}

/**
 * The digital filter that has the prototype's 1 rad/s at each cut-off.
 * @throws DesignError on `field` if doubles cannot hold its poles.
 */
export function designAtCutoffs(
  prototype: Prototype,
  { fs, response, cutoffs }: CutoffRequest,
  field: string,
): { sections: Section[]; warnings: Warning[] } {
  const advice =
    cutoffs.length === 1
      ? 'Move the cut-off away from 0 Hz and fs/2, or lower the order.'
      : 'Move the cut-offs away from each other, from 0 Hz and from fs/2, or lower the order.';
  const transform = transformAt(response, cutoffs, fs);
  const sections = transformPrototype(prototype, transform, 0);
  checkPrecision(sections, field, advice);

  // Rounding shows most beside the poles. The other two points are the cut-off and the passband.
  const omegas = [1, 0.1, ...prototype.poles.map(({ re, im }) => Math.abs(im || re))];
  const levels = omegas.flatMap((omega) => {
    const db = prototypeLevelDb(prototype, omega);
    return frequenciesOf(transform, omega, fs).map((hz) => ({ hz, db }));
  });
  return { sections, warnings: roundOffWarnings(sections, levels, fs, advice) };
}
