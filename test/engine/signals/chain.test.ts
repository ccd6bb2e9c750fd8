import { describe, expect, it } from 'vitest';
import { createDesign, createProcessor, realize, simulate } from '../../../engine/index.js';
import { planSignal } from '../../../engine/signals/plan-signal.js';
import { probeFilter } from '../../../engine/signals/probe-filter.js';
import { SignalGenerator } from '../../../engine/signals/signal-generator.js';
import { SignalStream } from '../../../engine/signals/signal-stream.js';
import {
  chirp,
  complexChirp,
  everyNth,
  expectClose,
  scipy,
  tabulate,
} from '../../support/signals.js';
import { run } from './run.js';

const through = (chain, data, design) => run({ chain }, { data }, design).output;

describe('functions', () => {
  const data = { re: [3, -4, 0, -3], im: [4, 0, 0, -4] };
  const turn = Math.atan(4 / 3);
  const angles = [turn, Math.PI, 0, turn - Math.PI];

  it.each([
    ['abs', [5, 4, 0, 5]],
    ['rms', [5, 4, 0, 5].map((size) => size / Math.SQRT2)],
    ['angle', angles],
    ['ln', [5, 4, 2 ** -52, 5].map(Math.log), angles],
    ['square', [-7, 16, 0, -7], [24, 0, 0, 24]],
    ['sqrt', [2, 0, 0, 1], [1, 2, 0, -2]],
  ])('%s gives its closed form in each of the three places', (name, re, im) => {
    for (const place of ['inputFunction', 'middleFunction', 'outputFunction']) {
      const output = through({ [place]: name }, data);
      expectClose(output.re, re, 1e-14);
      if (im) expectClose(output.im, im, 1e-14);
      else expect(output.im).toBeUndefined();
    }
  });

  it('come in the order of the chain', () => {
    const h1 = { method: 'coefficients', sections: [{ b: [1, -2], a: [1] }] };
    const chain = {
      inputFunction: 'square',
      middleFunction: 'abs',
      h3: { kind: 'average', order: 1 },
      gain: 2,
      outputFunction: 'sqrt',
    };
    // 1, 9, 4 → 1, 7, −14 → 1, 7, 14 → 0.5, 4, 10.5 → 1, 8, 21
    expectClose(through(chain, [1, -3, 2], { h1 }).re, [1, 8, 21].map(Math.sqrt), 1e-14);
  });
});

describe('H3', () => {
  it.each([-0.9, 0, 0.5])(
    'follows its difference equation at alpha %d, with unit gain at DC',
    (alpha) => {
      const expected = [];
      chirp.forEach((x, n) => {
        const forward =
          (x + 2 * (chirp[n - 1] ?? 0) + (chirp[n - 2] ?? 0)) * ((1 + alpha) ** 2 / 4);
        expected.push(
          forward - 2 * alpha * (expected[n - 1] ?? 0) - alpha ** 2 * (expected[n - 2] ?? 0),
        );
      });
      const chain = { h3: { kind: 'iir', alpha } };
      expectClose(through(chain, chirp).re, expected, 1e-12);
      expect(through(chain, new Array(500).fill(1)).re[499]).toBeCloseTo(1, 12);
    },
  );

  it.each([1, 200])('averages both parts over order %i + 1 samples', (order) => {
    const mean = (values) =>
      values.map(
        (_, n) =>
          values.subarray(Math.max(n - order, 0), n + 1).reduce((a, b) => a + b) / (order + 1),
      );
    const { re, im } = through({ h3: { kind: 'average', order } }, complexChirp);
    expectClose(re, mean(complexChirp.re), 1e-13);
    expectClose(im, mean(complexChirp.im), 1e-13);
  });

  it.each([3, 21, 195])("is SciPy's medfilt of length %i, half a window later", (length) => {
    const { re } = through({ h3: { kind: 'median', length } }, chirp);
    expectClose(everyNth(re.slice((length - 1) / 2).slice(0, 300), 7), scipy.median[length], 1e-15);
  });
});

describe('the analytic signal', () => {
  it.each([
    [60, 450, []],
    [61, 450, []],
    [61, 500, []],
    [60, 450, [{ frequency: 100, radius: 0.7 }]],
  ])('has a flat envelope at order %i with the band up to %i Hz', (order, to, sections) => {
    const h1 = {
      method: 'equiripple',
      response: 'hilbert',
      order,
      bands: [{ from: 50, to, ripple: 0.01 }],
    };
    for (const frequency of [60, 213, 440]) {
      const { output } = run(
        {
          generator: { sources: ['sineA', 'step'], sineA: { amplitude: 1, frequency } },
          chain: { analytic: true, outputFunction: 'abs' },
          run: { frameLength: 600 },
        },
        {},
        { h1, allpass: { sections } },
      );
      // The gain of a first-order Butterworth highpass at a tenth of the band's lower edge.
      const warp = (hz) => Math.tan((Math.PI * hz) / 1000);
      const gain = 1 / Math.hypot(1, warp(50 / 10) / warp(frequency));
      expectClose(output.re.subarray(300), new Array(300).fill(gain), 5e-4);
    }
  });

  it('is left out for any other design', () => {
    expect(through({ analytic: true }, chirp)).toEqual({ re: chirp });
  });
});

describe('the filter in the chain', () => {
  it.each(['double', 'single', 'fixed'])('is the processor, bit for bit, in %s', (arithmetic) => {
    const filter = realize(createDesign({ implementation: { arithmetic } }));
    const data = tabulate(3000, (n) => 1.2 * Math.sin(n * n * 0.37));
    const processor = createProcessor(filter);
    const { output, clippedInputs } = simulate(filter, { data });
    expect(output.re).toEqual(processor.process(data));
    expect(clippedInputs).toBe(processor.clippedInputs);
    expect(clippedInputs > 0).toBe(arithmetic === 'fixed');
  });

  it('streams in uneven blocks exactly what one block gives', () => {
    const filter = realize(
      createDesign({
        analyser: {
          generator: {
            sources: ['sineA', 'noise', 'sweep'],
            quadrature: true,
            carrier: { enabled: true },
          },
          chain: { h3: { kind: 'median' } },
          run: { frameLength: 5000 },
        },
      }),
    );
    const { analyser, fs } = filter.design;
    const { generator } = planSignal(analyser, { fs, probe: probeFilter(filter), files: {} });
    const stream = new SignalStream(new SignalGenerator(generator, fs), 300);
    stream.setChain([filter, analyser.chain]);
    for (const count of [1, 299, 2, 3000, 0, 1000, 250, 250, 198]) stream.advance(count);
    const { output, start } = stream.frame();
    const { re, im } = simulate(filter).output;
    expect({ output, start }).toEqual({
      output: { re: re.slice(4700), im: im.slice(4700) },
      start: 4700,
    });
  });
});
