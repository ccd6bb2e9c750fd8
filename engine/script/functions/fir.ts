import { checkFrequencies } from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import { isBandFilter } from '../../design/responses.js';
import type { BasicResponse } from '../../design/types.js';
import {
  bandsPassHalfRate,
  designLeastSquares,
} from '../../fir/least-squares/design-least-squares.js';
import { overshootWarnings } from '../../fir/measured/overshoot.js';
import { designGaussian } from '../../fir/smoothing/design-gaussian.js';
import { designRaisedCosine } from '../../fir/smoothing/design-raised-cosine.js';
import { designSavitzkyGolay } from '../../fir/smoothing/design-savitzky-golay.js';
import { movingAverageTaps } from '../../fir/smoothing/moving-average.js';
import { shortPulseWarnings } from '../../fir/smoothing/short-pulse.js';
import { designArbitrary, levelsPassHalfRate } from '../../fir/windowed/design-arbitrary.js';
import { designKaiser, KAISER_RESPONSES } from '../../fir/windowed/design-kaiser.js';
import { WINDOWED_RESPONSES } from '../../fir/windowed/design-windowed.js';
import { passesHalfRate, windowedTaps } from '../../fir/windowed/ideal-responses.js';
import { betaForTransition } from '../../fir/windowed/kaiser-formulas.js';
import { missedLevelWarnings } from '../../fir/windowed/missed-levels.js';
import { shortWindowWarnings } from '../../fir/windowed/short-window.js';
import {
  DEFAULT_BETA,
  MAX_BETA,
  symmetricWindow,
  weightsOf,
} from '../../fir/windowed/symmetric-window.js';
import type { Window } from '../../fir/windowed/symmetric-window.js';
import { tapsOfWindowed } from '../../fir/windowed/windowed-filter.js';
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

const FIXED_WINDOW_WORDS = Object.keys(WINDOWS) as (keyof typeof WINDOWS)[];
export const WINDOW_WORDS = [...FIXED_WINDOW_WORDS, 'kaiser' as const];

const STEPS_PER_TAP = 1500;
const STEPS_PER_INTEGRAL = 200;

const windowOf = (call: Call, index: number): WindowName =>
  WINDOWS[call.choice(index, FIXED_WINDOW_WORDS)];

/** Reads the first argument as an order or a length, and counts the steps for that many taps. */
function sizeOf(call: Call, lowest = 1, highest = MAX_FIR_ORDER): number {
  const size = call.whole(0, lowest, highest);
  call.countSteps(STEPS_PER_TAP * size);
  return size;
}

/** The window of `firwin`. Without a Beta, Kaiser's takes `usualBeta`. */
function windowWithBeta(call: Call, usualBeta = DEFAULT_BETA): Window {
  const word = call.choice(2, WINDOW_WORDS);
  const hasBeta = call.count > 4;
  if (word === 'kaiser') return { beta: hasBeta ? call.real(4, 0, MAX_BETA) : usualBeta };
  if (hasBeta) throw new DesignError('beta', 'only the "kaiser" window takes a Beta.');
  return WINDOWS[word];
}

/** Reads the cut-offs, or else both edges of each transition, whose middle is the cut-off. */
function transitionsOf(
  call: Call,
  response: BasicResponse,
): { cutoffs: readonly number[]; edges?: readonly number[]; narrowestHz?: number } {
  const given = call.reals(1);
  const count = isBandFilter(response) ? 2 : 1;
  if (given.length === count) return { cutoffs: given };
  if (given.length !== 2 * count) {
    const wanted =
      count === 1 ? '1 value, or the 2 edges of the' : '2 values, or the 2 edges of each';
    throw new DesignError(
      'cutoffs',
      `Cutoffs must hold ${wanted} transition, not ${given.length}.`,
    );
  }
  checkFrequencies('cutoffs', given, call.fs, { ends: true });
  const pairs = Array.from({ length: count }, (_, k) => given.slice(2 * k, 2 * k + 2));
  return {
    cutoffs: pairs.map(([from, to]) => (from + to) / 2),
    edges: given,
    narrowestHz: Math.min(...pairs.map(([from, to]) => to - from)),
  };
}

