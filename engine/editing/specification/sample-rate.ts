import { moveFrequencies } from '../../design/analyser-edits.js';
import { isSpecification, isChain, isParameterStage } from '../../design/bands.js';
import type { Design, H1, Specification, Chain } from '../../design/types.js';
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
  const moveStage = <Moved extends H1>(stage: Moved): Moved => {
    if (isSpecification(stage)) return moveBands(stage, mode) as Moved;
    if (isParameterStage(stage))
      return moveParameters(parameterDesignerOf(stage.method).parameters, stage, move);
    const { specification } = stage as Chain;
    return {
      ...stage,
      ...(isChain(stage) && { stages: stage.stages.map(moveStage) }),
      ...(specification && {
        specification: moveBands(specification, isChain(stage) ? mode : 'scale'),
      }),
    };
  };
  const { allpass, lockedGain } = design;
  return {
    ...design,
    fs,
    h1: design.h1 && moveStage(design.h1),
    allpass: {
      ...allpass,
      sections: allpass.sections.map((one) => ({ ...one, frequency: move(one.frequency) })),
    },
    ...(design.analyser && { analyser: moveFrequencies(design.analyser, move) }),
    ...(lockedGain && { lockedGain: { ...lockedGain, frequency: move(lockedGain.frequency) } }),
  };
}
