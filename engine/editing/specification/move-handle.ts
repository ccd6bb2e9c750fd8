import { isParameterStage } from '../../design/bands.js';
import { isDesignError } from '../../design/design-error.js';
import { activeH1 } from '../../design/script-stage.js';
import type { Design } from '../../design/types.js';
import { handlesOf } from '../../methods/handles.js';
import type { Handle, ParameterValues } from '../../methods/types.js';
import { roundToDigits } from '../../units/format.js';
import { createDesign } from '../../validation/create-design.js';
import { editStage } from '../chain.js';
import { enabledIndices, enabledStageDesign } from '../enabled-stage.js';
import { changeParameters, dragParameters } from './parameters.js';

/** A drag that is refused comes within 2⁻¹⁰ of its length of the furthest place allowed. */
const BISECTIONS = 10;

/** A handle of a method, and where in the design it belongs. */
export interface StageHandle {
  readonly stageIndex: number;
  /** Among the handles of its stage. */
  readonly index: number;
  readonly handle: Handle<ParameterValues>;
}

/** Where to put a handle. What is left out stays. */
export interface HandlePlace {
  readonly hz?: number | undefined;
  readonly db?: number | undefined;
}

function handlesOfH1(design: Design): readonly Handle<ParameterValues>[] {
  const h1 = activeH1(design);
  return isParameterStage(h1) ? handlesOf(h1, design.fs) : [];
}

/** The handles of every stage that is in use. */
export function listHandles(design: Design): StageHandle[] {
  return enabledIndices(design).flatMap((stageIndex) =>
    handlesOfH1(enabledStageDesign(design, stageIndex)).map((handle, index) => ({
      stageIndex,
      index,
      handle,
    })),
  );
}

function moveHandle(
  design: Design,
  { stageIndex, index }: StageHandle,
  { hz, db }: HandlePlace,
  change: typeof changeParameters,
): Design {
  return editStage(design, stageIndex, (stage) => {
    const across = hz !== undefined && handlesOfH1(stage).at(index)?.atFrequency?.(hz);
    const moved = across ? change(stage, across) : stage;
    // The handle is taken afresh, since both moves may set one parameter, such as a curve's points.
    const up = db !== undefined && handlesOfH1(moved).at(index)?.atLevel?.(db);
    return up ? change(moved, up) : moved;
  });
}

/** For a typed value, which is taken as it is. The design is not validated. */
export function placeHandle(design: Design, held: StageHandle, to: HandlePlace): Design {
  return moveHandle(design, held, to, changeParameters);
}

/** Moves a handle as far towards a place as its method allows. The design is always valid. */
export function dragHandle(design: Design, held: StageHandle, to: HandlePlace): Design {
  const validAt = (place: HandlePlace): Design | undefined => {
    try {
      return createDesign(moveHandle(design, held, place, dragParameters));
    } catch (error) {
      if (isDesignError(error)) return undefined;
      throw error;
    }
  };
  const whole = validAt(to);
  if (whole) return whole;
  const partWay = (from?: number, end?: number, fraction = 1): number | undefined =>
    from === undefined || end === undefined
      ? end
      : roundToDigits(from + fraction * (end - from), 4);
  let [best, reached] = [design, 0];
  for (let k = 1; k <= BISECTIONS; k++) {
    const fraction = reached + 2 ** -k;
    const nearer = validAt({
      hz: partWay(held.handle.hz, to.hz, fraction),
      db: partWay(held.handle.db, to.db, fraction),
    });
    if (nearer) [best, reached] = [nearer, fraction];
  }
  return best;
}
