import { MAX_FIR_ORDER, MAX_GAIN_DB, MAX_PROTOTYPE_ORDER } from '../../design/limits.js';
import { isBandFilter } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import { aWeighting } from '../../iir/analog/a-weighting.js';
import { designBessel } from '../../iir/bessel/design-bessel.js';
import { bellBiquad, dcBlocker, notchBiquad, shelfBiquad } from '../../iir/equalisers/biquads.js';
import { fitStableSection } from '../../iir/fit/fit-response.js';
import {
  fitWeighting,
  WEIGHTING_TOLERANCE_DB,
  weightingError,
} from '../../iir/fit/fit-weighting.js';
import { WEIGHTING_CURVES } from '../../iir/fit/weighting-curves.js';
import type { WeightingName } from '../../iir/fit/weighting-curves.js';
import { allpassBiquad } from '../../sections/allpass-section.js';
import { formatDb } from '../../units/format.js';
import type { DigitalFilter } from '../values.js';
import type { Call, ScriptFunction } from './call.js';
import { evenIf, IIR_STEPS } from './specified.js';

const MAX_HARMONICS = 1000;
/** Fitting a weighting takes a few milliseconds. */
const WEIGHTING_STEPS = 5e6;

export const FIT_KINDS = ['real', 'complex'] as const;

const centreOf = (call: Call): number => call.real(0, 0, call.fs / 2);

function bessel(call: Call): DigitalFilter {
  const [cutoffs, response] = [call.reals(1), call.choice(2, BASIC_RESPONSES)];
  const order = evenIf(isBandFilter(response), call.whole(0, 1, MAX_PROTOTYPE_ORDER), call);
  call.countSteps(IIR_STEPS.fixed + IIR_STEPS.perOrderSquared * order ** 2);
  return call.designed(designBessel({ fs: call.fs, order, response, cutoffs }), cutoffs);
}

function notch(call: Call): DigitalFilter {
  const [hz, width] = [centreOf(call), call.frequency(1)];
  return call.designed([notchBiquad(hz, width, call.fs)], [hz]);
}

function peaking(call: Call): DigitalFilter {
  const [hz, width, gain] = [call.frequency(0), call.frequency(1), call.real(2)];
  return call.designed([bellBiquad(hz, width, gain, call.fs)], [hz]);
}

function comb(call: Call): DigitalFilter {
  const { fs } = call;
  const [hz, width] = [call.frequency(0), call.frequency(1)];
  const count = Math.min(call.whole(2, 1, MAX_HARMONICS), Math.floor(fs / 2 / hz + 1e-9));
  // A harmonic within round-off of fs/2 is put exactly there, or its poles would touch the circle.
  const notches = Array.from({ length: count }, (_, k) => (k + 1) * hz).map((at) =>
    fs / 2 - at < 1e-7 * fs ? fs / 2 : at,
  );
  return call.designed(
    notches.map((at) => bellBiquad(at, width, 0, fs)),
    notches,
  );
}

function shelf(side: 'low' | 'high'): ScriptFunction {
  return {
    name: `${side}shelf`,
    parameters: 'Fo, dB',
    own: true,
    help: `Second-order shelf that changes the level ${side === 'low' ? 'below' : 'above'} Fo by dB decibels, and at Fo by half of that.`,
    run: (call) => {
      const [hz, db] = [call.frequency(0), call.real(1, -MAX_GAIN_DB, MAX_GAIN_DB)];
      return call.designed([shelfBiquad(side, hz, db, call.fs)], [hz]);
    },
  };
}

