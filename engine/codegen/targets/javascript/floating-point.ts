import type { ByStructure } from '../../../structures/structures.js';
import type { CascadeSection } from '../../cascade.js';
import { indent, lines } from '../../layout.js';
import type { Algebra } from './algebra.js';

// Each kernel makes a function from one sample to the next, which holds its own state.

const forward = (
  algebra: Algebra,
  name: string,
  loop: string,
): string => `function ${name}(section) {
  const b = ${algebra.coefficients('b')};
  const inputs = b.map(() => ${algebra.constant('0')});
  return (x) => {
    for (let k = b.length - 1; k > 0; k--) inputs[k] = inputs[k - 1];
    inputs[0] = x;
    let y = ${algebra.constant('0')};
    for (${loop}) y = ${algebra.accumulate('y', '+', 'b[k]', 'inputs[k]')};
    return y;
  };
}`;

const KERNELS: Readonly<Record<string, (algebra: Algebra) => string>> = {
  direct: (algebra) => forward(algebra, 'direct', 'let k = 0; k < b.length; k++'),
  transposed: (algebra) =>
    lines(
      '// The transposed form adds the same products, from the last tap to the first.',
      forward(algebra, 'transposed', 'let k = b.length - 1; k >= 0; k--'),
    ),
  recurse: (algebra) => `function recurse(section) {
  const a = ${algebra.coefficients('a')};
  const outputs = a.map(() => ${algebra.constant('0')});
  return (x) => {
    for (let k = a.length - 1; k > 0; k--) outputs[k] = outputs[k - 1];
    let y = x;
    for (let k = 1; k < a.length; k++) y = ${algebra.accumulate('y', '-', 'a[k]', 'outputs[k]')};
    return (outputs[0] = y);
  };
}`,
  df2t: (algebra) => `function df2t(section) {
  const b = ${algebra.coefficients('b')};
  const a = ${algebra.coefficients('a')};
  const sums = new Array(Math.max(b.length, a.length)).fill(${algebra.constant('0')}); // the last stays zero
  return (x) => {
    const y = ${algebra.accumulate('sums[0]', '+', 'b[0]', 'x')};
    for (let k = 1; k < sums.length; k++) {
      let sum = sums[k];
      if (k < b.length) sum = ${algebra.accumulate('sum', '+', 'b[k]', 'x')};
      if (k < a.length) sum = ${algebra.accumulate('sum', '-', 'a[k]', 'y')};
      sums[k - 1] = sum;
    }
    return y;
  };
}`,
};

/** The kernels that each structure runs in series, in floating point. */
export const PASSES: ByStructure<readonly string[]> = {
  df1: ['direct', 'recurse'],
  df2: ['recurse', 'direct'],
  df2t: ['df2t'],
  direct: ['direct'],
  transposed: ['transposed'],
};

/** What one kind of arithmetic adds to the module. */
export interface Part {
  readonly definitions: readonly string[];
  /** Items of the list of steps that a sample goes through. */
  readonly steps: readonly string[];
}

/** The sections that are not in fixed point. */
export function floatCascade(
  cascade: readonly CascadeSection[],
  single: boolean,
  algebra: Algebra,
): Part {
  const floating = cascade.filter(({ fixed }) => !fixed);
  const first = cascade.length - floating.length;
  const used = [...new Set(floating.map(({ structure }) => structure))];
  const kernels = new Set(used.flatMap((structure) => PASSES[structure]!));
  const table = used.map((one) => `${one}: [${PASSES[one]!.join(', ')}],`);
  const sections = first > 0 ? `sections.slice(${first})` : 'sections';
  const isPlain = used.length === 1 && kernels.size === 1;
  return {
    definitions: [
      ...[...kernels].map((name) => KERNELS[name](algebra)),
      ...(isPlain ? [] : [lines('const PASSES = {', indent(lines(table), 2), '};')]),
    ],
    steps: [
      ...(single ? [`(x) => ${algebra.each('x', 'fround')}`] : []),
      isPlain
        ? `...${sections}.map(${used[0]})`
        : `...${sections}.flatMap((one) => PASSES[one.structure].map((pass) => pass(one)))`,
    ],
  };
}
