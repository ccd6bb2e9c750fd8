import type { Section } from '../../design/types.js';
import { complex } from '../../math/complex.js';
import { REFERENCE_HZ, WEIGHTING_CURVES } from '../fit/weighting-curves.js';
import { bilinearOfRoots } from './discretise.js';

const POLES_HZ = [...WEIGHTING_CURVES.a.highpass.flat(), ...WEIGHTING_CURVES.a.lowpass];
const ZEROS_AT_ORIGIN = 4;

/**
 * The analog A curve, which is 0 dB at 1 kHz, by the bilinear transform. It reads low towards fs/2,
 * which `fitWeighting` does not.
 */
export function aWeighting(fs: number): Section[] {
  const toOmega = (hz: number): number => 2 * Math.PI * hz;
  const gain = POLES_HZ.reduce(
    (product, hz) => product * toOmega(Math.hypot(hz, REFERENCE_HZ)),
    toOmega(REFERENCE_HZ) ** -ZEROS_AT_ORIGIN,
  );
  const zeros = Array.from({ length: ZEROS_AT_ORIGIN }, () => complex(0));
  const poles = POLES_HZ.map((hz) => complex(-toOmega(hz)));
  return bilinearOfRoots({ zeros, poles, gain }, 2 * fs);
}
