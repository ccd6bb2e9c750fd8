import { describe, expect, it } from 'vitest';
import { createDesign, filterZeroPhase, realize, simulate } from '../../../engine/index.js';
import { runSteps } from '../../../engine/math/run-steps.js';
import { probeFilter } from '../../../engine/signals/probe-filter.js';
import { filterSteps } from '../../../engine/signals/run-block.js';
import { signalDelaySteps } from '../../../engine/signals/signal-delay.js';
import { createAnalyserSetup } from '../../../engine/validation/analyser-schema.js';
import { chirp, expectClose, tabulate } from '../../support/signals.js';
import { run } from './run.js';

const given = (...sections) => ({ method: 'coefficients', sections });
const filterOf = (h1, fs = 1000, more = {}) => realize(createDesign({ fs, h1, ...more }));
const chainOf = (chain = {}) => createAnalyserSetup({ chain }).chain;
const ONE_POLE = given({ b: [0.1], a: [1, -0.9] });
const hilbert = (from, to, more = {}) => ({
  method: 'equiripple',
  response: 'hilbert',
  bands: [{ from, to, ripple: 0.1 }],
  ...more,
});

describe('zero phase in the chain', () => {
  it('is absent from a set-up that does not ask for it', () => {
    expect(Object.keys(chainOf())).not.toContain('zeroPhase');
    expect(Object.keys(chainOf())).not.toContain('steadyStart');
  });

  it('acts between the functions', () => {
    const chain = { zeroPhase: true, inputFunction: 'abs', gain: 2 };
    const expected = filterZeroPhase(filterOf(ONE_POLE), chirp.map(Math.abs)).map((x) => 2 * x);
    expect(run({ chain }, { data: chirp }, { h1: ONE_POLE }).output).toEqual({ re: expected });
  });

  it('gives |H|² for a complex filter', () => {
    // |1 + j·e^(−jω)|² = 2 + 2·sin ω
    const data = {
      re: tabulate(50, (n) => Math.cos(0.3 * n)),
      im: tabulate(50, (n) => Math.sin(0.3 * n)),
    };
    const h1 = given({ b: [1, 0], bIm: [0, 1], a: [1] });
    const { output } = run({ chain: { zeroPhase: true } }, { data }, { h1 });
    for (const part of ['re', 'im']) {
      const expected = data[part].map((x) => (2 + 2 * Math.sin(0.3)) * x);
      expectClose(output[part].slice(1, -1), expected.slice(1, -1), 1e-13);
    }
  });

  it('counts the clipping of the forward pass, and refuses the analytic signal', () => {
    const data = tabulate(100, (n) => (n === 50 ? 3 : 0));
    const design = { h1: ONE_POLE, implementation: { arithmetic: 'fixed' } };
    expect(run({ chain: { zeroPhase: true } }, { data }, design).clippedInputs).toBe(1);
    const chain = { zeroPhase: true, analytic: true };
    expect(() => run({ chain }, { data: chirp }, { h1: hilbert(50, 450) })).toThrow('Turn one');
  });

  it('pauses often, with progress that only rises', () => {
    const input = { re: new Float64Array(100_000) };
    const fractions = [...filterSteps(filterOf(ONE_POLE), chainOf({ zeroPhase: true }), input)];
    expect(fractions.length).toBeGreaterThan(200);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });
});

it.each(['none', 'iir', 'average', 'median'])('starts settled with the post filter %s', (kind) => {
  const data = new Float64Array(2000).fill(3);
  const chain = { steadyStart: true, inputFunction: 'square', h3: { kind } };
  expectClose(
    run({ chain }, { data }, { h1: ONE_POLE }).output.re,
    data.map(() => 9),
    1e-11,
  );
});

