import { describe, expect, it } from 'vitest';
import { peakBetween, spectrumCurve } from '../../../../engine/analysis/signal/spectrum-curve.js';
import { spectrumSteps } from '../../../../engine/analysis/signal/spectrum.js';
import { timeQuantitySteps } from '../../../../engine/analysis/signal/time-quantities.js';
import { windowOf } from '../../../../engine/math/windows.js';
import { WINDOW_NAMES } from '../../../../engine/design/analyser.js';
import { amplitudeSpectrum, estimateTransfer } from '../../../../engine/index.js';
import { runSteps } from '../../../../engine/math/run-steps.js';
import {
  chirp,
  complexChirp,
  everyNth,
  expectClose,
  scipy,
  tabulate,
} from '../../../support/signals.js';

const tone = (length, cycles, amplitude = 1) =>
  tabulate(length, (n) => amplitude * Math.sin(2 * Math.PI * cycles * n + 1));

describe('windows', () => {
  it.each(WINDOW_NAMES)('%s is that of SciPy, and a unit sine reads 0 dB through it', (window) => {
    for (const expected of scipy.windows[window]) {
      expectClose(windowOf(window, expected.length), expected, 1e-12);
    }
    expect(amplitudeSpectrum(tone(4000, 0.123), 1000, [123], { window })[0]).toBeCloseTo(0, 3);
  });

  it('keeps a long Chebyshev window exact', () => {
    expectClose(everyNth(windowOf('chebyshev', 1500), 100), scipy.longChebyshev, 1e-9);
  });
});

describe('the spectrum', () => {
  it.each(['none', 'mean', 'linear'])("is SciPy's periodogram with detrend %s", (detrend) => {
    const hz = scipy.spectrum[detrend].map((_, k) => 1 + 9 * k);
    const levels = amplitudeSpectrum(chirp, 400, hz, { window: 'flat-top', detrend });
    expectClose(levels, scipy.spectrum[detrend], 1e-8);
  });

  it.each([1, 2, 3, 128, 255, 256, 400])(
    'equals the defining sum between the bins, for %i samples',
    (length) => {
      const re = complexChirp.re.slice(0, length);
      const im = complexChirp.im.slice(0, length);
      const hz = tabulate(60, (k) => -0.5 + k / 59.37).map((value, k) => (k ? value : 1e-13));
      const sums = hz.map((cycles) => {
        let [x, y] = [0, 0];
        re.forEach((_, n) => {
          const [cos, sin] = [
            Math.cos(2 * Math.PI * cycles * n),
            Math.sin(2 * Math.PI * cycles * n),
          ];
          x += re[n] * cos + im[n] * sin;
          y += im[n] * cos - re[n] * sin;
        });
        return Math.hypot(x, y) / length;
      });
      const levels = amplitudeSpectrum({ re, im }, 1, hz, { window: 'rectangular' });
      expectClose(
        levels.map((db) => 10 ** (db / 20)),
        sums,
        1e-12,
      );
    },
  );

  it.each([1, 2, 3, 4, 100, 256])(
    'gives %i real samples the spectrum of their complex form',
    (length) => {
      const re = chirp.slice(1, length + 1);
      const hz = tabulate(301, (k) => -1.5 + k / 100);
      const sizes = (samples) =>
        amplitudeSpectrum(samples, 1, hz, { sides: 'two' }).map((db) => 10 ** (db / 20));
      expectClose(sizes(re), sizes({ re, im: new Float64Array(length) }), 1e-13);
    },
  );

  it('reads a constant as its size, and a real sine as half on each of two sides', () => {
    expect(amplitudeSpectrum(new Array(100).fill(10), 1, [0])[0]).toBeCloseTo(20, 9);
    const sides = amplitudeSpectrum(tone(1000, 0.1), 10, [-1, 1], { sides: 'two' });
    expectClose(sides, [-6.0206, -6.0206], 1e-4);
  });

  it('loses no line when many bins share a column, and finds its top', () => {
    const spectrum = runSteps(
      spectrumSteps({ re: tone(60_000, 0.123457) }, { window: 'hann', detrend: 'none' }),
    );
    const { y } = spectrumCurve(spectrum, 1, { from: 0, to: 0.5, log: false, columns: 300 }, false);
    expect(Math.max(...y)).toBeGreaterThan(-0.36);
    expect(peakBetween(spectrum, 0.12, 0.125)).toBeCloseTo(0.123457, 8);
  });

  it('averages frames of a long signal without changing the level of a steady tone', () => {
    const spectrum = runSteps(
      spectrumSteps({ re: tone(5000, 0.2, 0.1) }, { window: 'hann', detrend: 'none' }, 500),
    );
    expect(spectrum.frameCount).toBe(16);
    expect(spectrum.levelDb(0.2, false)).toBeCloseTo(-20, 6);
  });

  it('refuses what it cannot analyse', () => {
    expect(() => amplitudeSpectrum([1, NaN], 1, [0])).toThrow('Sample 2 is NaN');
    expect(() => amplitudeSpectrum([], 1, [0])).toThrow('at least one sample');
    expect(() => amplitudeSpectrum([1], 0, [0])).toThrow('sample rate');
    expect(() => amplitudeSpectrum([1], 1, [0], { window: 'hanning' })).toThrow(
      'one of auto, rect',
    );
  });
});

describe('the transfer estimate', () => {
  function system(values, disturbance) {
    let state = 0;
    const filtered = values.map(
      (x, n) => (state = 0.2 * x + 0.3 * (values[n - 1] ?? 0) + 0.6 * state),
    );
    return filtered.map((y, n) => y + disturbance * Math.cos(n * n * 0.05));
  }

  it.each([
    ['real', { re: chirp }, 100],
    ['odd', { re: chirp }, 101],
    ['complex', complexChirp, 128],
  ])("is SciPy's csd / welch for the %s case", (name, input, frameLength) => {
    const output = { re: system(input.re, 0.01), im: input.im && system(input.im, 0) };
    const estimate = estimateTransfer(input, output, 50, { frameLength });
    for (const [key, expected] of Object.entries(scipy.transfer[name])) {
      expectClose(everyNth(estimate[key], 5), expected, 1e-9);
    }
  });

  it('refuses signals of different lengths', () => {
    expect(() => estimateTransfer([1, 2], [1], 1)).toThrow('not 2 and 1');
  });
});

describe('quantities in time', () => {
  it("gives SciPy's biased autocorrelation", () => {
    const { re, im } = runSteps(timeQuantitySteps(complexChirp, 'autocorrelation'));
    expectClose(everyNth(re, 40), scipy.autocorrelation.re, 1e-12);
    expectClose(everyNth(im, 40), scipy.autocorrelation.im, 1e-12);
  });

  it("gives NumPy's real cepstrum, and a finite one for silence", () => {
    expectClose(
      everyNth(runSteps(timeQuantitySteps({ re: chirp }, 'cepstrum')).re, 40),
      scipy.cepstrum,
      1e-11,
    );
    const silence = runSteps(timeQuantitySteps({ re: new Float64Array(100) }, 'cepstrum'));
    expect(silence.re.every(Number.isFinite)).toBe(true);
  });

  it('gives the phase in degrees', () => {
    const samples = { re: Float64Array.of(1, 0, -1, -0), im: Float64Array.of(1, -2, -0, 0) };
    expectClose(runSteps(timeQuantitySteps(samples, 'phase')).re, [45, -90, 180, 0], 1e-12);
  });
});
