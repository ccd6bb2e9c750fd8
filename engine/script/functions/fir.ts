import { MAX_FIR_ORDER } from '../../design/limits.js';
import { designLeastSquares } from '../../fir/least-squares/design-least-squares.js';
import { designGaussian } from '../../fir/smoothing/design-gaussian.js';
import { designRaisedCosine } from '../../fir/smoothing/design-raised-cosine.js';
import { designSavitzkyGolay } from '../../fir/smoothing/design-savitzky-golay.js';
import { designArbitrary } from '../../fir/windowed/design-arbitrary.js';
import { designKaiser, KAISER_RESPONSES } from '../../fir/windowed/design-kaiser.js';
import { designWindowed, WINDOWED_RESPONSES } from '../../fir/windowed/design-windowed.js';
import { passesHalfRate } from '../../fir/windowed/ideal-responses.js';
import { symmetricWindow } from '../../fir/windowed/symmetric-window.js';
import { complex } from '../../math/complex.js';
import type { WindowName } from '../../math/windows.js';
import { scaleSection } from '../../sections/section.js';
import { MAX_ELEMENTS } from '../limits.js';
import { matrixOf } from '../values.js';
import type { DigitalFilter, Matrix } from '../values.js';
import type { Call, ScriptFunction } from './call.js';
import { evenIf } from './specified.js';

const WINDOWS = {
  rectangular: 'rectangular',
  hanning: 'hann',
  hamming: 'hamming',
  blackman: 'blackman',
  blackmanharris: 'blackman-harris',
  flattop: 'flat-top',
  chebyshev: 'chebyshev',
} satisfies Record<string, WindowName>;

export const WINDOW_WORDS = Object.keys(WINDOWS) as (keyof typeof WINDOWS)[];

const STEPS_PER_TAP = 1500;
const STEPS_PER_INTEGRAL = 200;
/**
 * An odd order forces a null at fs/2. That is allowed if the level there is this far below the
 * peak.
 */
const STOPPED_DB = 20;

const windowOf = (call: Call, index: number): WindowName =>
  WINDOWS[call.choice(index, WINDOW_WORDS)];

/** Reads the first argument as an order or a length, and counts the steps for that many taps. */
function sizeOf(call: Call, lowest = 1, highest = MAX_FIR_ORDER): number {
  const size = call.whole(0, lowest, highest);
  call.countSteps(STEPS_PER_TAP * size);
  return size;
}

function windowed(call: Call): DigitalFilter {
  const [window, response] = [windowOf(call, 2), call.choice(3, WINDOWED_RESPONSES)];
  const order = evenIf(passesHalfRate(response), sizeOf(call), call);
  const cutoffs = response === 'hilbert' ? [] : call.reals(1);
  return call.designed(designWindowed({ fs: call.fs, order, response, cutoffs, window }), cutoffs);
}

function arbitrary(call: Call): DigitalFilter {
  const [levels, frequencies, window] = [call.reals(1), call.reals(2), windowOf(call, 3)];
  const passesTop = levels.every((db) => db < levels[levels.length - 1] + STOPPED_DB);
  const order = evenIf(passesTop, sizeOf(call), call);
  call.countSteps(STEPS_PER_INTEGRAL * order * frequencies.length);
  return call.designed(
    designArbitrary({ fs: call.fs, order, frequencies, levels, window }),
    frequencies,
  );
}

function kaiser(call: Call): DigitalFilter {
  const [edges, attenuation, response] = [
    call.reals(0),
    call.real(1),
    call.choice(2, KAISER_RESPONSES),
  ];
  return call.designed(
    designKaiser({ fs: call.fs, edges, attenuation, response }, call.countSteps),
    edges,
  );
}

function leastSquares(call: Call): DigitalFilter {
  const [edges, gains] = [call.reals(1), call.reals(2)];
  const weights = call.count > 3 ? call.reals(3) : undefined;
  const order = evenIf(edges.at(-1) === call.fs / 2 && gains.at(-1) !== 0, sizeOf(call), call);
  call.countSteps(STEPS_PER_INTEGRAL * order * edges.length + (order / 2) ** 3 / 4);
  return call.designed(designLeastSquares({ fs: call.fs, order, edges, gains, weights }), edges);
}

