import { abs, add, arg, complex, distance, scale, sub } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { MAX_ELEMENTS, STEPS_PER_ELEMENT } from '../limits.js';
import { pairwise } from '../operators.js';
import {
  checkSize,
  elementAt,
  elementsOf,
  fromElements,
  matrixOf,
  orientedLike,
  polynomialOf,
  scalar,
  series,
} from '../values.js';
import type { Matrix } from '../values.js';
import type { Call, ScriptFunction } from './call.js';

type Order = (x: Complex, y: Complex) => number;

const byValue: Order = (x, y) => x.re - y.re;
const byMagnitude: Order = (x, y) => abs(x) - abs(y) || arg(x) - arg(y);
const orderFor = (...matrices: Matrix[]): Order =>
  matrices.some(({ im }) => im) ? byMagnitude : byValue;

const sum = (elements: readonly Complex[]): Complex => elements.reduce(add, complex(0));
const mean = (elements: readonly Complex[]): Complex => scale(sum(elements), 1 / elements.length);

function deviation(elements: readonly Complex[]): Complex {
  const centre = mean(elements);
  const squares = elements.reduce((total, element) => total + distance(element, centre) ** 2, 0);
  return complex(Math.sqrt(squares / Math.max(elements.length - 1, 1)));
}

function reduced(call: Call, reduce: (elements: Complex[]) => Complex): Matrix {
  const elements = elementsOf(call.matrix(0));
  if (elements.length === 0) throw call.mustBe(0, 'at least one number');
  return fromElements([reduce(elements)]);
}

function extreme(call: Call, sign: number): Matrix {
  const [x, y] = [call.matrix(0), call.matrix(call.count - 1)];
  const order = orderFor(x, y);
  const pick = (one: Complex, other: Complex): Complex =>
    sign * order(other, one) > 0 ? other : one;
  return call.count === 2
    ? pairwise(x, y, pick)
    : reduced(call, (elements) => elements.reduce(pick));
}

function rearranged(call: Call, change: (elements: Complex[], order: Order) => Complex[]): Matrix {
  const vector = call.vector(0);
  return orientedLike(vector, polynomialOf(change(elementsOf(vector), orderFor(vector))));
}

function sorted(call: Call, sign: number): Matrix {
  const { length } = call.vector(0).re;
  call.countSteps(STEPS_PER_ELEMENT * length * Math.log2(length));
  return rearranged(call, (elements, order) => elements.sort((x, y) => sign * order(x, y)));
}

function filled(call: Call, value: number): Matrix {
  const rows = call.whole(0, 0, MAX_ELEMENTS);
  const columns = call.count === 2 ? call.whole(1, 0, MAX_ELEMENTS) : 1;
  checkSize(rows * columns);
  // An empty matrix gets no shape, or a `:` index on its long side would take uncounted time.
  if (rows * columns === 0) return matrixOf({ re: [] });
  return matrixOf({ re: new Array<number>(rows * columns).fill(value) }, rows, columns);
}

function transposed(matrix: Matrix): Matrix {
  const { rows, columns } = matrix;
  const elements = matrix.re.map((_, k) =>
    elementAt(matrix, (k % columns) * rows + Math.floor(k / columns)),
  );
  return fromElements(elements, columns, rows);
}

export const VECTORS: readonly ScriptFunction[] = [
  {
    name: 'rows',
    parameters: 'X',
    help: 'Number of rows.',
    run: (call) => scalar(call.matrix(0).rows),
  },
  {
    name: 'cols',
    parameters: 'X',
    help: 'Number of columns.',
    run: (call) => scalar(call.matrix(0).columns),
  },
  {
    name: 'length',
    parameters: 'X',
    help: 'Number of elements of a vector; the longer side of a matrix†.',
    run: (call) => {
      const { re, rows, columns } = call.matrix(0);
      return scalar(re.length && Math.max(rows, columns));
    },
  },
  {
    name: 'zeros',
    parameters: 'Rows, Columns?',
    help: 'A matrix of 0, or a column†.',
    run: (call) => filled(call, 0),
  },
  {
    name: 'ones',
    parameters: 'Rows, Columns?',
    help: 'A matrix of 1, or a column†.',
    run: (call) => filled(call, 1),
  },
  {
    name: 'series',
    parameters: 'Min, Step, Max',
    help: 'A column from Min in steps, Max included.',
    run: (call) => matrixOf(series(call.real(0), call.real(1), call.real(2))),
  },
  {
    name: 'eldef',
    parameters: 'X',
    help: 'X itself, for writing elements: `A(3,0) = eldef(5);`.',
    run: (call) => call.matrix(0),
  },
  {
    name: 'transpose',
    parameters: 'X',
    help: 'Swaps rows and columns, without conjugating†.',
    run: (call) => transposed(call.matrix(0)),
  },
  {
    name: 'reverse',
    parameters: 'V',
    help: 'The elements in reverse order.',
    run: (call) => rearranged(call, (elements) => elements.reverse()),
  },
  {
    name: 'sortup',
    parameters: 'V',
    help: 'Ascending; complex values by magnitude†.',
    run: (call) => sorted(call, 1),
  },
  {
    name: 'sortdown',
    parameters: 'V',
    help: 'Descending; complex values by magnitude†.',
    run: (call) => sorted(call, -1),
  },
  {
    name: 'diff',
    parameters: 'V',
    help: 'Each element less the one before it.',
    run: (call) => rearranged(call, (all) => all.slice(1).map((one, k) => sub(one, all[k]))),
  },
  {
    name: 'sum',
    parameters: 'X',
    help: 'Sum of all elements.',
    run: (call) => fromElements([sum(elementsOf(call.matrix(0)))]),
  },
  {
    name: 'mean',
    parameters: 'X',
    help: 'Mean of all elements.',
    run: (call) => reduced(call, mean),
  },
  {
    name: 'stddev',
    parameters: 'X',
    help: 'Standard deviation of all elements, with the divisor N − 1†.',
    run: (call) => reduced(call, deviation),
  },
  {
    name: 'max',
    parameters: 'X, Y?',
    help: 'Largest element, or the larger of each pair†; complex values by magnitude†.',
    run: (call) => extreme(call, 1),
  },
  {
    name: 'min',
    parameters: 'X, Y?',
    help: 'Smallest element, or the smaller of each pair†; complex values by magnitude†.',
    run: (call) => extreme(call, -1),
  },
];
