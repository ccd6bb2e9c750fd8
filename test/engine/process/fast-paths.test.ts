import { describe, expect, it } from 'vitest';
import { createProcessor } from '../../../engine/index.js';
import { InPlaceProcessor } from '../../../engine/process/in-place-processor.js';
import { SHORTEST_SIMD_BLOCK } from '../../../engine/process/simd/simd-runner.js';
import { addCopyOf } from '../../support/extra-structure.js';
import { chirp, fromSections, largestDifference } from '../../support/user-filter.js';

// A copy of a structure has its equations and none of its fast paths.

const biquads = (...ratios) =>
  ratios.map((ratio, k) => ({
    b: [0.3 + k / 70, 0.1 * k - 0.35, ratio * (0.3 + k / 70)],
    a: [1, 0.13 * k - 0.9, 0.4 + k / 30],
  }));
const fir = (length, gain = 0.4) => [{ b: Array.from(chirp(length), (value) => value * gain) }];

const DOUBLE = { arithmetic: 'double' };
const SINGLE = { arithmetic: 'single' };
const Q15 = { arithmetic: 'fixed', wordLength: 16, overflow: 'saturate', rounding: 'nearest' };
const Q31 = { arithmetic: 'fixed', wordLength: 32, overflow: 'wrap', rounding: 'floor' };

const CASES = [
  ['Df1Biquad', 'df1', DOUBLE, biquads(1, 0.8)],
  ['Df2Biquad', 'df2', DOUBLE, biquads(1, 0.8)],
  ['Df2tBiquad', 'df2t', DOUBLE, biquads(0.8)],
  ['Df2tBiquadPair', 'df2t', DOUBLE, biquads(1, 0.8, 1, 1)],
  ['Df2tMirroredQuad', 'df2t', DOUBLE, biquads(1, 1, 1, 1)],
  ['SingleDf1Biquad', 'df1', SINGLE, biquads(1, 0.8)],
  ['SingleDf2Biquad', 'df2', SINGLE, biquads(1, 0.8)],
  ['SingleDf2tBiquad', 'df2t', SINGLE, biquads(1, 0.8)],
  ...['df1', 'df2', 'df2t'].flatMap((structure) => [
    ['NarrowBiquad', structure, Q15, biquads(1, 0.8, 1)],
    ['WideBiquad', structure, Q31, biquads(1, 0.8, 1)],
  ]),
  ...['direct', 'transposed'].flatMap((structure) => [
    ['DoubleFir', structure, DOUBLE, fir(23)],
    ['PartitionedFir', structure, DOUBLE, fir(300, 0.02)],
    ['SingleFir', structure, SINGLE, fir(23)],
    ['NarrowFir', structure, Q15, fir(23)],
    ['WideFir', structure, Q31, fir(23)],
    ['WideBiquad', structure, Q31, fir(3, 0.9)],
  ]),
];

const kernelsOf = (filter) =>
  new Set(
    new InPlaceProcessor(filter).kernels
      .map((kernel) => kernel.constructor.name)
      .filter((name) => !name.endsWith('Converter')),
  );

describe.each([
  ['JavaScript', 1100],
  ['WebAssembly, where it has a version', SHORTEST_SIMD_BLOCK + 300],
])('in %s', (_, length) => {
  it.each(CASES)('%s computes the equations of %s', (kernel, structure, settings, sections) => {
    const filter = fromSections(sections, { ...settings, structure });
    const plain = addCopyOf(structure)(filter);
    expect(kernelsOf(filter)).toEqual(new Set([kernel]));
    expect(kernelsOf(plain)).toEqual(
      new Set([filter.fixedPoint ? 'FixedSectionKernel' : 'FloatSection']),
    );

    const [fast, slow] = [createProcessor(filter), createProcessor(plain)];
    const input = chirp(length);
    // Only the FFT adds in another order than the equations do.
    expect(largestDifference(fast.process(input), slow.process(input))).toBeLessThanOrEqual(
      kernel === 'PartitionedFir' ? 1e-13 : 0,
    );
    expect(fast.overflows).toEqual(slow.overflows);
  });
});