function windowedHilbert(call: Call): DigitalFilter {
  const weights = weightsOf(windowWithBeta(call), sizeOf(call) + 1);
  if (!call.isZero(1)) {
    call.warn(
      'the "hilbert" type of firwin covers the whole band, and ignores Cutoffs. Give 0 for them, ' +
        'or use firkaiser with "hilbert3" or "hilbert4" to set the edges.',
    );
  }
  return call.designed([{ b: windowedTaps('hilbert', [[0, 1]], weights), a: [1] }]);
}

function windowed(call: Call): DigitalFilter {
  const { fs } = call;
  const response = call.choice(3, WINDOWED_RESPONSES);
  if (response === 'hilbert') return windowedHilbert(call);
  const order = evenIf(passesHalfRate(response), sizeOf(call), call);
  const { cutoffs, edges, narrowestHz } = transitionsOf(call, response);
  const window = windowWithBeta(call, narrowestHz && betaForTransition(order, narrowestHz / fs));
  const filter = { fs, order, response, cutoffs, edges, window };
  const b = tapsOfWindowed(filter);
  if (call.state.hasRoomForWarning) call.warnOf(shortWindowWarnings(filter));
  return call.designed([{ b, a: [1] }], edges ?? cutoffs);
}

function arbitrary(call: Call): DigitalFilter {
  const [levels, frequencies, window] = [call.reals(1), call.reals(2), windowOf(call, 3)];
  const order = evenIf(levelsPassHalfRate(levels), sizeOf(call), call);
  call.countSteps(STEPS_PER_INTEGRAL * order * frequencies.length);
  const options = { fs: call.fs, order, frequencies, levels, window };
  const sections = designArbitrary(options);
  call.warnOf(missedLevelWarnings(sections[0].b, options));
  return call.designed(sections, frequencies);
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
  const { fs } = call;
  const [edges, gains] = [call.reals(1), call.reals(2)];
  const weights = call.count > 3 ? call.reals(3) : undefined;
  const order = evenIf(bandsPassHalfRate({ fs, edges, gains }), sizeOf(call), call);
  call.countSteps(STEPS_PER_INTEGRAL * order * edges.length + (order / 2) ** 3 / 4);
  const sections = designLeastSquares({ fs, order, edges, gains, weights });
  const bands = Array.from({ length: edges.length / 2 }, (_, k) => ({
    from: edges[2 * k],
    to: edges[2 * k + 1],
    ceiling: Math.max(Math.abs(gains[2 * k]), Math.abs(gains[2 * k + 1])),
  }));
  call.warnOf(overshootWarnings(sections[0].b, bands, fs));
  return call.designed(sections, edges);
}

function gaussian(call: Call): DigitalFilter {
  const [section] = designGaussian({
    order: sizeOf(call, 2, MAX_FIR_ORDER + 1) - 1,
    alpha: call.real(2),
  });
  return call.designed([scaleSection(section, complex(call.real(1)))]);
}

function movingAverage(call: Call): DigitalFilter {
  return call.designed([{ b: movingAverageTaps(sizeOf(call, 0) + 1), a: [1] }]);
}

function savitzkyGolay(call: Call): DigitalFilter {
  const [order, degree] = [sizeOf(call), call.whole(1, 0, MAX_FIR_ORDER)];
  const derivative = call.count > 2 ? call.whole(2, 0, degree) : 0;
  return call.designed(designSavitzkyGolay({ order, degree, derivative }));
}

function raisedCosine(call: Call, root: boolean): DigitalFilter {
  const [order, symbolRate, rolloff] = [sizeOf(call), call.real(1), call.real(2)];
  const edges = [1 - rolloff, 1 + rolloff].map((share) => (share * symbolRate) / 2);
  const options = { fs: call.fs, order, symbolRate, rolloff, root };
  const sections = designRaisedCosine(options);
  call.warnOf(shortPulseWarnings(options));
  return call.designed(sections, edges);
}

function windowColumn(call: Call): Matrix {
  return matrixOf({ re: symmetricWindow(windowOf(call, 1), sizeOf(call, 1, MAX_ELEMENTS)) });
}

export const FIR: readonly ScriptFunction[] = [
  {
    name: 'firwin',
    parameters: 'Order, Cutoffs, Window, Type, Beta?',
    help:
      'Window method, −6 dB at the cut-offs. Cutoffs may also give both edges of each transition, whose middle is then the cut-off†. ' +
      'Window may also be "kaiser". Without a Beta it is fitted to the narrowest transition, or has Beta 6 if there are no edges†. ' +
      'Type may also be "hilbert", which covers the whole band, and warns unless Cutoffs is 0†.',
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
