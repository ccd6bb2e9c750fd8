/** Positions in samples, which may lie between two. */
export interface Events {
  readonly rising: number[];
  readonly falling: number[];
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