function gaussian(call: Call): DigitalFilter {
  const [section] = designGaussian({
    order: sizeOf(call, 2, MAX_FIR_ORDER + 1) - 1,
    alpha: call.real(2),
  });
  return call.designed([scaleSection(section, complex(call.real(1)))]);
}

function movingAverage(call: Call): DigitalFilter {
  const taps = sizeOf(call, 0) + 1;
  return call.designed([{ b: new Array<number>(taps).fill(1 / taps), a: [1] }]);
}

function savitzkyGolay(call: Call): DigitalFilter {
  const [order, degree] = [sizeOf(call), call.whole(1, 0, MAX_FIR_ORDER)];
  const derivative = call.count > 2 ? call.whole(2, 0, degree) : 0;
  return call.designed(designSavitzkyGolay({ order, degree, derivative }));
}

function raisedCosine(call: Call, root: boolean): DigitalFilter {
  const [order, symbolRate, rolloff] = [sizeOf(call), call.real(1), call.real(2)];
  const edges = [1 - rolloff, 1 + rolloff].map((share) => (share * symbolRate) / 2);
  return call.designed(
    designRaisedCosine({ fs: call.fs, order, symbolRate, rolloff, root }),
    edges,
  );
}

function windowColumn(call: Call): Matrix {
  return matrixOf({ re: symmetricWindow(windowOf(call, 1), sizeOf(call, 1, MAX_ELEMENTS)) });
}

export const FIR: readonly ScriptFunction[] = [
  {
    name: 'firwin',
    parameters: 'Order, Cutoffs, Window, Type',
    help: 'Window method, −6 dB at the cut-offs. Type may also be "hilbert", which covers the whole band and ignores Cutoffs†.',
    run: windowed,
  },
  {
    name: 'firarb',
    parameters: 'Order, dB, Hz, Window',
    help: 'Any magnitude from 0 to fs/2. The amplitude is straight between the points†.',
    run: arbitrary,
  },
  {
    name: 'firkaiser',
    parameters: 'Edges, Rs, Type',
    help:
      'Kaiser window of automatic order, measured to reach Rs†. Type may also be "hilbert3", "differentiator3" or "integrator3", or the same with 4: the digit is the linear-phase type. ' +
      'With two edges a differentiator passes below them and the other two above; four make a band†. Their ideals are −j, jω and 1/jω, in radians per sample†.',
    run: kaiser,
  },
  {
    name: 'firls',
    parameters: 'Order, Edges, Gains, Weights?',
    own: true,
    help: 'Least squares. Each band has two edges, a linear gain at each of them, and one weight.',
    run: leastSquares,
  },
  {
    name: 'firgauss',
    parameters: 'Length, Gain, Alpha',
    help: 'Gaussian with σ = (Length − 1) / (2·Alpha), whose taps add up to Gain†.',
    run: gaussian,
  },
  {
    name: 'movaver',
    parameters: 'Order',
    help: 'Moving average of Order + 1 taps†.',
    run: movingAverage,
  },
  {
    name: 'savgolay',
    parameters: 'Order, Polyfit',
    help: 'Savitzky-Golay smoother of Order + 1 taps. Polyfit is the degree, up to 20.',
    run: savitzkyGolay,
  },
  {
    name: 'savgolaydiff',
    parameters: 'Order, Polyfit, Derivative',
    help: 'Savitzky-Golay derivative of Order + 1 taps, per sample†.',
    run: savitzkyGolay,
  },
  {
    name: 'raisedcos',
    parameters: 'Order, SymbolRate, Rolloff',
    own: true,
    help: 'Raised-cosine pulse with 0 dB at 0 Hz.',
    run: (call) => raisedCosine(call, false),
  },
  {
    name: 'rootraisedcos',
    parameters: 'Order, SymbolRate, Rolloff',
    own: true,
    help: 'Root-raised-cosine pulse with 0 dB at 0 Hz.',
    run: (call) => raisedCosine(call, true),
  },
];

export const WINDOW_FUNCTION: ScriptFunction = {
  name: 'winfunc',
  parameters: 'Length, Window',
  own: true,
  help: 'A symmetric window, as a column.',
  run: windowColumn,
};
