import { isCoefficients, isRoots, isScript, STRUCTURES } from '../../engine/entries/design.js';
import type { Design, Section } from '../../engine/entries/design.js';
import { isSlowStage, stagesToBuild } from '../../engine/entries/filter.js';
import type { StageCache } from '../../engine/entries/filter.js';
import { runScriptIfQuick } from '../../engine/entries/script.js';

/** A stage with more roots or taps than this takes over a frame to build or to measure. */
const LARGEST_QUICK_STAGE = 600;

const hasLong = (side: 'b' | 'a', sections: readonly Section[]): boolean =>
  sections.some((section) => section[side].length > LARGEST_QUICK_STAGE);

/**
 * Whether a design should be built in the worker. The only way to tell for a script is to run it
 * with a frame's budget of work, so one that ends in time is added to the cache.
 * @param isDragged In a drag, even a long FIR from the cache takes too long to measure each frame.
 * @throws DesignError when it finds a fault in the script.
 */
export function isSlowToBuild(design: Design, cache: StageCache, isDragged = false): boolean {
  const { arithmetic, structure, scaling } = design.implementation;
  // These norms sum an impulse response, which is long in a narrow filter.
  if (
    arithmetic === 'fixed' &&
    STRUCTURES[structure].needsScaling &&
    (scaling === 'l1' || scaling === 'l2')
  )
    return true;
  const { slowStages } = cache.partlyBuilt(design);
  return stagesToBuild(design).some(([path, stage]) => {
    const cached = slowStages?.[path];
    if (isScript(stage)) {
      const built = cached ?? runScriptIfQuick(stage, design.fs);
      if (!built) return true;
      cache.add({ design, slowStages: { h2: built } });
      return hasLong('a', built.sections);
    }
    if (isRoots(stage)) {
      return stage.zeros.length + stage.poles.length > 2 * LARGEST_QUICK_STAGE;
    }
    if (isCoefficients(stage)) return hasLong('a', stage.sections);
    return isSlowStage(stage) && (!cached || (isDragged && hasLong('b', cached.sections)));
  });
}
