import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createDesign, createProcessor, filterZeroPhase, realize } from '../../../engine/index.js';
import { STRUCTURE_IDS } from '../../../engine/structures/structures.js';
import { chirp, expectClose, tabulate } from '../../support/signals.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../fixtures/reference/zero-phase.json', import.meta.url), 'utf8'),
);

const filterOf = (sections, more = {}) =>
  realize(createDesign({ fs: 1000, h1: { method: 'coefficients', sections }, ...more }));
const constant = (length, level) => new Float64Array(length).fill(level);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const gainAtZeroHz = ({ sections }) => sections.reduce((g, { b, a }) => (g * sum(b)) / sum(a), 1);
const average = (length) => ({ b: new Array(length).fill(1 / length), a: [1] });

const BIQUAD = { b: [0.1, 0.2, 0.1], a: [1, -1, 0.45] };
const CASCADES = {
  biquads: [...new Array(6).fill(BIQUAD), { b: [0.3, 0.2], a: [1, -0.5] }],
  highpass: [{ b: [0.5, -1, 0.5], a: [1, -0.6, 0.3] }, BIQUAD],
  'third order': [{ b: [0.2, 0.1, 0.1, 0.1], a: [1, -0.5, 0.2, -0.1] }],
  'a short FIR': [{ b: [0.1, 0.4, -0.2, 0.3, 0.2], a: [1] }],
  'long FIRs': [average(300), average(2100)],
};

describe.each(cases)('$h1.response of order $h1.order at $fs Hz', (one) => {
  it.each(['df1', 'df2', 'df2t'])('agrees with SciPy in %s', (structure) => {
    const filter = realize(createDesign({ fs: one.fs, h1: one.h1, implementation: { structure } }));
    expectClose(filterZeroPhase(filter, one.input), one.zeroPhase, 1e-6);
    const processor = createProcessor(filter);
    processor.resetTo(one.input[0]);
    expectClose(processor.process(one.input), one.fromFirstSample, 1e-6);
  });
});

describe('resetTo', () => {
  describe.each([
    [{ arithmetic: 'double' }, 1e-13],
    [{ arithmetic: 'single' }, 2e-5],
    [{ arithmetic: 'fixed', wordLength: 16, fractionLength: 15 }, 2e-3],
    [{ arithmetic: 'fixed', wordLength: 32, fractionLength: 31 }, 1e-7],
  ])('in %j', (arithmetic, tolerance) => {
    it.each(Object.keys(CASCADES))('holds the level through %s, in every structure', (name) => {
      for (const structure of STRUCTURE_IDS) {
        const isFir = CASCADES[name].every(({ a }) => a.length === 1);
        if (isFir !== ['direct', 'transposed'].includes(structure)) continue;
        const filter = filterOf(CASCADES[name], {
          implementation: { ...arithmetic, structure },
          h2: { zeros: [], poles: [{ re: 0.5, im: 0 }], gain: 0.5 },
          allpass: { sections: [{ frequency: 100, radius: 0.7 }] },
        });
        const processor = createProcessor(filter);
        processor.process(chirp.map((x) => 9 * x));
        processor.resetTo(-0.3);
        // The second block is long enough to run in WebAssembly.
        for (const length of [7, 5000]) {
          const output = processor.process(constant(length, -0.3));
          expectClose(output, constant(length, -0.3 * gainAtZeroHz(filter)), tolerance);
        }
        expect([sum(processor.overflows), processor.clippedInputs]).toEqual([0, 0]);
      }
    });
  });

  it.each(['nearest', 'floor'])('holds a narrow filter exactly still with %s', (rounding) => {
    const narrow = { b: [0.001, 0.002, 0.001], a: [1, -1.911, 0.9151] };
    const filter = filterOf([narrow], { implementation: { arithmetic: 'fixed', rounding } });
    const processor = createProcessor(filter);
    for (const level of [0.123, -0.456, 0.789, 0.31]) {
      processor.resetTo(level);
      expect(new Set(processor.process(constant(300, level))).size).toBe(1);
    }
  });

  it.each(['double', 'fixed'])('settles complex sections in %s', (arithmetic) => {
    // 0.5 / (1 − 0.5j) = 0.4 + 0.2j, and the biquad's gain is 0.4 / 0.45.
    const sections = [{ b: [0.5], a: [1, 0], aIm: [0, -0.5] }, BIQUAD];
    const processor = createProcessor(filterOf(sections, { implementation: { arithmetic } }));
    processor.resetTo(0.45);
    const { re, im } = processor.processComplex(constant(20, 0.45));
    expectClose([...re, ...im], [...constant(20, 0.16), ...constant(20, 0.08)], 3e-4);
  });

  it('refuses a level that is not finite, and a pole at 0 Hz', () => {
    for (const level of [NaN, Infinity, undefined, '1']) {
      expect(() => createProcessor(filterOf([BIQUAD])).resetTo(level)).toThrow('finite number');
    }
    const integrator = createProcessor(filterOf([{ b: [1], a: [1, -1.3, 0.3] }]));
    expect(() => integrator.resetTo(1)).toThrow('pole at 0 Hz');
  });
});

describe('filterZeroPhase', () => {
  it.each([5, 400])('squares the gain of a %i-tap average, and leaves its input alone', (taps) => {
    const step = 0.004;
    const input = tabulate(5000, (n) => Math.sin(step * n));
    const copy = input.slice();
    const gain = (Math.sin((taps * step) / 2) / (taps * Math.sin(step / 2))) ** 2;
    const output = filterZeroPhase(filterOf([average(taps)]), input);
    expectClose(
      output.slice(0, 4500),
      copy.slice(0, 4500).map((x) => gain * x),
      1e-12,
    );
    expect(input).toEqual(copy);
  });

  it('says what it cannot filter', () => {
    const filter = filterOf([BIQUAD]);
    expect(filterZeroPhase(filter, constant(10, 1))).toHaveLength(10);
    expect(() => filterZeroPhase(filter, constant(9, 1))).toThrow('more than 9 samples');
    expect(() => filterZeroPhase(filter, [1, NaN])).toThrow('Sample 2');
    expect(() => filterZeroPhase(filterOf([{ b: [1], a: [1, -2] }]), chirp)).toThrow('stable');
    expect(() => filterZeroPhase(filterOf([{ b: [1], bIm: [1], a: [1] }]), chirp)).toThrow('real');
  });
});
