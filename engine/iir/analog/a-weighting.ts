import type { Section } from '../../design/types.js';
import { complex } from '../../math/complex.js';
import { bilinearOfRoots } from './discretise.js';

/** The poles of the A curve, from IEC 61672-1, annex E. */
const POLES_HZ = [20.598997, 20.598997, 107.65265, 737.86223, 12194.217, 12194.217];
const REFERENCE_HZ = 1000;
const ZEROS_AT_ORIGIN = 4;

/** The analog A curve, which is 0 dB at 1 kHz, by the bilinear transform. */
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
