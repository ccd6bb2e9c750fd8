import {
  checkFrequencies,
  checkKnownOptions,
  checkList,
  checkSampleRate,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import {
  abs,
  add,
  complex,
  distance,
  div,
  mul,
  ONE,
  polar,
  scale,
  sub,
} from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { fromDb, toDb } from '../../math/decibels.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { trim } from '../../math/polynomial.js';
import { IGNORE_STEPS } from '../../math/step-counter.js';
import type { StepCounter } from '../../math/step-counter.js';
import { Cascade } from '../../response/cascade.js';
import { scaleSection } from '../../sections/section.js';
import { sectionsOfRoots } from '../../sections/sections-of-roots.js';
import { warp } from '../transforms.js';

export const MAX_ANALOG_ORDER = 200;

/** H(s), with real coefficients in descending powers of s, in rad/s. */
export interface AnalogFilter {
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
}

/** gain · Π(s − zero) / Π(s − pole). */
export interface AnalogRoots {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
}

/**
 * How a factor (s − root) maps to z: it becomes weight · (1 − image·z⁻¹), or weight · z⁻¹ if the
 * root maps to infinity and so has no `image`.
 */
type Mapping = (root: Complex) => { readonly weight: Complex; readonly image?: Complex };

/**
 * The bilinear transform, as biquads.
 * @param prewarp The frequency in Hz at which the two responses are equal; 0 for none.
 * @throws DesignError
 */
export function bilinearTransform(
  analog: AnalogFilter,
  options: { readonly fs: number; readonly prewarp?: number },
  countSteps: StepCounter = IGNORE_STEPS,
): Section[] {
  checkKnownOptions(options, ['fs', 'prewarp']);
  const { fs, prewarp = 0 } = options;
  checkSampleRate(fs);
  if (prewarp !== 0) checkFrequencies('prewarp', [prewarp], fs);
  return bilinearOfRoots(analogRoots(analog, countSteps), bilinearRate(fs, prewarp));
}

/** The `rate` that keeps the response at `prewarp` Hz. */
export function bilinearRate(fs: number, prewarp = 0): number {
  return prewarp === 0 ? 2 * fs : (2 * Math.PI * prewarp) / warp(prewarp, fs);
}

/** s = rate · (1 − z⁻¹) / (1 + z⁻¹). */
export function bilinearOfRoots(roots: AnalogRoots, rate: number): Section[] {
  const mapping: Mapping = (root) => {
    const weight = sub(complex(rate), root);
    if (abs(weight) === 0) return { weight: complex(-2 * rate) };
    return { weight, image: div(add(complex(rate), root), weight) };
  };
  return mapped(roots, mapping, roots.poles.length - roots.zeros.length);
}

/**
 * The matched z-transform, as biquads: each root moves to z = exp(s/fs). The gain is matched at 0
 * Hz. If the filter has a null there, it is matched at fs/4 or at the frequency of a pole below
 * that, whichever has the highest level.
 * @throws DesignError
 */
export function matchedZTransform(
  analog: AnalogFilter,
  options: { readonly fs: number },
  countSteps: StepCounter = IGNORE_STEPS,
): Section[] {
  checkKnownOptions(options, ['fs']);
  const { fs } = options;
  checkSampleRate(fs);
  return matchedZOfRoots(analogRoots(analog, countSteps), fs);
}

export function matchedZOfRoots(roots: AnalogRoots, fs: number): Section[] {
  const mapping: Mapping = (root) => {
    const image = polar(Math.exp(root.re / fs), root.im / fs);
    const atZero = sub(ONE, image);
    return { image, weight: abs(atZero) === 0 ? complex(fs) : div(scale(root, -1), atZero) };
  };
  const sections = mapped(roots, mapping, 0);
  const atOrigin = (list: readonly Complex[]): number =>
    list.filter((one) => abs(one) === 0).length;
  if (atOrigin(roots.zeros) <= atOrigin(roots.poles)) return sections;

  const quarter = (Math.PI * fs) / 2;
  const [omega] = [quarter, ...roots.poles.map(abs).filter((one) => one < quarter)]
    .filter((one) => Number.isFinite(analogLevelDb(roots, one)))
    .sort((x, y) => analogLevelDb(roots, y) - analogLevelDb(roots, x));
  if (omega === undefined) return sections;
  const digitalDb = new Cascade(sections).magnitudeDb(omega / (2 * Math.PI * fs));
  const correction = complex(fromDb(analogLevelDb(roots, omega) - digitalDb));
  return sections.with(-1, scaleSection(sections[sections.length - 1], correction));
}

/** The level of H(s) at `omega` rad/s. */
export function analogLevelDb({ zeros, poles, gain }: AnalogRoots, omega: number): number {
  const total = (roots: readonly Complex[]): number =>
    roots.reduce((sum, root) => sum + toDb(distance(root, complex(0, omega))), 0);
  return toDb(Math.abs(gain)) + total(zeros) - total(poles);
}

/** @throws DesignError */
export function analogRoots(
  { numerator, denominator }: AnalogFilter,
  countSteps: StepCounter = IGNORE_STEPS,
): AnalogRoots {
  const [top, bottom] = Object.entries({ numerator, denominator }).map(([field, list]) => {
    checkList(field, list);
    if (list.length > MAX_ANALOG_ORDER + 1 || !list.some(Boolean)) {
      throw new DesignError(
        field,
        `The ${field} must not be 0, or of an order above ${MAX_ANALOG_ORDER}.`,
      );
    }
    const trimmed = trim({ re: list });
    const origins = list.slice(trimmed.delay + trimmed.re.length).map(() => complex(0));
    return {
      lead: trimmed.re[0],
      roots: [...polynomialRoots(trimmed, undefined, countSteps), ...origins],
    };
  });
  return { zeros: top.roots, poles: bottom.roots, gain: top.lead / bottom.lead };
}

/**
 * Applies a mapping to every root, and groups the results into sections.
 * @param excess How many zeros to add at z = −1; if negative, poles.
 */
function mapped(roots: AnalogRoots, mapping: Mapping, excess: number): Section[] {
  const [zeros, poles] = [roots.zeros.map(mapping), roots.poles.map(mapping)];
  if (poles.some(({ image }) => !image)) {
    throw new DesignError(
      'denominator',
      'A pole in the right half-plane maps to infinity. Check its sign.',
    );
  }
  // The gain's size is kept as a power of ten, because a product of many weights overflows.
  let [phase, log10Gain] = [complex(Math.sign(roots.gain)), Math.log10(Math.abs(roots.gain))];
  for (const [factors, power] of [
    [zeros, 1],
    [poles, -1],
  ] as const) {
    for (const { weight } of factors) {
      phase = mul(phase, complex(weight.re / abs(weight), weight.im / abs(weight)));
      log10Gain += power * Math.log10(abs(weight));
    }
  }
  if (!Number.isFinite(log10Gain)) {
    throw new DesignError(
      'denominator',
      'The digital filter overflows a double. Bring the roots nearer to the sample rate.',
    );
  }
  const images = (factors: ReturnType<Mapping>[], extra: number): Complex[] => [
    ...factors.flatMap(({ image }) => image ?? []),
    ...Array.from({ length: extra }, () => complex(-1)),
  ];
  const gainExponent = Math.abs(log10Gain) > 250 ? Math.round(log10Gain) : 0;
  const digital = {
    zeros: images(zeros, excess),
    poles: images(poles, -excess),
    gain: Math.sign(phase.re) * 10 ** (log10Gain - gainExponent),
    gainExponent,
    delay: zeros.filter(({ image }) => !image).length,
  };
  const sections = sectionsOfRoots(digital, true).map(({ section }) => section);
  return sections.length > 0 ? sections : [{ b: [1], a: [1] }];
}
