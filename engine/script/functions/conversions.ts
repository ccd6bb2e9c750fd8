import { toMinimumPhase } from '../../fir/minimum-phase/to-minimum-phase.js';
import {
  bilinearTransform,
  matchedZTransform,
  MAX_ANALOG_ORDER,
} from '../../iir/analog/discretise.js';
import type { AnalogFilter } from '../../iir/analog/discretise.js';
import { mul, polar } from '../../math/complex.js';
import { fromDb } from '../../math/decibels.js';
import { convolve } from '../../math/polynomial.js';
import type { Polynomial } from '../../math/polynomial.js';
import { Cascade, isComplex } from '../../response/cascade.js';
import {
  denominatorOf,
  hasFeedback,
  numeratorOf,
  orderOf,
  sectionOf,
} from '../../sections/section.js';
import { Refusal } from '../faults.js';
import { multiplyCounted } from '../filter-object.js';
import { STEPS_PER_ELEMENT } from '../limits.js';
import { elementsOf, mapElements, matrixOf, polynomialOf, scalar } from '../values.js';
import type { Analog, DigitalFilter, Matrix, Value } from '../values.js';
import type { Call, ScriptFunction } from './call.js';
import { IIR_STEPS } from './specified.js';

const STEPS_PER_EVALUATED_TAP = 20;

const isFir = ({ sections }: DigitalFilter): boolean => !sections.some(hasFeedback);

function analog(
  numerator: readonly number[],
  denominator: readonly number[],
  gain: number,
): Analog {
  if (Math.max(numerator.length, denominator.length) > MAX_ANALOG_ORDER + 1) {
    throw new Refusal(`the order of an analog filter is at most ${MAX_ANALOG_ORDER}. Shorten it.`);
  }
  return { kind: 'analog', numerator, denominator, gain };
}

/** The first argument with its gain multiplied in. It also counts the steps of converting it. */
function analogSource(call: Call): AnalogFilter {
  const { numerator, denominator, gain } = call.analog(0);
  const order = Math.max(numerator.length, denominator.length) - 1;
  call.countSteps(IIR_STEPS.fixed + IIR_STEPS.perOrderSquared * order ** 2);
  return { numerator: numerator.map((value) => value * gain), denominator };
}

function bilinear(call: Call): DigitalFilter {
  const prewarp = call.real(1) && call.frequency(1);
  const sections = bilinearTransform(analogSource(call), { fs: call.fs, prewarp }, call.countSteps);
  return call.designed(sections, prewarp ? [prewarp] : []);
}

function cascade(call: Call): Value {
  const first = call.filter(0);
  if (first.kind === 'analog') {
    const { numerator, denominator, gain } = call.analog(1);
    call.countSteps(STEPS_PER_ELEMENT * MAX_ANALOG_ORDER * 10);
    return analog(
      convolve(first.numerator, numerator),
      convolve(first.denominator, denominator),
      first.gain * gain,
    );
  }
  const second = call.digital(1);
  const sections =
    isFir(first) && isFir(second)
      ? [
          sectionOf(multiplyCounted(first.numerator, second.numerator, call.countSteps), {
            re: [1],
          }),
        ]
      : [...first.sections, ...second.sections];
  return call.designed(sections, [...first.edges, ...second.edges]);
}

/** Shifts the response up in frequency, by multiplying coefficient k by e^(j2πk·hz/fs). */
function shifted(call: Call): DigitalFilter {
  const [{ sections, edges }, hz, { fs }] = [call.digital(0), call.real(1), call];
  const rotated = (polynomial: Polynomial): Polynomial =>
    polynomialOf(
      elementsOf(polynomial).map((z, k) => mul(z, polar(1, 2 * Math.PI * (((k * hz) / fs) % 1)))),
    );
  const bothSides = isComplex(sections) ? edges : edges.flatMap((edge) => [-edge, edge]);
  return call.designed(
    sections.map((one) => sectionOf(rotated(numeratorOf(one)), rotated(denominatorOf(one)))),
    bothSides.map((edge) => edge + hz - fs * Math.round((edge + hz) / fs)),
  );
}

