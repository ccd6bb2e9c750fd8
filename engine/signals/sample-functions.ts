import type { FunctionName } from '../design/analyser.js';

/** One step of the chain. It works in place on both parts, and allocates nothing. */
export type Stage = (re: Float64Array, im: Float64Array, count: number) => void;

interface SampleFunction {
  /** Whether it gives real samples, complex ones, or the kind that it was given. */
  readonly gives: 'real' | 'complex' | 'same';
  readonly run: Stage;
}

/** Stands for ln 0, since −∞ would stay in a filter's state for ever. */
const LN_OF_ZERO = Math.log(Number.EPSILON);

const magnitude = (re: number, im: number): number =>
  im === 0 ? Math.abs(re) : Math.hypot(re, im);
/** Adding 0 turns −0 into 0, which keeps real samples on one side of the branch cut. */
const angleOf = (re: number, im: number): number => Math.atan2(im + 0, re + 0);

function realValued(value: (re: number, im: number) => number): SampleFunction {
  const run: Stage = (re, im, count) => {
    for (let n = 0; n < count; n++) re[n] = value(re[n], im[n]);
    im.fill(0, 0, count);
  };
  return { gives: 'real', run };
}

const logarithm: Stage = (re, im, count) => {
  for (let n = 0; n < count; n++) {
    const size = magnitude(re[n], im[n]);
    im[n] = angleOf(re[n], im[n]);
    re[n] = size === 0 ? LN_OF_ZERO : Math.log(size);
  }
};

const square: Stage = (re, im, count) => {
  for (let n = 0; n < count; n++) {
    const real = re[n];
    re[n] = (real - im[n]) * (real + im[n]);
    im[n] *= 2 * real;
  }
};

/**
 * The principal square root. Its larger part is √((|z| + |re|) / 2), and the smaller is |im|
 * divided by twice that, which avoids cancellation (Press et al., Numerical Recipes, "Complex
 * Arithmetic").
 */
const squareRoot: Stage = (re, im, count) => {
  for (let n = 0; n < count; n++) {
    const larger = Math.sqrt((magnitude(re[n], im[n]) + Math.abs(re[n])) / 2);
    const smaller = larger === 0 ? 0 : Math.abs(im[n]) / (2 * larger);
    const isLeft = re[n] < 0;
    re[n] = isLeft ? smaller : larger;
    im[n] = (im[n] < 0 ? -1 : 1) * (isLeft ? larger : smaller);
  }
};

export const SAMPLE_FUNCTIONS: Readonly<Record<Exclude<FunctionName, 'none'>, SampleFunction>> = {
  abs: realValued(magnitude),
  ln: { gives: 'complex', run: logarithm },
  angle: realValued(angleOf),
  rms: realValued((re, im) => magnitude(re, im) / Math.SQRT2),
  square: { gives: 'same', run: square },
  sqrt: { gives: 'complex', run: squareRoot },
};