describe('the delay of a signal', () => {
  const delayOf = (filter, re, isTransient = false) =>
    runSteps(signalDelaySteps(filter, chainOf(), { re }, isTransient));

  it.each([0.05, 0.3, 2])('is the group delay at a tone of %d rad, whatever its offset', (w) => {
    const expected = (0.9 * Math.cos(w) - 0.81) / (1 - 1.8 * Math.cos(w) + 0.81);
    const tone = tabulate(20_000, (n) => 50 + Math.sin(w * n));
    expect(delayOf(filterOf(ONE_POLE), tone)).toBeCloseTo(Math.max(expected, 0), 1);
  });

  it('is next to nothing for narrow pulses on a wandering baseline, through a highpass', () => {
    const h1 = { method: 'butterworth', response: 'highpass', order: 4, cutoff: 0.7 };
    const pulses = tabulate(
      20_000,
      (n) => Math.exp(-(((n % 300) - 150) ** 2) / 18) + Math.sin(n / 300),
    );
    expect(delayOf(filterOf(h1, 360), pulses)).toBeLessThan(1);
  });

  it('is half the order of a symmetric FIR for an impulse, a constant and silence', () => {
    const filter = filterOf(given({ b: [1, 2, 3, 2, 1], a: [1] }));
    expect(
      delayOf(
        filter,
        tabulate(500, (n) => (n ? 0 : 1)),
        true,
      ),
    ).toBeCloseTo(2, 9);
    for (const level of [0.3, 0]) {
      expect(delayOf(filter, new Float64Array(500).fill(level))).toBeCloseTo(2, 9);
    }
  });
});

describe('the envelope of the analytic signal', () => {
  const wait = given({ b: [0, 0, 0, 1], a: [1] });
  it.each([
    ['the preset', hilbert(200, 3800), 200, 3800],
    ['a low band', hilbert(100, 1000), 100, 1000],
    ['a short odd order with a band close to fs/2', hilbert(800, 3950, { order: 21 }), 800, 3950],
    ['a stage of a chain', { method: 'chain', stages: [wait, hilbert(200, 3800)] }, 200, 3800],
  ])('is within 3%% across the passband of %s', (_, h1, from, to) => {
    const analyser = { chain: { analytic: true, outputFunction: 'abs', steadyStart: true } };
    const filter = filterOf(h1, 8000, { analyser });
    for (let k = 0; k <= 40; k++) {
      const hz = from + ((to - from) * (1 - Math.cos((Math.PI * k) / 40))) / 2;
      const data = tabulate(1500, (n) => 5 + Math.sin((2 * Math.PI * hz * n) / 8000));
      expectClose(simulate(filter, { data }).output.re.slice(1000), new Array(500).fill(1), 0.03);
    }
  });
});

describe('test tones without bands', () => {
  const cutoff = (response, hz) => ({ method: 'butterworth', response, order: 4, cutoff: hz });
  const notch = { method: 'notch', frequency: 60, bandwidth: 1, harmonics: 1 };

  it('lie on each side of a low cut-off', () => {
    const lowpass = probeFilter(filterOf(cutoff('lowpass', 100), 48_000));
    expect([lowpass.passHz < 80, lowpass.stopHz > 316]).toEqual([true, true]);
    const highpass = probeFilter(filterOf(cutoff('highpass', 100), 48_000));
    expect([highpass.passHz > 130, highpass.stopHz < 31.7]).toEqual([true, true]);
  });

  it('find a narrow notch, also in a chain', () => {
    for (const h1 of [notch, { method: 'chain', stages: [notch] }]) {
      expect(probeFilter(filterOf(h1, 48_000))).toMatchObject({ passHz: 960, stopHz: 60 });
    }
  });

  it('find the boost of an equaliser', () => {
    // The cookbook's peaking filter: +12 dB at a tenth of fs, with Q = 5.
    const [alpha, gain, middle] = [Math.sin(Math.PI / 5) / 10, 2, -2 * Math.cos(Math.PI / 5)];
    const b = [1 + alpha * gain, middle, 1 - alpha * gain];
    const a = [1 + alpha / gain, middle, 1 - alpha / gain];
    expect(probeFilter(filterOf(given({ b, a })))).toMatchObject({
      passHz: expect.closeTo(100, -1),
      stopHz: 200,
    });
  });
});
