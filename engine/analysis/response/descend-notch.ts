import { refinePeak } from '../../math/maximise.js';
import type { Peak } from '../../math/maximise.js';

const MAX_PARABOLAS = 12;
/** This far under the sides of its bracket, a notch is a null, and what is left of it is round-off. */
const NULL_DEPTH_DB = 160;

/**
 * The bottom of the notch that three points of a curve in dB bracket, no lower than `floorDb`.
 * A null is a cusp in dB but a parabola in power, so successive parabolic interpolation of the
 * power finds it in a few steps.
 */
export function descendNotch(
  dbAt: (at: number) => number,
  bracket: readonly [Peak, Peak, Peak],
  toleranceDb: number,
  floorDb: number,
): Peak {
  let [left, best, right] = bracket;
  let [second, third] = left.value < right.value ? [left, right] : [right, left];
  const nullDb = Math.max(third.value - NULL_DEPTH_DB, floorDb);
  for (let step = 0; step < MAX_PARABOLAS; step++) {
    const { at, gainDb } = vertexOf(best, second, third);
    if (step > 1 && gainDb <= toleranceDb) return best;
    if (!(at > left.at && at < right.at) || at === best.at) break;
    const probe = { at, value: Math.max(dbAt(at), floorDb) };
    if (probe.value <= nullDb) return probe;
    if (probe.value < best.value) {
      if (at > best.at) left = best;
      else right = best;
      [best, second, third] = [probe, best, second];
    } else {
      if (at > best.at) right = probe;
      else left = probe;
      [second, third] = probe.value < second.value ? [probe, second] : [second, probe];
    }
  }
  // Repeated zeros are flatter than a parabola.
  const flip = ({ at, value }: Peak): Peak => ({ at, value: -value });
  const depthAt = (at: number): number => -Math.max(dbAt(at), floorDb);
  return flip(refinePeak(depthAt, [flip(left), flip(best), flip(right)], toleranceDb));
}

/** Where the parabola through three powers is lowest, and how many dB that is under `best`. */
function vertexOf(best: Peak, second: Peak, third: Peak): { at: number; gainDb: number } {
  const slopeTo = ({ at, value }: Peak): number =>
    (10 ** ((value - best.value) / 10) - 1) / (at - best.at);
  const curvature = (slopeTo(third) - slopeTo(second)) / (third.at - second.at);
  const offset = (second.at - best.at - slopeTo(second) / curvature) / 2;
  if (!(curvature > 0)) return { at: NaN, gainDb: Infinity };
  return {
    at: best.at + offset,
    gainDb: -10 * Math.log10(Math.max(1 - curvature * offset ** 2, 0)),
  };
}
