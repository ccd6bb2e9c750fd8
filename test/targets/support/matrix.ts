import fc from 'fast-check';
import { build, specify } from '../../support/specifications.js';

const given = (...sections) => ({ h1: { method: 'coefficients', sections } });
const lowpass = (method) => specify(method, 'lowpass', [0.1, 0.2], 1, 40, { spendSlack: true });
const laterStages = {
  h2: { zeros: [{ re: -0.5 }, { re: 0.2 }, { re: 0.7 }], poles: [{ re: 0.4 }], gain: 0.75 },
  allpass: { sections: [{ frequency: 0.08, radius: 0.7 }] },
};

/** Every method, and every shape that a cascade can have. Taps are asymmetric unless designed. */
export const DESIGNS = {
  butterworth: lowpass('butterworth'),
  chebyshev1: specify('chebyshev1', 'highpass', [0.15, 0.25], 1, 40),
  chebyshev2: specify('chebyshev2', 'bandstop', [0.1, 0.18, 0.24, 0.33], 1, 30),
  elliptic: specify('elliptic', 'bandpass', [0.1, 0.15, 0.25, 0.3], 1, 40),
  equiripple: specify('equiripple', 'lowpass', [0.1, 0.2], 1, 40),
  'one section': { ...lowpass('elliptic'), implementation: { biquads: false } },
  'first order': given({ b: [0.25, 0.125], a: [1, -0.625] }),
  'gain alone': given({ b: [-1.7] }),
  'large taps': given({ b: [1, 2, 3, 4] }),
  'FIR among biquads': given(
    { b: [0.3], a: [1, -0.9, 0.4] },
    { b: [0.1, -0.2, 0.45, 0.3, 0.05] },
    { b: [0.5, 0.3] },
  ),
  'mixed chain': {
    fs: 1,
    h1: {
      method: 'chain',
      stages: [
        { ...lowpass('elliptic').h1, name: 'Anti-alias */ \\\nverilator lint_off' },
        { ...lowpass('butterworth').h1, enabled: false },
        given({ b: [0.1, -0.2, 0.45, 0.3, 0.05] }).h1,
        given({ b: [0.25, 0.125], a: [1, -0.625] }).h1,
        { method: 'roots', zeros: [{ re: 0.5 }], poles: [{ re: 0.7 }], name: '%{ """' },
      ],
    },
    allpass: laterStages.allpass,
  },
  'H1, H2 and Heq': { ...lowpass('elliptic'), ...laterStages },
  'no H1': { fs: 1, h1: null, ...laterStages },
  blank: { h1: null },
  'complex IIR': given(
    { b: [0.2, 0.1, -0.05], bIm: [0.1, -0.3, 0], a: [1, -0.6, 0.2], aIm: [0, -0.5, 0.15] },
    { b: [0.4, 0.3], a: [1, -0.5] },
    { b: [0.6], a: [1, 0.1], aIm: [0, 0.7] },
  ),
  'complex FIR': given({ b: [0.1, -0.3, 0.5, 0.2, 0.05], bIm: [0.4, 0.1, 0, -0.25, 0.3] }),
  'complex H2': { ...lowpass('chebyshev1'), h2: { zeros: [{ re: 0.3, im: 0.6 }] } },
};

const fixed = (wordLength, rest) => ({ arithmetic: 'fixed', wordLength, ...rest });

export const ARITHMETICS = {
  double: { arithmetic: 'double' },
  single: { arithmetic: 'single' },
  Q15: fixed(16),
  'Q31 wrap': fixed(32, { overflow: 'wrap' }),
  'Q31 nearest L1': fixed(32, { rounding: 'nearest', scaling: 'l1' }),
  'Q3.9 wrap nearest L2': fixed(12, {
    fractionLength: 9,
    overflow: 'wrap',
    rounding: 'nearest',
    scaling: 'l2',
  }),
  'Q23 short accumulator': fixed(24, { accumulatorLength: 44, scaling: 'linf' }),
  'Q15 short wrapping accumulator': fixed(16, { accumulatorLength: 28, overflow: 'wrap' }),
};

/** The FIR structures are readings of these. */
export const STRUCTURES = ['df1', 'df2', 'df2t'];

/** `{ title, id, filter }` for each combination. `id` is an identifier in any language. */
export function matrix({
  designs = DESIGNS,
  structures = STRUCTURES,
  arithmetics = ARITHMETICS,
} = {}) {
  const cases = Object.entries(designs).flatMap(([name, design]) =>
    structures.flatMap((structure) =>
      Object.entries(arithmetics).map(([arithmetic, settings]) => ({
        title: `${name}, ${structure}, ${arithmetic}`,
        filter: build({
          ...design,
          implementation: { ...design.implementation, structure, ...settings },
        }),
      })),
    ),
  );
  return cases.map((one, index) => ({ ...one, id: `case${index}` }));
}

/** 4,096 taps, whose sums need more than 64 bits in Q31, and whose lists strain a parser. */
export function longFilters() {
  const b = Array.from({ length: 4096 }, (_, k) => 0.9 * Math.sin(0.37 * k * k + 1));
  const { double, Q15, 'Q31 wrap': wrapping } = ARITHMETICS;
  const arithmetics = { double, Q15, 'Q31 wrap': wrapping, Q31: fixed(32) };
  const cases = matrix({
    designs: { '4,096 taps': given({ b }) },
    structures: ['df1'],
    arithmetics,
  });
  return cases.map((one) => ({ ...one, id: `long_${one.id}` }));
}

/** Seeded fixed-point settings from the whole range: no fraction, no guard bits, any word. */
export function oddFormats() {
  const settings = fc.constantFrom(8, 9, 17, 27, 31, 32).chain((wordLength) =>
    fc.record({
      arithmetic: fc.constant('fixed'),
      wordLength: fc.constant(wordLength),
      fractionLength: fc.constantFrom(0, 3, wordLength - 3, wordLength - 1),
      accumulatorLength: fc.constantFrom(wordLength, wordLength + 5, 53, 64),
      structure: fc.constantFrom(...STRUCTURES),
      overflow: fc.constantFrom('saturate', 'wrap'),
      rounding: fc.constantFrom('floor', 'nearest'),
      scaling: fc.constantFrom('none', 'l1'),
    }),
  );
  const names = ['complex IIR', 'large taps', 'FIR among biquads'];
  return fc.sample(settings, { seed: 7, numRuns: 48 }).map((implementation, index) => ({
    title: `${names[index % names.length]}, ${Object.values(implementation).join(' ')}`,
    id: `odd_case${index}`,
    filter: build({ ...DESIGNS[names[index % names.length]], implementation }),
  }));
}
