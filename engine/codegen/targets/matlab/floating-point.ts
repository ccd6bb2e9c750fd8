import { isComplex } from '../../../response/cascade.js';
import type { ByStructure } from '../../../structures/structures.js';
import type { CascadeSection } from '../../cascade.js';
import { lines } from '../../layout.js';
import { LOCAL, REMARK } from './dialect.js';
import type { Dialect, Part } from './dialect.js';
import { pass, sectionLoops } from './loops.js';

/** How the arithmetic writes a rounded result, and a rounded product. */
interface Operations {
  rounded(expression: string): string;
  times(coefficient: string, value: string): string;
}

const forward = ({
  rounded,
  times,
}: Operations): string => `function [y, past] = ${LOCAL}forward(b, direction, x, past)
  ${REMARK} Sums b(k) * x(n + 1 - k), from the first tap or, in direction -1, from the last.
  count = length(x);
  taps = length(b);
  if isempty(past)
    past = zeros(taps - 1, 1);
  end
  inputs = [past; x];
  y = zeros(count, 1);
  order = 1:taps;
  if direction < 0
    order = taps:-1:1;
  end
  for k = order
    y = ${rounded(`y + ${times('b(k)', 'inputs(taps - k + (1:count), 1)')}`)};
  end
  past = inputs(count + 1:count + taps - 1, 1);
end`;

const feedback = ({
  rounded,
  times,
}: Operations): string => `function [y, past] = ${LOCAL}recurse(a, x, past)
  ${REMARK} Subtracts a(k + 1) * y(n - k), from k = 1.
  count = length(x);
  order = length(a) - 1;
  if isempty(past)
    past = zeros(order, 1);
  end
  y = [past; x];
  for n = order + 1:order + count
    for k = 1:order
      y(n) = ${rounded(`y(n) - ${times('a(k + 1)', 'y(n - k)')}`)};
    end
  end
  past = y(count + 1:count + order, 1);
  y = y(order + 1:order + count, 1);
end`;

const transposed = ({
  rounded,
  times,
}: Operations): string => `function [y, sums] = ${LOCAL}transposed(b, a, x, sums)
  taps = max([length(b), length(a), 2]);
  b = [b; zeros(taps - length(b), 1)];
  a = [a; zeros(taps - length(a), 1)];
  if isempty(sums)
    sums = zeros(taps, 1);
  end
  y = x;
  for n = 1:length(x)
    sums = ${rounded(`${times('b', 'x(n)')} + sums`)};
    y(n) = sums(1);
    sums = [${rounded(`sums(2:taps) - ${times('a(2:taps)', 'y(n)')}`)}; 0];
  end
end`;

const product = ({ rounded }: Operations): string => `function p = ${LOCAL}product(c, v)
  ${REMARK} A complex product, with each of its real products rounded.
  p = ${rounded(`${rounded('real(c) * v')} + complex(0, 1) * ${rounded('imag(c) * v')}`)};
end`;

const TO_SINGLE = `function y = ${LOCAL}to_single(x)
  ${REMARK} Rounds as IEEE single precision does: adding big pushes the spare bits out of a double.
  if isreal(x)
    big = 1.5 * 2 .^ (floor(log2(max(abs(x), 2^(-126)))) + 29);
    y = ((x + big) - big) * 2^896 / 2^896;  ${REMARK} and this overflows where a single would
  else
    y = complex(${LOCAL}to_single(real(x)), ${LOCAL}to_single(imag(x)));
  end
end`;

/** The two ways to run section k in floating point. */
interface Passes {
  /** With the built-in `filter`, which is transposed. */
  readonly builtIn: string;
  /** With the functions above, given the expressions for the coefficients. */
  loops(b: string, a: string): string;
}

const FILTER_WHOLE = pass('filter', 'c.b{k}, c.a{k}');
const FILTER_ZEROS = pass('filter', 'c.b{k}, 1');
const FILTER_POLES = pass('filter', '1, c.a{k}', 2);
const zeros = (b: string): string => pass(`${LOCAL}forward`, `${b}, 1`);
const poles = (a: string): string => pass(`${LOCAL}recurse`, a, 2);

export const FLOAT_PASSES: ByStructure<Passes> = {
  df1: { builtIn: lines(FILTER_ZEROS, FILTER_POLES), loops: (b, a) => lines(zeros(b), poles(a)) },
  df2: { builtIn: lines(FILTER_POLES, FILTER_ZEROS), loops: (b, a) => lines(poles(a), zeros(b)) },
  df2t: { builtIn: FILTER_WHOLE, loops: (b, a) => pass(`${LOCAL}transposed`, `${b}, ${a}`) },
  direct: { builtIn: FILTER_WHOLE, loops: zeros },
  transposed: { builtIn: FILTER_WHOLE, loops: (b) => pass(`${LOCAL}forward`, `${b}, -1`) },
};

/** The sections that are not in fixed point. */
export function floatCascade(
  cascade: readonly CascadeSection[],
  single: boolean,
  { hasSingle, hasStreamingFilter }: Dialect,
): Part {
  const isFloating = ({ fixed }: CascadeSection): boolean => !fixed;
  if (!single && hasStreamingFilter) {
    const steps = sectionLoops(cascade, isFloating, (one) => FLOAT_PASSES[one]!.builtIn);
    return { steps, functions: [] };
  }
  const isEmulated = single && !hasSingle;
  const splitsProducts = single && isComplex(cascade);
  const rounded = (text: string): string => (isEmulated ? `${LOCAL}to_single(${text})` : text);
  const operations: Operations = {
    rounded,
    times: (c, v) => (splitsProducts ? `${LOCAL}product(${c}, ${v})` : rounded(`${c} * ${v}`)),
  };
  const cast = (text: string): string => (single && hasSingle ? `single(${text})` : text);
  const [b, a] = [cast('c.b{k}'), cast('c.a{k}')];
  const loops = sectionLoops(cascade, isFloating, (one) => FLOAT_PASSES[one]!.loops(b, a));
  const kernels = Object.entries({ forward, recurse: feedback, transposed });
  return {
    steps: lines(single && `y = ${rounded(cast('y'))};`, loops),
    functions: [
      ...kernels
        .filter(([name]) => loops.includes(LOCAL + name))
        .map(([, write]) => write(operations)),
      ...(splitsProducts ? [product(operations)] : []),
      ...(isEmulated ? [TO_SINGLE] : []),
    ],
  };
}
