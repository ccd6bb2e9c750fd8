import { testNoise } from '../analysis/quantisation/test-noise.js';
import type { Filter } from '../filter/types.js';
import { createProcessor } from '../process/create-processor.js';
import type { ComplexSamples } from '../process/create-processor.js';
import { isComplex } from '../response/cascade.js';
import type { Issue } from './types.js';

/** What a generated self-test plays and expects. Fixed-point samples are integers. */
export interface TestVectors {
  readonly input: ComplexSamples;
  readonly output: ComplexSamples;
  /** The largest output. */
  readonly peak: number;
  readonly issues: readonly Issue[];
}

const MIN_LENGTH = 128;
const MAX_LENGTH = 4096;
/** The test is lengthened while its output has fewer distinct values, as a narrow filter's does. */
const MIN_OUTPUT_LEVELS = 24;
/** An unstable filter's test ends here, well short of the largest single. */
const MAX_OUTPUT = 1e30;
/** Floating-point inputs are multiples of 1/1024, which print briefly and are exact singles. */
const FLOAT_STEPS = 1024;

/** Quiet noise, then both ends of the range, which provoke overflow, then loud noise. */
function testWords(length: number, limit: number, seed: number): Float64Array {
  return testNoise(length, limit, seed).map((noise, n) => {
    const eighth = Math.floor((8 * n) / length);
    if (eighth === 5 || eighth === 6) return eighth === 5 ? limit - 1 : -limit;
    return Math.floor(eighth < 5 ? noise / 8 : noise);
  });
}

function simulate(filter: Filter, length: number): Pick<TestVectors, 'input' | 'output'> {
  const { fixedPoint, sections, design } = filter;
  const { wordLength, fractionLength } = design.implementation;
  const limit = fixedPoint ? 2 ** (wordLength - 1) : FLOAT_STEPS;
  const steps = fixedPoint ? 2 ** fractionLength : FLOAT_STEPS;
  const scaled = ({ re, im }: ComplexSamples, factor: number): ComplexSamples => ({
    re: re.map((value) => value * factor),
    im: im.map((value) => value * factor),
  });
  const words = {
    re: testWords(length, limit, 1),
    im: isComplex(sections) ? testWords(length, limit, 2) : new Float64Array(length),
  };
  const input = scaled(words, 1 / steps);
  const output = createProcessor(filter).processComplex(input.re, input.im);
  return {
    input: fixedPoint ? words : input,
    output: fixedPoint?.sections.length === sections.length ? scaled(output, steps) : output,
  };
}

/** Long enough for every coefficient to show in the output. The length is a multiple of `step`. */
export function testVectors(filter: Filter, step = 1): TestVectors {
  let length = step * Math.ceil((MIN_LENGTH + 1.5 * filter.order) / step);
  let { input, output } = simulate(filter, length);
  const isSlow = (): boolean =>
    filter.stable &&
    new Set(output.re).size < Math.min(MIN_OUTPUT_LEVELS, new Set(input.re).size / 2);
  while (isSlow() && 2 * length <= MAX_LENGTH) {
    ({ input, output } = simulate(filter, (length *= 2)));
  }
  const sizes = output.re.map((re, n) => Math.max(Math.abs(re), Math.abs(output.im[n])));
  const blowsUpAt = sizes.findIndex((size) => !(size < MAX_OUTPUT));
  const end = blowsUpAt < 0 ? length : blowsUpAt - (blowsUpAt % step);
  const cut = ({ re, im }: ComplexSamples): ComplexSamples => ({
    re: re.slice(0, end),
    im: im.slice(0, end),
  });
  const peak = Math.max(0, ...sizes.slice(0, end));
  const message =
    "The test proves little: this filter's output is zero, or too large, for the whole test signal.";
  return { input: cut(input), output: cut(output), peak, issues: peak > 0 ? [] : [{ message }] };
}
