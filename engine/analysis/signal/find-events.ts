/** Positions in samples, which may lie between two. */
export interface Events {
  readonly rising: number[];
  readonly falling: number[];
}

/**
 * Finds zero crossings. One counts only when the signal passes both thresholds, which are
 * ±hysteresis times its peak. It is placed midway between the first and the last change of sign on
 * the way, so that noise or a rest at zero does not bias it.
 */
export function findCrossings(values: Float64Array, hysteresis: number): Events {
  const events: Events = { rising: [], falling: [] };
  const threshold = hysteresis * values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  let side = 0;
  let [first, last] = [NaN, NaN];
  for (let n = 0; n < values.length; n++) {
    const [before, now] = [side * values[n - 1], side * values[n]];
    if (before >= 0 && now <= 0 && before !== now) {
      last = n - 1 + before / (before - now);
      if (Number.isNaN(first)) first = last;
    }
    if (!(Math.abs(values[n]) > threshold)) continue;
    if (now < 0) (side > 0 ? events.falling : events.rising).push((first + last) / 2);
    side = Math.sign(values[n]);
    first = NaN;
  }
  return events;
}

/**
 * Where the differences between samples change sign: `falling` at peaks, `rising` at troughs. A
 * flat top counts once, at its middle. A turn counts once the signal has come back by `least`.
 */
export function findTurns(values: Float64Array, least: number): Events {
  const events: Events = { rising: [], falling: [] };
  let direction = 0;
  let [start, end, lowest, highest] = [0, 0, values[0], values[0]];
  for (let n = 1; n < values.length; n++) {
    if (direction === 0) {
      if (values[n] - lowest > least) direction = 1;
      else if (highest - values[n] > least) direction = -1;
      [lowest, highest] = [Math.min(lowest, values[n]), Math.max(highest, values[n])];
      start = end = n;
      continue;
    }
    const gain = direction * (values[n] - values[start]);
    if (gain > 0) start = end = n;
    else if (gain === 0) end = n;
    else if (-gain > least) {
      (direction > 0 ? events.falling : events.rising).push((start + end) / 2);
      direction = -direction;
      start = end = n;
    }
  }
  return events;
}

/** The mean spacing from one rising event to the next, and from one falling event to the next. */
export function meanPeriod({ rising, falling }: Events): number | undefined {
  const lists = [rising, falling].filter(({ length }) => length > 1);
  const span = lists.reduce((sum, list) => sum + list[list.length - 1] - list[0], 0);
  const periods = lists.reduce((sum, { length }) => sum + length - 1, 0);
  return periods > 0 ? span / periods : undefined;
}