function lowpassToNotch(call: Call): DigitalFilter {
  const filter = call.digital(0);
  const { re, im } = filter.numerator;
  if (!isFir(filter) || re.length % 2 === 0)
    throw call.mustBe(0, 'an FIR filter of even order, which has a centre tap');
  const doubled = {
    re: re.map((tap, k) => 2 * tap - Number(2 * k === re.length - 1)),
    im: im?.map((tap) => 2 * tap),
  };
  return call.designed([sectionOf(doubled, { re: [1] })], filter.edges);
}

export const CONVERSIONS: readonly ScriptFunction[] = [
  {
    name: 'analogtf',
    parameters: 'Num, Den, Gain',
    help: 'Analog filter, in descending powers of s.',
    run: (call) => analog(call.reals(0), call.reals(1), call.real(2)),
  },
  {
    name: 'bilinear',
    parameters: 'Ha, Fp',
    help: 'Bilinear transform, pre-warped at Fp; 0 for none.',
    run: bilinear,
  },
  {
    name: 'mztrans',
    parameters: 'Ha',
    help: 'Matched z-transform. It adds no zeros, and matches the gain at 0 Hz or, if that is a null, in the passband†.',
    run: (call) =>
      call.designed(matchedZTransform(analogSource(call), { fs: call.fs }, call.countSteps)),
  },
  {
    name: 'augment',
    parameters: 'H1, H2',
    help: 'Cascade of two digital filters, or of two analog ones†.',
    run: cascade,
  },
  {
    name: 'cplxfreqshift',
    parameters: 'H, Fo',
    help: 'Moves the response up by Fo. The result is complex.',
    run: shifted,
  },
  {
    name: 'firlp2notch',
    parameters: 'H',
    help: '2·H(z) with 1 taken from the centre tap: a null where a lowpass H is at half its amplitude.',
    run: lowpassToNotch,
  },
  {
    name: 'firminphase',
    parameters: 'H',
    help: 'The same magnitude, with the zeros reflected inside the circle.',
    run: (call) =>
      call.designed(
        toMinimumPhase(call.digital(0).sections, call.countSteps),
        call.digital(0).edges,
      ),
  },
];

function partOf(call: Call, part: 'numerator' | 'denominator'): Matrix {
  const filter = call.filter(0);
  if (filter.kind === 'analog') return matrixOf({ re: filter[part] });
  call.state.filtersRead.add(filter);
  return matrixOf(filter[part]);
}

function gainsAt(call: Call): Matrix {
  const { sections } = call.digital(0);
  const perFrequency =
    STEPS_PER_EVALUATED_TAP * orderOf(sections) + STEPS_PER_ELEMENT * sections.length;
  call.countSteps(perFrequency * (call.reals(1).length + 10));
  const response = new Cascade(sections);
  return mapElements(call.vector(1), ({ re }) => ({
    re: fromDb(response.magnitudeDb(re / call.fs)),
    im: 0,
  }));
}

export const READERS: readonly ScriptFunction[] = [
  {
    name: 'getnum',
    parameters: 'H',
    help: 'The numerator. That of an FIR filter is its taps†.',
    run: (call) => partOf(call, 'numerator'),
  },
  {
    name: 'getden',
    parameters: 'H',
    help: 'The denominator.',
    run: (call) => partOf(call, 'denominator'),
  },
  {
    name: 'getgain',
    parameters: 'H',
    help: 'The factor that goes with them.',
    run: (call) => scalar(call.filter(0).gain),
  },
  {
    name: 'computegain',
    parameters: 'H, Hz',
    own: true,
    help: 'The linear magnitude at each frequency.',
    run: gainsAt,
  },
];
