import { add, complex, div, mul, sub } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import type { StepCounter } from '../math/step-counter.js';
import { power, repeated } from './complex-functions.js';
import { Refusal } from './faults.js';
import { STEPS_PER_ELEMENT } from './limits.js';
import {
  checkSize,
  describe,
  elementAt,
  fromElements,
  isScalar,
  isVector,
  mapElements,
  matrixOf,
} from './values.js';
import type { Matrix } from './values.js';

const LARGEST_FACTORIAL = 170;
const STEPS_PER_PRODUCT = 8;

type Operator = (x: Matrix, y: Matrix, countSteps: StepCounter) => Matrix;

/** Element by element. A number goes with every element of the other side. */
export function pairwise(
  x: Matrix,
  y: Matrix,
  combine: (x: Complex, y: Complex) => Complex,
): Matrix {
  if (isScalar(y)) return mapElements(x, (element) => combine(element, elementAt(y, 0)));
  if (isScalar(x)) return mapElements(y, (element) => combine(elementAt(x, 0), element));
  if (x.rows !== y.rows || x.columns !== y.columns) {
    const hint =
      x.rows === y.columns && x.columns === y.rows
        ? 'Transpose one of them.'
        : 'Make them the same size.';
    throw new Refusal(`${describe(x)} does not match ${describe(y)}. ${hint}`);
  }
  const elements = x.re.map((_, k) => combine(elementAt(x, k), elementAt(y, k)));
  return fromElements(elements, x.rows, x.columns);
}

function matrixProduct(x: Matrix, y: Matrix, countSteps: StepCounter): Matrix {
  if (isScalar(x) || isScalar(y)) return pairwise(x, y, mul);
  if (x.columns !== y.rows) {
    const hint =
      isVector(x) && isVector(y)
        ? 'Use .* for element by element, or conv for polynomials.'
        : 'The first needs as many columns as the second has rows.';
    throw new Refusal(`${describe(x)} cannot be multiplied by ${describe(y)}. ${hint}`);
  }
  const count = x.rows * y.columns;
  checkSize(count);
  countSteps(count * (STEPS_PER_PRODUCT * x.columns + STEPS_PER_ELEMENT));
  const [xIm, yIm] = [x, y].map(({ re, im }) => im ?? new Float64Array(re.length));
  const elements = Array.from({ length: count }, (_, index) => {
    let [re, im] = [0, 0];
    let left = index % x.rows;
    let right = Math.floor(index / x.rows) * y.rows;
    for (let k = 0; k < x.columns; k++, left += x.rows, right++) {
      re += x.re[left] * y.re[right] - xIm[left] * yIm[right];
      im += x.re[left] * yIm[right] + xIm[left] * y.re[right];
    }
    return complex(re, im);
  });
  return fromElements(elements, x.rows, y.columns);
}

function quotient(x: Matrix, y: Matrix): Matrix {
  if (isScalar(y)) return pairwise(x, y, div);
  throw new Refusal(`/ cannot divide by ${describe(y)}. Use ./ for element by element.`);
}

function matrixPower(x: Matrix, y: Matrix, countSteps: StepCounter): Matrix {
  if (isScalar(x) && isScalar(y)) return pairwise(x, y, power);
  const [times] = y.re;
  if (x.rows !== x.columns || !isScalar(y) || y.im || !Number.isSafeInteger(times) || times < 0) {
    throw new Refusal(
      '^ takes two numbers, or a square matrix and a whole power. Use .^ for element by element, ' +
        'or augmentpoly for a polynomial.',
    );
  }
  const unit = matrixOf({ re: x.re.map((_, k) => Number(k % (x.rows + 1) === 0)) }, x.rows, x.rows);
  return repeated(x, times, unit, (left, right) => matrixProduct(left, right, countSteps));
}

export const OPERATORS = new Map<string, Operator>([
  ['+', (x, y) => pairwise(x, y, add)],
  ['-', (x, y) => pairwise(x, y, sub)],
  ['.*', (x, y) => pairwise(x, y, mul)],
  ['./', (x, y) => pairwise(x, y, div)],
  ['.^', (x, y) => pairwise(x, y, power)],
  ['*', matrixProduct],
  ['/', quotient],
  ['^', matrixPower],
]);

export function factorial({ re, im }: Complex): Complex {
  if (im !== 0 || !Number.isInteger(re) || re < 0 || re > LARGEST_FACTORIAL) {
    throw new Refusal(`! takes whole numbers from 0 to ${LARGEST_FACTORIAL}.`);
  }
  let product = 1;
  for (let factor = 2; factor <= re; factor++) product *= factor;
  return complex(product);
}
