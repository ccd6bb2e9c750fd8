export interface Peak {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 80;

/**
 * Finds the maximum of `f` between three points of which the middle one is highest. It stops when
 * both ends of the bracket are within `tolerance` of the best value. Parabolic steps are mixed with
 * golden sections, as in Brent, Algorithms for Minimization without Derivatives, 1973.
 */
export function refinePeak(
  f: (x: number) => number,
  bracket: readonly [Peak, Peak, Peak],
  tolerance: number,
): Peak {
  // prettier-ignore
  let left = bracket[0], best = bracket[1], right = bracket[2];
  for (let step = 0; step < MAX_STEPS && best.value < Infinity; step++) {
    // prettier-ignore
    const leftSpan = best.at - left.at, rightSpan = right.at - best.at,
      leftDrop = best.value - left.value, rightDrop = best.value - right.value;
    if (Math.max(leftDrop, rightDrop) <= tolerance) break;

    const golden = rightSpan > leftSpan ? GOLDEN * rightSpan : -GOLDEN * leftSpan;
    const parabolic =
      (rightSpan ** 2 * leftDrop - leftSpan ** 2 * rightDrop) /
      (2 * (rightSpan * leftDrop + leftSpan * rightDrop));
    // Parabolic steps alone converge slowly from one side, so every other step is a golden section.
    const useParabola = step % 2 === 0 && Math.abs(parabolic) > 1e-3 * Math.abs(golden);
    const at = best.at + (useParabola ? parabolic : golden);
    if (!(at > left.at && at < right.at) || at === best.at) break;

    const probe = { at, value: f(at) };
    if (probe.value > best.value) {
      if (at > best.at) left = best;
      else right = best;
      best = probe;
    } else if (at > best.at) right = probe;
    else left = probe;
  }
  return best;
}

/**
 * The maximum of `f`, given its values on an ascending grid that is fine enough to show every lobe.
 */
export function highestPeak(
  f: (x: number) => number,
  grid: ArrayLike<number>,
  values: ArrayLike<number>,
  tolerance: number,
): Peak {
  const sample = (i: number): Peak => ({ at: grid[i], value: values[i] });
  let highest = sample(0);
  for (let i = 1; i < grid.length; i++) if (values[i] > highest.value) highest = sample(i);

  for (let i = 1; i < grid.length - 1; i++) {
    if (!(values[i] >= values[i - 1] && values[i] >= values[i + 1])) continue;
    // A concave peak lies below the lines through the grid points on either side of it. That bounds
    // its height, so peaks that cannot be the highest need no refining.
    const spanRatio = (grid[i + 1] - grid[i]) / (grid[i] - grid[i - 1]);
    const rise = Math.max(
      (values[i] - values[i - 1]) * spanRatio,
      (values[i] - values[i + 1]) / spanRatio,
    );
    if (values[i] + 4 * rise <= highest.value + tolerance) continue;
    const peak = refinePeak(f, [sample(i - 1), sample(i), sample(i + 1)], tolerance);
    if (peak.value > highest.value) highest = peak;
  }
  return highest;
}
