import { isPassband } from '../design/bands.js';
import { DesignError } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import { MAX_PROTOTYPE_ORDER } from '../design/limits.js';
import { isBandFilter } from '../design/responses.js';
import type { Section, Specification } from '../design/types.js';
import { measureCompliance } from '../response/compliance.js';
import type { Compliance } from '../response/compliance.js';
import { isStable } from '../response/stability.js';
import { plansFor } from './plan.js';
import type { Plan } from './plan.js';
import type { PrototypeFamily } from './prototypes/prototype.js';

/** A fractional order this little above a whole one is round-off. */
const ORDER_TOLERANCE = 1e-9;
const MAX_TIGHTENING = 100;
/** Tried in turn when rounding the coefficients to doubles pushes the response past a limit. */
const ROUND_OFF_GUARDS = [1, 1.0001, 1.01, 1.2, MAX_TIGHTENING];

export interface IirDesign {
  readonly sections: Section[];
  readonly prototypeOrder: number;
  readonly warnings: Warning[];
  /** Of these sections, if the design had to measure them. */
  readonly compliance?: Compliance;
}

/** The lowest prototype order that meets the bands, which may be above the supported one. */
export function minimumPrototypeOrder(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
): number {
  const needed = Math.min(
    ...plansFor(family, specification, fs).map((plan) => plan.neededOrder(1)),
  );
  return Math.max(Math.ceil(needed - ORDER_TOLERANCE), 1);
}

/** A Butterworth, Chebyshev or elliptic filter as biquads, with its passband edge met exactly. */
export function designIir(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
): IirDesign {
  const { order, response } = specification;
  if (order !== 'auto')
    return atOrder(family, specification, fs, isBandFilter(response) ? order / 2 : order);

  const lowest = minimumPrototypeOrder(family, specification, fs);
  if (!(lowest <= MAX_PROTOTYPE_ORDER)) throw orderTooHigh(family, specification, lowest);
  const design = atOrder(family, specification, fs, lowest);
  if (design.warnings.length === 0 || lowest === MAX_PROTOTYPE_ORDER) return design;
  const roomier = atOrder(family, specification, fs, lowest + 1);
  return roomier.warnings.length === 0 ? roomier : design;
}

function atOrder(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
  prototypeOrder: number,
): IirDesign {
  const plans = plansFor(family, specification, fs);
  const plan = plans.find((one) => one.neededOrder(1) <= prototypeOrder + ORDER_TOLERANCE);
  const result = (sections: Section[], warnings: Warning[] = []): IirDesign => {
    if (!sections.every(isUsable)) throw beyondPrecision();
    return { sections, prototypeOrder, warnings };
  };
  if (!plan) return result(plans[0].build(prototypeOrder, 1));

  const slack = availableTightening(plan, prototypeOrder);
  const guards = ROUND_OFF_GUARDS.map((guard) => Math.min(guard, slack));
  const requirement = { ...specification, isRippleCentred: false };
  let sections: Section[] = [];
  for (const tightening of specification.spendSlack ? [slack] : new Set(guards)) {
    sections = plan.build(prototypeOrder, tightening);
    const compliance = sections.every(isUsable) && measureCompliance(sections, requirement, fs);
    if (compliance && compliance.met) return { ...result(sections), compliance };
  }
  return result(sections, [{ code: 'round-off', message: beyondPrecision().message }]);
}

function isUsable(section: Section): boolean {
  return isStable(section) && section.b.every(Number.isFinite) && section.b[0] !== 0;
}

/** The largest factor by which both tolerances can shrink at this order, found by bisection. */
function availableTightening(plan: Plan, prototypeOrder: number): number {
  let [fits, fails] = [1, MAX_TIGHTENING];
  for (let step = 0; step < 30; step++) {
    const middle = Math.sqrt(fits * fails);
    if (plan.neededOrder(middle) <= prototypeOrder) fits = middle;
    else fails = middle;
  }
  return fits;
}

function beyondPrecision(): DesignError {
  return new DesignError(
    'h1.bands',
    'These bands need poles too close to the unit circle for double precision. Widen the ' +
      'transition, move the edges away from 0 Hz and fs/2, or lower the sample rate.',
  );
}

function orderTooHigh(
  family: PrototypeFamily,
  { bands }: Specification,
  needed: number,
): DesignError {
  const index = bands.findIndex((band) => !isPassband(band));
  const amount = Number.isFinite(needed) ? `of ${needed}` : 'without bound';
  return new DesignError(
    `h1.bands[${index}].${index === 0 ? 'to' : 'from'}`,
    `${family.label} needs a prototype order ${amount} here, and the limit is ` +
      `${MAX_PROTOTYPE_ORDER}. Widen the transition, relax the levels` +
      (family.hasLowestOrder ? '.' : ', or choose the elliptic method.'),
  );
}
