import { fft, inverseFft, nextPowerOfTwo } from '../../math/fft.js';
import type { Samples } from '../../math/samples.js';
import { taper } from './taper.js';
import { zeroPadded } from '../../math/transforms.js';
import type { Bins } from '../../math/transforms.js';
import { windowOf } from '../../math/windows.js';

/**
 * Makes the analytic signal by keeping only the positive frequencies. The window stops the jump at
 * the ends of the frame from ringing through it.
 */
function analytic(values: Float64Array): Bins {
  const tapered = taper({ re: values }, windowOf('hann', values.length), 'mean');
  const { re, im } = zeroPadded(tapered, nextPowerOfTwo(values.length));
  fft(re, im);
  for (const part of [re, im]) part.fill(0, re.length / 2).fill(0, 0, 1);
  inverseFft(re, im);
  return { re, im };
}

/**
 * The slope of the unwrapped phase in cycles per sample, fitted with the power as weight, so that
 * silence does not count. A real signal is made analytic first.
 */
export function phaseSlope(samples: Samples): number | undefined {
  if (!samples.im && samples.re.every((value) => value === samples.re[0])) return undefined;
  const { re, im } = samples.im ? (samples as Bins) : analytic(samples.re);
  let [phase, total, meanTime, meanPhase, spread, joint] = [0, 0, 0, 0, 0, 0];
  for (let n = 1; n < samples.re.length; n++) {
    const [dot, cross] = [
      re[n] * re[n - 1] + im[n] * im[n - 1],
      im[n] * re[n - 1] - re[n] * im[n - 1],
    ];
    phase += Math.atan2(cross, dot);
    const weight = re[n] ** 2 + im[n] ** 2;
    if (weight === 0) continue;
    // Running weighted means and moments, after West, Communications of the ACM 22(9), 1979.
    total += weight;
    const lead = n - meanTime;
    meanTime += (weight / total) * lead;
    meanPhase += (weight / total) * (phase - meanPhase);
    spread += weight * lead * (n - meanTime);
    joint += weight * lead * (phase - meanPhase);
  }
  return spread > 0 ? joint / spread / (2 * Math.PI) : undefined;
}
