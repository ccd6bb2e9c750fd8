import { moveFrequencies } from '../../design/analyser-edits.js';
import { isSpecification, isUserDefined } from '../../design/bands.js';
import type { Design, H1, Specification } from '../../design/types.js';
import { bandDesignerOf, parameterDesignerOf } from '../../methods/methods.js';
import { moveParameters } from '../../methods/parameters.js';
import { roundToDigits } from '../../units/format.js';

/** Keep frequencies in Hz, or scale them with fs so that the coefficients stay. */
export type RateChange = 'keep' | 'scale';

/**
 * An edge at fs/2 stays at fs/2. Roots and coefficients have no Hz to keep, so the bands that they
 * are measured against always scale. The result is not validated.
 */
export function changeSampleRate(design: Design, fs: number, mode: RateChange): Design {
  if (fs === design.fs) return design;
  const move = (hz: number, how = mode): number => {
    if (Math.abs(hz) === design.fs / 2) return (Math.sign(hz) * fs) / 2;
    return how === 'keep' ? hz : roundToDigits((hz / design.fs) * fs, 15);
  };
  const moveBands = (specification: Specification, how: RateChange): Specification => ({
    ...moveParameters(bandDesignerOf(specification.method).parameters, specification, (hz) =>
      move(hz, how),
    ),
    bands: specification.bands.map((band) => ({
      ...band,
      from: move(band.from, how),
      to: move(band.to, how),
    })),
  });
  const moveH1 = (h1: H1 | null): H1 | null => {
    if (isSpecification(h1)) return moveBands(h1, mode);
    if (h1 && !isUserDefined(h1))
      return moveParameters(parameterDesignerOf(h1.method).parameters, h1, move);
    return h1?.specification ? { ...h1, specification: moveBands(h1.specification, 'scale') } : h1;
  };
  const { allpass, lockedGain } = design;
  return {
    ...design,
    fs,
    h1: moveH1(design.h1),
    allpass: {
      ...allpass,
      sections: allpass.sections.map((one) => ({ ...one, frequency: move(one.frequency) })),
    },
    ...(design.analyser && { analyser: moveFrequencies(design.analyser, move) }),
    ...(lockedGain && { lockedGain: { ...lockedGain, frequency: move(lockedGain.frequency) } }),
  };
}
