import type { AllpassSection } from '../../design/types.js';

/** Edits keep the poles this far inside the unit circle, for a delay of up to 2e9 samples. */
export const MAX_ALLPASS_RADIUS = 1 - 1e-9;

/**
 * The group delay, in samples, of a first-order all-pass at `offset` radians from its pole's angle:
 * (1 − r²) / (1 − 2r·cos(offset) + r²), rewritten to stay accurate as r nears 1.
 */
export function poleDelay(radius: number, offset: number): number {
  const gap = 1 - radius;
  return (gap * (1 + radius)) / (gap * gap + 4 * radius * Math.sin(offset / 2) ** 2);
}

/** A section's group delay at `hz`, in samples. */
export function delayAt({ frequency, radius }: AllpassSection, hz: number, fs: number): number {
  const turn = (2 * Math.PI) / fs;
  return poleDelay(radius, turn * (hz - frequency)) + poleDelay(radius, turn * (hz + frequency));
}

/** A section's group delay at its own frequency, in samples: 2 at radius 0, and rising with it. */
export function peakDelayOf(section: AllpassSection, fs: number): number {
  return delayAt(section, section.frequency, fs);
}

/** The inverse of `peakDelayOf`. A delay out of reach gives the nearest radius. */
export function radiusForPeakDelay(samples: number, frequency: number, fs: number): number {
  let [low, high] = [0, MAX_ALLPASS_RADIUS];
  if (!(samples > 2)) return 0;
  for (let step = 0; step < 56; step++) {
    const radius = (low + high) / 2;
    if (peakDelayOf({ frequency, radius }, fs) < samples) low = radius;
    else high = radius;
  }
  return high;
}
