import { MAX_FRAME_LENGTH } from '../../design/analyser.js';
import type { TimeQuantity } from '../../design/analyser.js';
import { fft, inverseFft, nextPowerOfTwo } from '../../math/fft.js';
import { partOf } from '../../math/samples.js';
import type { Samples } from '../../math/samples.js';
import { dft, inverseDft, zeroPadded } from '../../math/transforms.js';

const STEP_LENGTH = 1 << 14;

type Steps = Generator<number, Samples>;

/** In degrees, from −180 to 180. */
function* phase({ re, im }: Samples): Steps {
  const degrees = new Float64Array(re.length);
  for (let n = 0; n < re.length; n++) {
    degrees[n] = (Math.atan2((im?.[n] ?? 0) + 0, re[n] + 0) * 180) / Math.PI;
    if (n % STEP_LENGTH === 0) yield n / re.length;
  }
  return { re: degrees };
}

/**
 * The biased autocorrelation r[k] = Σ x[n + k]·conj(x[n]) / N, for lags from 0. It is computed as
 * the inverse transform of the power spectrum (the Wiener-Khinchin theorem).
 */
function* autocorrelation(samples: Samples): Steps {
  const { length } = samples.re;
  const { re, im } = zeroPadded(samples, nextPowerOfTwo(2 * length));
  fft(re, im);
  yield 0.5;
  for (let k = 0; k < re.length; k++) re[k] = (re[k] ** 2 + im[k] ** 2) / length;
  inverseFft(re, im.fill(0));
  return partOf({ re, im: samples.im && im }, 0, length);
}

/** The real cepstrum: the inverse DFT of ln|X|. |X| is raised to round-off level, to avoid ln 0. */
function* cepstrum(samples: Samples): Steps {
  if (samples.re.length === 0) return { re: samples.re };
  const { re, im } = dft(samples);
  yield 0.5;
  const sizes = re.map((value, k) => Math.hypot(value, im[k]));
  const floor = Number.EPSILON * (sizes.reduce((most, size) => Math.max(most, size)) || 1);
  const logs = sizes.map((size) => Math.log(Math.max(size, floor)));
  yield 0.6;
  return { re: inverseDft({ re: logs, im: im.fill(0) }).re };
}

/** Autocorrelation and cepstrum are those of the first frame of a longer signal. */
export function* timeQuantitySteps(samples: Samples, quantity: TimeQuantity): Steps {
  if (quantity === 'samples') return samples;
  if (quantity === 'phase') return yield* phase(samples);
  const frame = partOf(samples, 0, MAX_FRAME_LENGTH);
  return yield* (quantity === 'cepstrum' ? cepstrum : autocorrelation)(frame);
}
