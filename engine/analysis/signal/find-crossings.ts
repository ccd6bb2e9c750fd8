import type { Events } from './find-events.js';

/** Two lobes of one sign belong to the same tone if their lengths differ by less than this share. */
const LENGTH_TOLERANCE = 0.25;

/** A stretch of one sign. Its ends are positions in samples, which may lie between two. */
interface Lobe {
  readonly sign: number;
  readonly start: number;
  end: number;
  peak: number;
  counts: boolean;
}

function lobesOf(values: Float64Array): Lobe[] {
  const lobes: Lobe[] = [];
  let lobe: Lobe | undefined;
  for (let n = 0; n < values.length; n++) {
    const sign = Math.sign(values[n]);
    if (sign !== lobe?.sign) {
      const at = n > 0 ? n - 1 + values[n - 1] / (values[n - 1] - values[n]) : 0;
      if (lobe) lobe.end = at;
      lobe = sign ? { sign, start: at, end: values.length - 1, peak: 0, counts: false } : undefined;
      if (lobe) lobes.push(lobe);
    }
    if (lobe) lobe.peak = Math.max(lobe.peak, Math.abs(values[n]));
  }
  return lobes;
}

/**
 * Follows a tone into its quiet parts. A small lobe counts if it continues two that do: it must be
 * as long as the one of its own sign, and pass the hysteresis at their level. Noise does neither.
 */
function followTone(lobes: readonly Lobe[], hysteresis: number): void {
  for (let k = 2; k < lobes.length; k++) {
    const [same, opposite, lobe] = [lobes[k - 2], lobes[k - 1], lobes[k]];
    lobe.counts ||=
      same.counts &&
      opposite.counts &&
      Math.abs((lobe.end - lobe.start) / (same.end - same.start) - 1) < LENGTH_TOLERANCE &&
      lobe.peak > hysteresis * Math.max(same.peak, opposite.peak);
  }
}

/**
 * Finds zero crossings between the lobes that count: those beyond ±hysteresis times the signal's
 * peak, and those that continue their tone. A crossing is placed midway between two such lobes, so
 * that noise or a rest at zero does not bias it.
 */
export function findCrossings(values: Float64Array, hysteresis: number): Events {
  const lobes = lobesOf(values);
  const threshold = hysteresis * lobes.reduce((most, { peak }) => Math.max(most, peak), 0);
  for (const lobe of lobes) lobe.counts = lobe.peak > threshold;
  followTone(lobes, hysteresis);
  followTone(lobes.toReversed(), hysteresis);

  const events: Events = { rising: [], falling: [] };
  let last: Lobe | undefined;
  for (const lobe of lobes.filter(({ counts }) => counts)) {
    if (last && last.sign !== lobe.sign) {
      (lobe.sign > 0 ? events.rising : events.falling).push((last.end + lobe.start) / 2);
    }
    last = lobe;
  }
  return events;
}