function fit(call: Call): DigitalFilter {
  const options = {
    fs: call.fs,
    zeros: call.whole(0, 0, MAX_FIR_ORDER),
    poles: call.whole(1, 0, MAX_PROTOTYPE_ORDER),
    levels: call.reals(2),
    phases: call.reals(3),
    frequencies: call.reals(4),
    complex: call.choice(5, FIT_KINDS) === 'complex',
  };
  const { section, wasStabilised } = fitStableSection(options, call.countSteps);
  if (wasStabilised) {
    call.warn(
      'The closest fit is unstable, so its poles were moved inside the unit circle, and it may miss ' +
        'the points. Add delay to the phases, or fit the levels alone with the method "Fit to a curve".',
    );
  }
  return call.designed([section], options.frequencies);
}

function weighting(call: Call): DigitalFilter {
  const name = call.choice(0, Object.keys(WEIGHTING_CURVES) as WeightingName[]);
  call.countSteps(WEIGHTING_STEPS);
  return call.designed(fitWeighting(WEIGHTING_CURVES[name], call.fs));
}

/** Stored scripts keep their filter, and are told how far it is from the standard. */
function bilinearAWeighting(call: Call): DigitalFilter {
  call.countSteps(IIR_STEPS.fixed);
  const sections = aWeighting(call.fs);
  const error = weightingError(sections, WEIGHTING_CURVES.a, call.fs);
  if (error > WEIGHTING_TOLERANCE_DB) {
    call.warn(
      `aweight() is up to ${formatDb(error, 3)} from the A curve at this sample rate. Use weighting("a").`,
    );
  }
  return call.designed(sections);
}

export const IIR: readonly ScriptFunction[] = [
  {
    name: 'bessel',
    parameters: 'Order, Cutoffs, Type',
    help: 'Bessel filter by the bilinear transform, −3 dB at the cut-off†. Order up to 25, or 50 for a band filter.',
    run: bessel,
  },
  {
    name: 'notch',
    parameters: 'Fo, BW',
    help: 'Zeros on the circle at Fo and poles at radius 1 − π·BW/fs. 0 dB at the further of 0 Hz and fs/2†.',
    run: notch,
  },
  {
    name: 'dcremover',
    parameters: 'Fc',
    help: 'First-order highpass, −3 dB at Fc.',
    run: (call) => call.designed([dcBlocker(call.frequency(0), call.fs)], call.reals(0)),
  },
  {
    name: 'peaking',
    parameters: 'Fo, BW, K',
    help: 'Bell at Fo, BW Hz wide. K is a linear gain, not dB: 2 gives +6 dB, and 1 is flat. It is ((1 + K) + (1 − K)·A(z))/2, where A is a second-order all-pass.',
    run: peaking,
  },
  {
    name: 'arbmagphase',
    parameters: 'Nb, Na, dB, Degrees, Hz, Kind',
    help: 'Fits Nb zeros and Na poles to the points, by reweighted least squares†. The result is always stable. Kind is "real" or "complex".',
    run: fit,
  },
  shelf('low'),
  shelf('high'),
  {
    name: 'comb',
    parameters: 'Fo, BW, Count',
    own: true,
    help: 'Notches BW wide at the first Count multiples of Fo, as far as fs/2.',
    run: comb,
  },
  {
    name: 'allpass',
    parameters: 'Fo, Radius',
    own: true,
    help: 'Second-order all-pass with its poles at Fo.',
    run: (call) =>
      call.designed(
        [allpassBiquad({ frequency: centreOf(call), radius: call.real(1, 0, 1) }, call.fs)],
        call.reals(0),
      ),
  },
  {
    name: 'aweight',
    parameters: '',
    own: true,
    help: 'The A curve of IEC 61672 by the bilinear transform, which reads low towards fs/2: by 1.2 dB at 10 kHz when fs is 48 kHz. Use weighting("a") for the standard curve.',
    run: bilinearAWeighting,
  },
  {
    name: 'weighting',
    parameters: 'Curve',
    own: true,
    help: 'The curve "a", "c" or "riaa" (playback), 0 dB at 1 kHz and within 0.1 dB of its standard from 20 Hz to 20 kHz, or to 0.46·fs if that is lower.',
    run: weighting,
  },
];
