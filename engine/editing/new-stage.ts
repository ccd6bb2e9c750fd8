import { isParameterStage } from '../design/bands.js';
import { stagesOf } from '../design/chain.js';
import type { Design, Stage } from '../design/types.js';
import { findMethod, withDefaults } from '../methods/methods.js';
import { isWorkable, mainFrequencyName } from './specification/parameters.js';
import { changeBandMethod, editableSpecification } from './specification/specification.js';

/** The multiples of a default frequency that are tried in turn, until one is free. */
const FREQUENCY_FACTORS = [1, 4, 1 / 4, 2, 1 / 2, 8, 1 / 8, 16, 1 / 16];
const LEAST_OCTAVES_APART = 0.5;
/** As a fraction of fs. */
const HIGHEST_FREQUENCY = 0.4;

function mainFrequencyOf(stage: Stage): number | undefined {
  const hz = isParameterStage(stage) && stage[mainFrequencyName(stage.method) ?? ''];
  return typeof hz === 'number' ? hz : undefined;
}

/** A method's default stage for this design's sample rate. */
export function defaultStage(design: Design, method: string, byBands: boolean): Stage {
  if (!byBands) return withDefaults({ method }, design.fs);
  return editableSpecification(changeBandMethod({ ...design, h1: null }, method));
}

/**
 * A stage to add to the design, from parameters if its method has them. Its frequency keeps away
 * from those of the other stages, so that its handle does not hide theirs.
 */
export function newStage(design: Design, method: string): Stage {
  const { fs, h1 } = design;
  const stage = defaultStage(design, method, !findMethod(method)?.design);
  const [name, start] = [mainFrequencyName(method), mainFrequencyOf(stage)];
  if (!name || !start) return stage;
  const taken = stagesOf(h1).flatMap((other) => mainFrequencyOf(other) ?? []);
  const isFree = (hz: number): boolean =>
    taken.every((other) => Math.abs(Math.log2(hz / other)) >= LEAST_OCTAVES_APART);
  const moved = FREQUENCY_FACTORS.map((factor) => start * factor)
    .filter((hz) => hz < HIGHEST_FREQUENCY * fs && isFree(hz))
    .map((hz) => withDefaults({ method, [name]: hz }, fs));
  return moved.find((one) => isWorkable(one, fs)) ?? stage;
}
