import { iterateAberth } from './aberth.js';
import { abs, complex, conj, distance, div, mul, polar } from './complex.js';
import type { Complex } from './complex.js';
import { horner, productError } from './horner.js';
import { gatherMultipleRoots } from './multiple-roots.js';
import { largestCoefficient } from './polynomial.js';
import type { Polynomial } from './polynomial.js';
import { compensatedProber, plainProber } from './root-probe.js';
import type { Prober } from './root-probe.js';
import { rootProduct, timesPowerOfTwo } from './root-product.js';
import { startingRoots } from './starting-roots.js';
import { IGNORE_STEPS } from './step-counter.js';
import type { StepCounter } from './step-counter.js';

/** Up to this degree every root is polished in twice the precision, since that is cheap. */
const ALWAYS_POLISHED = 64;
const DEFAULT_TOLERANCE = 2e-13;
const CHECK_POINTS = 24;
/** How far the roots' product may be from the polynomial on the unit circle, relative to Σ|c|. */
const MAX_MISMATCH = 1e-9;
/** The cost of one evaluation of the polynomial: steps per coefficient, and a fixed overhead. */
const STEPS = { plain: 8, compensated: 60, overhead: 600 };

/**
 * The roots in z of a polynomial whose first and last coefficients are not zero. Those of a real
 * polynomial are exactly real, or exact conjugates with the upper one first.
 * @param tolerance A root whose relative error may exceed this is polished in twice the precision.
 * @throws RangeError when the roots found do not give the polynomial back.
 */
export function polynomialRoots(
  polynomial: Polynomial,
  tolerance = DEFAULT_TOLERANCE,
  countSteps = IGNORE_STEPS,
): Complex[] {
  const { re, im } = polynomial;
  if (re.length < 2) return [];
  if (re.length > 3 || (im && re.length === 3))
    return iteratedRoots(polynomial, tolerance, countSteps);
  const roots =
    re.length === 2
      ? [div(complex(-re[1], im ? -im[1] : 0), complex(re[0], im?.[0]))]
      : quadraticRoots(re[1] / re[0], re[2] / re[0]);
  if (!roots.every((root) => Number.isFinite(abs(root)))) throw notFound(polynomial);
  return roots.map((root) => complex(root.re + 0, root.im + 0));
}

/**
 * The roots of z² + b·z + c. The smaller real root is c / the larger, which avoids cancellation.
 */
function quadraticRoots(b: number, c: number): Complex[] {
  const unit = 2 ** Math.floor(Math.log2(Math.max(Math.abs(b), Math.sqrt(Math.abs(c)))));
  const middle = -b / 2;
  const scaled = middle / unit;
  const discriminant = scaled * scaled - c / unit / unit + productError(scaled, scaled);
  const spread = Math.sqrt(Math.abs(discriminant)) * unit;
  if (discriminant < 0) return [complex(middle, spread), complex(middle, -spread)];
  const outer = middle < 0 ? middle - spread : middle + spread;
  return [complex(outer), complex(c / outer)];
}

function iteratedRoots(given: Polynomial, tolerance: number, countSteps: StepCounter): Complex[] {
  // Scaling up keeps the smallest terms, and their rounding errors, from underflowing.
  const twos = 300 - Math.floor(Math.log2(largestCoefficient(given)));
  const rescale = (value: number): number => timesPowerOfTwo(value, twos);
  const polynomial = { re: given.re.map(rescale), im: given.im?.map(rescale) };

  // Multiple roots that lie close together cannot be resolved. Changing the last digit of the
  // coefficients splits them into simple roots, which can, so that is the second attempt.
  const nudge = (value: number, k: number): number =>
    value * (1 + 2 * Number.EPSILON * Math.sin(k * k));
  const roots =
    checkedRoots(polynomial, tolerance, countSteps) ??
    checkedRoots({ re: polynomial.re.map(nudge), im: polynomial.im?.map(nudge) }, 0, countSteps);
  if (!roots) throw notFound(polynomial);
  return roots;
}

/**
 * Iterates in double precision, then polishes the uncertain roots in twice the precision, and then
 * all the others if that was not enough. Undefined if the roots do not reproduce the polynomial.
 */
