import type { BasicResponse, Section } from '../design/types.js';
import { add, complex, div, mul, ONE, scale, sqrt, sub } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { Cascade } from '../response/cascade.js';
import { arrangeSections } from '../sections/arrange.js';
import { pairRoots } from '../sections/pair-roots.js';
import type { HalfRoots } from '../sections/pair-roots.js';
import type { Prototype } from './prototypes/prototype.js';

/**
 * Turns an analog lowpass prototype into another response (Parks and Burrus, Digital Filter Design,
 * 1987). Frequencies are pre-warped for the bilinear transform: tan(π·f/fs).
 */
export interface Transform {
  /** The prototype's frequency that `warped` stands for. */
  toPrototype(warped: number): number;
  /** The s-plane roots that one root of the prototype becomes. */
  fromPrototype(root: Complex): HalfRoots;
  /** The z-plane zeros that a zero at infinity becomes. */
  readonly infinity: HalfRoots;
  /**
   * The frequency that the prototype's 0 rad/s maps to, as a fraction of fs. The gain is set there.
   */
  readonly reference: number;
}

export function warp(hz: number, fs: number): number {
  return Math.tan((Math.PI * hz) / fs);
}

/** The frequencies in Hz, ascending, that the prototype's `omega` rad/s becomes. */
export function frequenciesOf(transform: Transform, omega: number, fs: number): number[] {
  return transform
    .fromPrototype(complex(0, omega))
    .map(({ im }) => (Math.atan(Math.abs(im)) * fs) / Math.PI)
    .sort((x, y) => x - y);
}

function bilinear(s: Complex): Complex {
  return div(add(ONE, s), sub(ONE, s));
}

export function toLowpass(edge: number): Transform {
  return {
    toPrototype: (warped) => warped / edge,
    fromPrototype: (root) => [scale(root, edge)],
    infinity: [complex(-1)],
    reference: 0,
  };
}

export function toHighpass(edge: number): Transform {
  return {
    toPrototype: (warped) => edge / warped,
    fromPrototype: (root) => [div(complex(edge), root)],
    infinity: [ONE],
    reference: 0.5,
  };
}

/**
 * The roots of s² − sum·s + product. The smaller is product / the larger, to avoid cancellation.
 */
function splitRoot(sum: Complex, product: number): HalfRoots {
  const middle = scale(sum, 0.5);
  const spread = sqrt(sub(mul(middle, middle), complex(product)));
  const alike = middle.re * spread.re + middle.im * spread.im >= 0;
  const outer = alike ? add(middle, spread) : sub(middle, spread);
  const isOnePair = sum.im === 0 && outer.im !== 0;
  return isOnePair ? [outer] : [outer, div(complex(product), outer)];
}

export function toBandpass(centreSquared: number, width: number): Transform {
  return {
    toPrototype: (warped) => Math.abs(warped - centreSquared / warped) / width,
    fromPrototype: (root) => splitRoot(scale(root, width), centreSquared),
    infinity: [ONE, complex(-1)],
    reference: Math.atan(Math.sqrt(centreSquared)) / Math.PI,
  };
}

export function toBandstop(centreSquared: number, width: number): Transform {
  return {
    toPrototype: (warped) => width / Math.abs(warped - centreSquared / warped),
    fromPrototype: (root) => splitRoot(div(complex(width), root), centreSquared),
    infinity: [bilinear(complex(0, Math.sqrt(centreSquared)))],
    // Use whichever of 0 Hz and fs/2 is further from the stopband, as rounding matters less there.
    reference: centreSquared < 1 ? 0.5 : 0,
  };
}

const TRANSFORMS: Record<BasicResponse, (warped: number[]) => Transform> = {
  lowpass: ([edge]) => toLowpass(edge),
  highpass: ([edge]) => toHighpass(edge),
  bandpass: ([low, high]) => toBandpass(low * high, high - low),
  bandstop: ([low, high]) => toBandstop(low * high, high - low),
};

/** The transform that puts the prototype's 1 rad/s at these frequencies in Hz. */
export function transformAt(
  response: BasicResponse,
  edges: readonly number[],
  fs: number,
): Transform {
  return TRANSFORMS[response](edges.map((hz) => warp(hz, fs)));
}

/**
 * The digital filter as biquads. Only roots are transformed, since polynomials of a high order
 * would lose accuracy.
 */
export function transformPrototype(
  { zeros, poles, dcGainDb }: Prototype,
  transform: Transform,
  gainDb: number,
): Section[] {
  const count = (roots: HalfRoots): number => roots.reduce((n, { im }) => n + (im ? 2 : 1), 0);
  const digital = (roots: HalfRoots): Complex[] =>
    roots.flatMap((root) => transform.fromPrototype(root)).map(bilinear);
  const fromInfinity = Array.from(
    { length: count(poles) - count(zeros) },
    () => transform.infinity,
  );
  const monic = pairRoots([...digital(zeros), ...fromInfinity.flat()], digital(poles));
  const monicDb = new Cascade(monic).magnitudeDb(transform.reference);
  return arrangeSections(monic, gainDb + dcGainDb - monicDb);
}
