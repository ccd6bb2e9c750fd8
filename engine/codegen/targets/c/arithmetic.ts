import { fillRows, lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import type { Definition } from './syntax.js';

/** A product to add or subtract. */
export type Term = readonly [sign: '+' | '-', coefficient: string, sample: string];

/** How one kind of number is spelled in C. The structures are written in these terms. */
export interface Arithmetic {
  readonly sampleType: string;
  readonly coefficientType: string;
  readonly sumType: string;
  /** Zero, as a value of the sum type. */
  readonly zero: string;
  readonly definitions: readonly Definition[];
  /** Sums of a plain type take products through operators, and structs through these functions. */
  readonly adders?: Readonly<Record<Term[0], string>>;
  product(coefficient: string, sample: string): string;
  /** A sum as a sample. */
  store(sum: string): string;
  /** A sample as a sum. */
  widen(sample: string): string;
}

const EXPRESSION_WIDTH = 84;

function expression(arithmetic: Arithmetic, start: string | undefined, terms: Term[]): string[] {
  const products = terms.map(([sign, c, x]) => `${sign} ${arithmetic.product(c, x)}`);
  return start ? [start, ...products] : [products[0].replace(/^\+ /, ''), ...products.slice(1)];
}

function statement(before: string, parts: readonly string[], after = ''): string {
  const rows = fillRows([`${before}${parts[0]}`, ...parts.slice(1)], ' ', EXPRESSION_WIDTH);
  return `${rows.join('\n    ')}${after};`;
}

/** `target = start + terms`, from left to right. `target` may be a declaration. */
export function assignSum(
  arithmetic: Arithmetic,
  target: string,
  start: string | undefined,
  ...terms: Term[]
): string {
  const { adders, zero } = arithmetic;
  const variable = target.replace(/^\w+ (?=\w)/, '');
  if (adders) {
    return lines(
      terms.map(([sign, c, x], k) =>
        k === 0
          ? `${target} = ${adders[sign]}(${start ?? zero}, ${c}, ${x});`
          : `${variable} = ${adders[sign]}(${variable}, ${c}, ${x});`,
      ),
    );
  }
  if (start !== target) return statement(`${target} = `, expression(arithmetic, start, terms));
  return lines(terms.map(([sign, c, x]) => `${target} ${sign}= ${arithmetic.product(c, x)};`));
}

/** Declares `name` as the sample that `start + terms` is stored as. */
export function declareSample(
  arithmetic: Arithmetic,
  name: string,
  start: string | undefined,
  ...terms: Term[]
): Lines {
  const { adders, sampleType, sumType } = arithmetic;
  const declaration = `const ${sampleType} ${name} = `;
  if (adders) {
    return [
      assignSum(arithmetic, `${sumType} ${name}_sum`, start, ...terms),
      `${declaration}${arithmetic.store(`${name}_sum`)};`,
    ];
  }
  const [open, close] = arithmetic.store('@').split('@');
  return statement(declaration + open, expression(arithmetic, start, terms), close);
}

export function floatArithmetic(type: 'float' | 'double'): Arithmetic {
  return {
    sampleType: type,
    coefficientType: type,
    sumType: type,
    zero: '0',
    definitions: [],
    product: (coefficient, sample) => `${coefficient} * ${sample}`,
    store: (sum) => sum,
    widen: (sample) => sample,
  };
}
