import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { createProcessor } from '../../../engine/index.js';
import { loadWasmKernels } from '../../../engine/math/simd/kernels.js';
import { SHORTEST_SIMD_BLOCK } from '../../../engine/process/simd/simd-runner.js';
import { runFixedPointModel } from '../../support/fixed-point-model.js';
import { chirp, fromSections, inFixedPoint } from '../../support/user-filter.js';

const LENGTH = 3 * SHORTEST_SIMD_BLOCK + 777;
/** Short blocks between long ones hand the state to and fro, in the middle of frames. */
const MIXED_CUTS = [3, SHORTEST_SIMD_BLOCK + 3, SHORTEST_SIMD_BLOCK + 104, LENGTH - 9];
const SHORT_CUTS = Array.from({ length: Math.floor(LENGTH / 1000) }, (_, k) => 1000 * (k + 1));

afterEach(() => vi.unstubAllGlobals());

function runCut(filter, input, cuts) {
  const processor = createProcessor(filter);
  const output = input.slice();
  [0, ...cuts].forEach((from, k) => processor.processInPlace(output.subarray(from, cuts[k])));
  return { output, overflows: processor.overflows, clippedInputs: processor.clippedInputs };
}

function expectSameBits(filter, input) {
  const { memory } = loadWasmKernels();
  const span = () => new Float64Array(memory.buffer, 0, 1);
  span()[0] = Math.PI;
  const { output: plain, ...plainCounts } = runCut(filter, input, SHORT_CUTS);
  expect(span()[0], 'short blocks stay out of WebAssembly').toBe(Math.PI);
  const { output, ...counts } = runCut(filter, input, MIXED_CUTS);
  expect(span()[0], 'long blocks go through it').not.toBe(Math.PI);
  expect(output.findIndex((value, n) => !Object.is(value, plain[n]))).toBe(-1);
  expect(counts).toEqual(plainCounts);
  return counts;
}

const biquads = (count, isMirrored) =>
  Array.from({ length: count }, (_, k) => ({
    b: [0.3, 0.5 * Math.cos(k), isMirrored(k) ? 0.3 : -0.2],
    a: [1, 1.6 * Math.sin(3 * k + 1), 0.9 - 0.02 * k],
  }));
const fir = (tapCount) => ({ b: Array.from(chirp(tapCount), (tap) => tap / 20) });

it.each([4, 5, 6, 7, 8, 13])('gives the plain bits for %i biquads', (count) => {
  for (const isMirrored of [() => true, () => false, (k) => k > 1]) {
    expectSameBits(fromSections(biquads(count, isMirrored)), chirp(LENGTH));
  }
});

it.each([256, 257, 499, 2048, 2049, 5000])('gives the plain bits for %i taps', (tapCount) => {
  expectSameBits(fromSections([fir(tapCount)]), chirp(LENGTH));
});

it('gives the plain bits where kernels with and without a twin take turns', () => {
  const sections = [fir(300), { b: [1, 0.5, 0.2, 0.1], a: [1, 0.3] }, fir(2500), fir(40)];
  const filter = fromSections([...sections, ...biquads(5, () => false)]);
  expectSameBits(filter, chirp(LENGTH));
  expectSameBits(filter, Float32Array.from(chirp(LENGTH)));
});

it('keeps signed zeros, denormals, infinities and NaN as the plain kernels do', () => {
  const input = new Float64Array(LENGTH).fill(-0, 0, 2000).fill(5e-324, 3000, 3500);
  input.set([1e308, -1e308, Infinity, NaN], LENGTH - 2000);
  expectSameBits(fromSections(biquads(4, () => true)), input);
  expectSameBits(fromSections([fir(499)]), input);
  const counts = expectSameBits(
    inFixedPoint(
      biquads(2, () => true),
      { structure: 'df1' },
    ),
    input,
  );
  expect(counts.clippedInputs).toBe(4);
});

it('keeps apart processors that take turns in WebAssembly', () => {
  const filters = [fromSections(biquads(4, () => true)), fromSections([fir(499)])];
  const processors = filters.map(createProcessor);
  const input = chirp(2 * SHORTEST_SIMD_BLOCK);
  for (const one of processors) one.process(input.subarray(0, SHORTEST_SIMD_BLOCK));
  processors.forEach((one, k) =>
    expect(one.process(input.subarray(SHORTEST_SIMD_BLOCK))).toEqual(
      createProcessor(filters[k]).processComplex(input).re.subarray(SHORTEST_SIMD_BLOCK),
    ),
  );
});

const share = fc.oneof(
  fc.noBias(fc.integer()).map((value) => value / 2 ** 31),
  fc.constantFrom(-1, 0.999999, 0.5),
);
const section = fc
  .tuple(fc.constantFrom(0.1, 1, 1.9), share, share, share, share, share)
  .filter(([, b0]) => b0 !== 0)
  .map(([gain, ...c]) => ({ b: c.slice(0, 3).map((x) => x * gain), a: [1, gain * c[3], c[4]] }));

it.each([8, 16, 24, 27, 31, 32])('gives the plain words and counts at %i bits', (wordLength) => {
  const implementation = fc.record({
    structure: fc.constantFrom('df1', 'df2', 'df2t'),
    overflow: fc.constantFrom('saturate', 'wrap'),
    rounding: fc.constantFrom('floor', 'nearest'),
    fractionLength: fc.constantFrom(wordLength - 1, wordLength - 1, wordLength - 4, 1),
    accumulatorLength: fc.constantFrom(64, 64, 64, wordLength),
    scaling: fc.constantFrom('none', 'none', 'linf'),
  });
  const sections = fc.array(section, { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(sections, implementation, fc.constantFrom(0.01, 1.2), (list, more, peak) => {
      const fullScale = 2 ** (wordLength - 1 - more.fractionLength);
      const input = chirp(LENGTH).map((x) => x * peak * fullScale);
      expectSameBits(inFixedPoint(list, { ...more, wordLength }), input);
    }),
    { seed: wordLength, numRuns: 30 },
  );
});

it.each(['saturate', 'wrap'])('equals a BigInt model where sums pass 64 bits: %s', (overflow) => {
  const sections = [{ b: [-0.99, -0.99, -0.99], a: [1, 0.99, 0.99] }];
  const filter = inFixedPoint(sections, { wordLength: 32, structure: 'df1', overflow });
  const words = Array.from(chirp(SHORTEST_SIMD_BLOCK), (x) => (x > 0 ? 2 ** 31 - 1 : -(2 ** 31)));
  const processor = createProcessor(filter);
  const output = processor.process(words.map((word) => word / 2 ** 31));
  const model = runFixedPointModel(
    filter,
    words,
    words.map(() => 0),
  );
  expect(filter.fixedPoint.sections[0].sumLength).toBeGreaterThan(64);
  expect([...output].map((y) => y * 2 ** 31)).toEqual(model.re);
  expect(processor.overflows).toEqual(model.overflows);
});

it('gives the same without WebAssembly', async () => {
  const [filter, input] = [fromSections([fir(499), ...biquads(4, () => true)]), chirp(LENGTH)];
  const expected = createProcessor(filter).process(input);
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const without = await import('../../../engine/index.js');
  expect(without.createProcessor(filter).process(input)).toEqual(expected);
  expect((await import('../../../engine/math/simd/kernels.js')).loadWasmKernels()).toBeUndefined();
});
