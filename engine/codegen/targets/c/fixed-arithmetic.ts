import type { Implementation } from '../../../design/types.js';
import { keptLength, roundingOffset } from '../../../fixed/quantise-section.js';
import type { FixedPoint } from '../../../fixed/types.js';
import { lines } from '../../layout.js';
import type { Arithmetic } from './arithmetic.js';
import { cFunction, integerType } from './syntax.js';
import type { Definition } from './syntax.js';
import { wideSum } from './wide-sum.js';

/** C leaves `>>` of a negative number to the compiler. Compilers turn this into one shift. */
export function shiftRight(value: string, bits: number): string {
  return bits > 0 ? `${value} < 0 ? ~(~${value} >> ${bits}) : ${value} >> ${bits}` : value;
}

export function clamped(value: string, bits: number): string {
  const limit = 2 ** (bits - 1);
  return `${value} > ${limit - 1} ? ${limit - 1} : ${value} < ${-limit} ? ${-limit} : ${value}`;
}

/** Wrapping sums are unsigned, and need only the bits that are kept. Others must be exact. */
function plainSumType(
  { sections }: FixedPoint,
  implementation: Implementation,
): string | undefined {
  const { wordLength, fractionLength, accumulatorLength, overflow } = implementation;
  if (overflow === 'wrap') {
    const shift = fractionLength - Math.min(...sections.map(({ postShift }) => postShift));
    return `u${integerType(Math.max(32, Math.min(accumulatorLength, wordLength + shift)))}`;
  }
  const bits = Math.max(32, wordLength + 1, ...sections.map(({ sumLength }) => sumLength));
  return bits > 64 ? undefined : integerType(bits);
}

function storeFunction(
  name: string,
  sumType: string,
  shift: number,
  implementation: Implementation,
): Definition {
  const { wordLength, overflow, rounding } = implementation;
  const word = integerType(wordLength);
  const kept = keptLength(shift, implementation);
  const offset = roundingOffset(shift, implementation);
  const isWide = !/^u?int\d+_t$/.test(sumType);
  const hex = (value: number): string => `0x${value.toString(16)}u`;
  const saturating = [
    isWide
      ? `const int64_t sum = narrow(${offset ? `add(wide, ${offset})` : 'wide'});`
      : offset > 0 && `sum += ${offset};`,
    shift > 0 && `const ${isWide ? 'int64_t' : sumType} word = ${shiftRight('sum', shift)};`,
    `return (${word})(${clamped(shift > 0 ? 'word' : 'sum', kept)});`,
  ];
  const wrapping = [
    offset > 0 && `sum += ${offset}u;`,
    `const ${sumType} bits = (sum >> ${shift}) & ${hex(2 ** kept - 1)};`,
    `return (${word})((int${kept < 32 ? 32 : 64}_t)(bits ^ ${hex(2 ** (kept - 1))}) - ${2 ** (kept - 1)});`,
  ];
  return {
    name,
    text: lines(
      `// Drops ${shift} bits of a sum, rounding ${rounding === 'floor' ? 'down' : 'to nearest'}, and ${overflow}s to ${kept} bits.`,
      cFunction(
        `static ${word} ${name}(${sumType} ${isWide ? 'wide' : 'sum'})`,
        overflow === 'wrap' ? wrapping : saturating,
      ),
    ),
  };
}

/** For the sections of `fixedPoint` that have this post-shift. */
export function fixedArithmetic(
  name: string,
  fixedPoint: FixedPoint,
  implementation: Implementation,
  coefficientType: string,
  postShift: number,
): Arithmetic {
  const { wordLength, fractionLength } = implementation;
  const sampleType = integerType(wordLength);
  const shift = fractionLength - postShift;
  const plain = plainSumType(fixedPoint, implementation);
  const sumType = plain ?? `${name}_wide`;
  const isOnlyShift = fixedPoint.sections.every((section) => section.postShift === postShift);
  const store = isOnlyShift ? 'store' : `store${shift}`;
  const storeDefinition = storeFunction(store, sumType, shift, implementation);
  const shared = {
    sampleType,
    coefficientType,
    sumType,
    product: (coefficient: string, sample: string): string => `mul(${coefficient}, ${sample})`,
    store: (sum: string): string => `${store}(${sum})`,
  };
  if (!plain) {
    return {
      ...shared,
      zero: 'zero',
      adders: { '+': 'mac', '-': 'msc' },
      definitions: [...wideSum(sumType, coefficientType, sampleType), storeDefinition],
      widen: (sample) => `add(zero, (int64_t)${sample} * ${2 ** shift})`,
    };
  }
  const productType = integerType(Math.max(32, 2 * wordLength));
  const mul = cFunction(
    `static ${plain} mul(${coefficientType} c, ${sampleType} x)`,
    plain.endsWith('int32_t') && productType === 'int64_t'
      ? `return (${plain})c * (${plain})x;`
      : plain.startsWith('u')
        ? `return (${plain})((${productType})c * x);`
        : `return (${productType})c * x;`,
  );
  return {
    ...shared,
    zero: '0',
    definitions: [{ name: 'mul', text: mul }, storeDefinition],
    widen: (sample) => `(${plain})${sample} * ${2 ** shift}${plain.startsWith('u') ? 'u' : ''}`,
  };
}