function checkedRoots(
  polynomial: Polynomial,
  tolerance: number,
  countSteps: StepCounter,
): Complex[] | undefined {
  const counted =
    (probe: Prober, steps: number): Prober =>
    (z) => {
      countSteps(steps * polynomial.re.length + STEPS.overhead);
      return probe(z);
    };
  const estimates = startingRoots(polynomial);
  const all = [...estimates.re.keys()];
  const uncertainty = new Float64Array(all.length);
  iterateAberth(counted(plainProber(polynomial), STEPS.plain), estimates, uncertainty, all);

  for (const allowed of all.length > ALWAYS_POLISHED && tolerance > 0 ? [tolerance, 0] : [0]) {
    const rough = all.filter((k) => !(uncertainty[k] < allowed));
    const left = new Float64Array(all.length);
    if (rough.length > 0)
      iterateAberth(
        counted(compensatedProber(polynomial), STEPS.compensated),
        estimates,
        left,
        rough,
      );
    const found = all.map((k) => complex(estimates.re[k], estimates.im[k]));
    for (const candidate of [gatherMultipleRoots(polynomial, found, left), found]) {
      const roots = polynomial.im ? candidate : pairConjugates(candidate);
      if (reproduces(polynomial, roots)) return roots;
    }
  }
  return undefined;
}

/**
 * Makes the roots of a real polynomial exactly conjugate or exactly real. Each root above the real
 * axis is averaged with the root nearest to its conjugate. A root without a partner becomes real.
 */
function pairConjugates(roots: readonly Complex[]): Complex[] {
  const lower = roots.filter(({ im }) => im < 0);
  const real = roots.filter(({ im }) => !(im < 0 || im > 0));
  const upper: Complex[] = [];
  for (const root of roots.filter(({ im }) => im > 0)) {
    const nearest = nearestMirror(root, lower);
    if (nearest < 0 || root.im < Number.EPSILON * Math.abs(root.re)) {
      real.push(root);
    } else {
      const [partner] = lower.splice(nearest, 1);
      upper.push(complex((root.re + partner.re) / 2 + 0, (root.im - partner.im) / 2));
    }
  }
  upper.sort((x, y) => Math.atan2(x.im, x.re) - Math.atan2(y.im, y.re));
  return [
    ...upper.flatMap((root) => [root, conj(root)]),
    ...[...real, ...lower].map(({ re }) => complex(re)).sort((x, y) => y.re - x.re),
  ];
}

/**
 * The index in `lower` of the root nearest to this one's conjugate; −1 if the real axis is nearer.
 */
function nearestMirror({ re, im }: Complex, lower: readonly Complex[]): number {
  let nearest = -1;
  for (let k = 0, least = im; k < lower.length; k++) {
    const apart = Math.abs(lower[k].re - re) + Math.abs(lower[k].im + im);
    if (apart >= least) continue;
    nearest = k;
    least = apart;
  }
  return nearest;
}

/**
 * Whether the product of the roots' factors matches the polynomial on the unit circle. A lost or
 * repeated root changes the product everywhere, so a few points are enough.
 */
function reproduces(polynomial: Polynomial, roots: readonly Complex[]): boolean {
  const { re, im } = polynomial;
  const size = re.reduce((sum, value, k) => sum + Math.abs(value) + Math.abs(im?.[k] ?? 0), 0);
  const product = rootProduct(roots);
  for (let i = 0; i < CHECK_POINTS; i++) {
    const z = polar(1, (2 * Math.PI * i) / CHECK_POINTS);
    const { value, twos } = product(z);
    const scaled = mul(value, complex(re[0], im?.[0]));
    const rebuilt = complex(timesPowerOfTwo(scaled.re, twos), timesPowerOfTwo(scaled.im, twos));
    if (!(distance(rebuilt, horner(polynomial, z)) <= MAX_MISMATCH * size)) return false;
  }
  return true;
}

function notFound({ re }: Polynomial): RangeError {
  return new RangeError(
    `The roots of a polynomial of order ${re.length - 1} cannot be found in double precision. ` +
      'Give the filter as second-order sections, or set its vanishing end coefficients to 0.',
  );
}
