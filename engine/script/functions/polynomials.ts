import { complex, polar } from '../../math/complex.js';
import { expandRoots } from '../../math/expand-roots.js';
import { polynomialRoots } from '../../math/polynomial-roots.js';
import { largestCoefficient, trim } from '../../math/polynomial.js';
import type { Polynomial } from '../../math/polynomial.js';
import { dft, inverseDft } from '../../math/transforms.js';
import type { Bins } from '../../math/transforms.js';
import { repeated } from '../complex-functions.js';
import { checkOrder, multiplyCounted } from '../filter-object.js';
import { MAX_ELEMENTS } from '../limits.js';
import { elementsOf, fromElements, matrixOf, orientedLike } from '../values.js';
import type { Matrix } from '../values.js';
import type { Call, ScriptFunction } from './call.js';

const STEPS_PER_ROOT_PAIR = 60;
const STEPS_PER_BUTTERFLY = 100;
/** A transform's imaginary parts that are all below this fraction of its peak are round-off. */
const TRANSFORM_ROUND_OFF = 1e-14;

function rootsOf(call: Call): Matrix {
  const given = call.vector(0);
  checkOrder(given.re.length - 1);
  if (largestCoefficient(given) === 0) throw call.mustBe(0, 'a polynomial that is not all 0');
  const trimmed = trim(given);
  const origins = given.re.slice(trimmed.delay + trimmed.re.length).map(() => complex(0));
  return fromElements([...polynomialRoots(trimmed, undefined, call.countSteps), ...origins]);
}

function fromRoots(call: Call): Matrix {
  const roots = call.matrix(0).re.length === 0 ? [] : elementsOf(call.vector(0));
  checkOrder(roots.length);
  call.countSteps(STEPS_PER_ROOT_PAIR * roots.length ** 2);
  return matrixOf(expandRoots(roots));
}

function transformed(call: Call, transform: (bins: Bins) => Bins): Matrix {
  const vector = call.vector(0);
  const { length } = vector.re;
  call.countSteps(STEPS_PER_BUTTERFLY * length * Math.log2(2 * length));
  const bins = transform({
    re: Float64Array.from(vector.re),
    im: new Float64Array(vector.im ?? vector.re.map(() => 0)),
  });
  const [re, im] = [Array.from(bins.re), Array.from(bins.im)];
  const isReal = largestCoefficient({ re: im }) <= TRANSFORM_ROUND_OFF * largestCoefficient({ re });
  return orientedLike(vector, isReal ? { re } : { re, im });
}

export const POLYNOMIALS: readonly ScriptFunction[] = [
  {
    name: 'conv',
    parameters: 'A, B',
    help: 'Convolution, which is the product of two polynomials.',
    run: (call) =>
      orientedLike(
        call.vector(0),
        multiplyCounted(call.vector(0), call.vector(1), call.countSteps),
      ),
  },
  {
    name: 'augmentpoly',
    parameters: 'A, R',
    help: 'The polynomial A to the power R.',
    run: (call) => {
      const times = (x: Polynomial, y: Polynomial): Polynomial =>
        multiplyCounted(x, y, call.countSteps);
      return orientedLike(
        call.vector(0),
        repeated(call.vector(0), call.whole(1, 0, MAX_ELEMENTS), { re: [1] }, times),
      );
    },
  },
  {
    name: 'poly',
    parameters: 'Roots',
    help: 'The polynomial with these roots whose first coefficient is 1.',
    run: fromRoots,
  },
  {
    name: 'roots',
    parameters: 'A',
    help: 'The roots of a polynomial, highest power first.',
    run: rootsOf,
  },
  {
    name: 'newpz',
    parameters: 'Radius, Hz',
    help: 'One complex root.',
    run: (call) => fromElements([polar(call.real(0), (2 * Math.PI * call.real(1)) / call.fs)]),
  },
  {
    name: 'fft',
    parameters: 'V',
    own: true,
    help: 'Discrete Fourier transform, of any length.',
    run: (call) => transformed(call, dft),
  },
  {
    name: 'ifft',
    parameters: 'V',
    own: true,
    help: 'Inverse of `fft`.',
    run: (call) => transformed(call, inverseDft),
  },
];
