import { checkFrequencies } from '../../design/check-options.js';
import { completeSpecification } from '../../validation/complete-specification.js';
import * as limits from '../../design/limits.js';
import { bandKindsOf, isBandFilter } from '../../design/responses.js';
import { BASIC_RESPONSES } from '../../design/types.js';
import type { BasicResponse, Section, Specification } from '../../design/types.js';
import { designEquiripple } from '../../fir/equiripple.js';
import { passesHalfRate } from '../../fir/windowed/ideal-responses.js';
import { designIir, minimumPrototypeOrder } from '../../iir/design-iir.js';
import { BUTTERWORTH } from '../../iir/prototypes/butterworth.js';
import { CHEBYSHEV_1, CHEBYSHEV_2 } from '../../iir/prototypes/chebyshev.js';
import { ELLIPTIC } from '../../iir/prototypes/elliptic.js';
import type { PrototypeFamily } from '../../iir/prototypes/prototype.js';
import { bandDesignerOf, methodOf, requirementOf } from '../../methods/methods.js';
import { measureCompliance } from '../../response/compliance.js';
import { orderOf } from '../../sections/section.js';
import { formatDb, formatHz } from '../../units/format.js';
import type { DigitalFilter } from '../values.js';
import type { Call, ScriptFunction } from './call.js';

// The design functions that take a specification, as H1 does.

const PARAMETERS = 'Order, Edges, Rp, Rs, Type';
/** The steps counted for designing and measuring an IIR filter. */
export const IIR_STEPS = { fixed: 6e5, perOrderSquared: 6000 };
const EXCHANGE_STEPS = { fixed: 3e5, perOrder: 3000, perOrderSquared: 8 };
const MEASURING_STEPS_PER_ORDER_SQUARED = 30;

/** An odd order becomes the next even one, with a warning, where the response needs that. */
export function evenIf(isNeeded: boolean, order: number, call: Call): number {
  if (!isNeeded || order % 2 === 0) return order;
  call.warn(`this response needs an even order, so ${order} is raised to ${order + 1}.`);
  return order + 1;
}

function specificationOf(call: Call, method: string): Specification {
  const response: BasicResponse = call.choice(4, BASIC_RESPONSES);
  const isBand = isBandFilter(response);
  const isFir = methodOf(method).family === 'FIR';
  const { highest } = bandDesignerOf(method).orders(response);
  const order = evenIf(isFir ? passesHalfRate(response) : isBand, call.whole(0, 0, highest), call);
  checkFrequencies('Edges', call.reals(1), call.fs, { count: isBand ? 4 : 2 });
  const ends = [0, ...call.reals(1), call.fs / 2];
  const ripple = call.real(2, limits.MIN_RIPPLE_DB, limits.MAX_RIPPLE_DB);
  const attenuation = call.real(3, limits.MIN_RIPPLE_DB, limits.MAX_ATTENUATION_DB);
  const bands = bandKindsOf(response).map((kind, k) => ({
    from: ends[2 * k],
    to: ends[2 * k + 1],
    ...(kind === 'pass' ? { ripple } : { attenuation }),
  }));
  return completeSpecification({ method, response, bands, order: order || 'auto' }, call.fs, 'h2');
}

/** The filter object, with a warning if the sections miss the specification. */
function measured(call: Call, specification: Specification, sections: Section[]): DigitalFilter {
  const missed = measureCompliance(sections, requirementOf(specification), call.fs).bands.find(
    ({ met }) => !met,
  );
  if (missed) {
    call.warn(
      `order ${orderOf(sections)} misses the limit by ${formatDb(-missed.margin, 3)} at ` +
        `${formatHz(missed.worstAt, 6)}. Raise it, or give 0 for the lowest that meets the bands.`,
    );
  }
  return call.designed(sections, call.reals(1));
}

function iir(name: string, method: string, family: PrototypeFamily, title: string): ScriptFunction {
  return {
    name,
    parameters: PARAMETERS,
    help: `${title} filter.`,
    run: (call) => {
      const specification = specificationOf(call, method);
      const { order, bands } = specification;
      const lowest = Math.min(
        minimumPrototypeOrder(family, specification, call.fs),
        limits.MAX_PROTOTYPE_ORDER,
      );
      const expected = order === 'auto' ? lowest * (bands.length - 1) : order;
      call.countSteps(IIR_STEPS.fixed + IIR_STEPS.perOrderSquared * expected ** 2);
      const { sections, warnings } = designIir(family, specification, call.fs);
      call.warnOf(warnings);
      return measured(call, specification, sections);
    },
  };
}

function equiripple(call: Call): DigitalFilter {
  const specification = specificationOf(call, 'equiripple');
  const { fixed, perOrder, perOrderSquared } = EXCHANGE_STEPS;
  const { taps, warnings } = designEquiripple(specification, call.fs, ({ order }) =>
    call.countSteps(fixed + perOrder * order + perOrderSquared * order ** 2),
  );
  call.warnOf(warnings);
  call.countSteps(MEASURING_STEPS_PER_ORDER_SQUARED * taps.length ** 2);
  return measured(call, specification, [{ b: taps, a: [1] }]);
}

export const SPECIFIED: readonly ScriptFunction[] = [
  iir('butter', 'butterworth', BUTTERWORTH, 'Butterworth'),
  iir('cheby1', 'chebyshev1', CHEBYSHEV_1, 'Chebyshev type I'),
  iir('cheby2', 'chebyshev2', CHEBYSHEV_2, 'Chebyshev type II'),
  iir('ellip', 'elliptic', ELLIPTIC, 'Elliptic'),
  {
    name: 'firpm',
    parameters: PARAMETERS,
    own: true,
    help: 'Equiripple FIR filter.',
    run: equiripple,
  },
];
