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
import { UNMETERED } from './work.js';
import type { Spend } from './work.js';

/** Up to this degree polishing costs too little to skip. */
const ALWAYS_POLISHED = 64;
const DEFAULT_TOLERANCE = 2e-13;
const CHECK_POINTS = 24;
/** How far the roots' product may be from the polynomial on the unit circle, relative to Σ|c|. */
const MAX_MISMATCH = 1e-9;
/** The work of moving one estimate: for each coefficient, and besides. */
const STEPS = { plain: 8, compensated: 60, besides: 600 };

/**
 * The roots in z of a polynomial whose first and last coefficients are not zero. Those of a real
 * polynomial are exactly real, or exact conjugates with the upper one first.
 * @param tolerance A root whose relative error may exceed this is polished in twice the precision.
 * @throws RangeError when the roots found do not give the polynomial back.
 */
export function polynomialRoots(
  polynomial: Polynomial,
  tolerance = DEFAULT_TOLERANCE,
  spend = UNMETERED,
): Complex[] {
  const { re, im } = polynomial;
  if (re.length < 2) return [];
  if (re.length > 3 || (im && re.length === 3)) return iteratedRoots(polynomial, tolerance, spend);
  const roots =
    re.length === 2
      ? [div(complex(-re[1], im ? -im[1] : 0), complex(re[0], im?.[0]))]
      : quadraticRoots(re[1] / re[0], re[2] / re[0]);
  if (!roots.every((root) => Number.isFinite(abs(root)))) throw notFound(polynomial);
  return roots.map((root) => complex(root.re + 0, root.im + 0));
}

/** Of z² + b·z + c. */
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

function iteratedRoots(given: Polynomial, tolerance: number, spend: Spend): Complex[] {
  // Large coefficients keep the smallest terms, and their rounding errors, clear of underflow.
  const twos = 300 - Math.floor(Math.log2(largestCoefficient(given)));
  const rescale = (value: number): number => timesPowerOfTwo(value, twos);
  const polynomial = { re: given.re.map(rescale), im: given.im?.map(rescale) };

  // Multiple roots that crowd each other cannot be resolved. A change in the last digit of the
  // coefficients parts them into simple roots, which can.
  const nudge = (value: number, k: number): number =>
    value * (1 + 2 * Number.EPSILON * Math.sin(k * k));
  const roots =
    checkedRoots(polynomial, tolerance, spend) ??
    checkedRoots({ re: polynomial.re.map(nudge), im: polynomial.im?.map(nudge) }, 0, spend);
  if (!roots) throw notFound(polynomial);
  return roots;
}

function checkedRoots(
  polynomial: Polynomial,
  tolerance: number,
  spend: Spend,
): Complex[] | undefined {
  const metered =
    (probe: Prober, steps: number): Prober =>
    (z) => {
      spend(steps * polynomial.re.length + STEPS.besides);
      return probe(z);
    };
  const estimates = startingRoots(polynomial);
  const all = [...estimates.re.keys()];
  const doubt = new Float64Array(all.length);
  iterateAberth(metered(plainProber(polynomial), STEPS.plain), estimates, doubt, all);

  for (const allowed of all.length > ALWAYS_POLISHED && tolerance > 0 ? [tolerance, 0] : [0]) {
    const rough = all.filter((k) => !(doubt[k] < allowed));
    const left = new Float64Array(all.length);
    if (rough.length > 0)
      iterateAberth(
        metered(compensatedProber(polynomial), STEPS.compensated),
        estimates,
        left,
        rough,
      );
    const found = all.map((k) => complex(estimates.re[k], estimates.im[k]));
    for (const candidate of [gatherMultipleRoots(polynomial, found, left), found]) {
      const roots = polynomial.im ? candidate : mirrored(candidate);
      if (givesBack(polynomial, roots)) return roots;
    }
  }
  return undefined;
}

/** Pairs each root with the nearest to its mirror image. One that is nearest itself is real. */
function mirrored(roots: readonly Complex[]): Complex[] {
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

/** The index of the one that is nearest to the root's mirror image, or −1 if the axis is nearer. */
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

/** A lost or repeated root changes the product everywhere, so a few points reveal it. */
function givesBack(polynomial: Polynomial, roots: readonly Complex[]): boolean {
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
