import { isPassband } from '../design/bands.js';
import { DesignError, isDesignError } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import { MAX_PROTOTYPE_ORDER } from '../design/limits.js';
import { isBandFilter } from '../design/responses.js';
import type { Section, Specification } from '../design/types.js';
import { measureCompliance } from '../response/compliance.js';
import type { Compliance } from '../response/compliance.js';
import { isStable } from '../response/stability.js';
import { plansFor } from './plan.js';
import type { CutoffShape, Plan } from './plan.js';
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

/** A design, with the choices that led to it. */
interface Solution {
  readonly design: IirDesign;
  readonly plan: Plan;
  readonly tightening: number;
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
  return solve(family, specification, fs).design;
}

/** The shape of the filter that `designIir` gives. If it gives none, that of the nearest it tried. */
export function shapeOfIir(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
): CutoffShape & { readonly prototypeOrder: number } {
  try {
    const { design, plan, tightening } = solve(family, specification, fs);
    const { prototypeOrder } = design;
    return { prototypeOrder, ...plan.shape(prototypeOrder, tightening) };
  } catch (error) {
    if (!isDesignError(error)) throw error;
    const prototypeOrder = Math.min(
      minimumPrototypeOrder(family, specification, fs),
      MAX_PROTOTYPE_ORDER,
    );
    return { prototypeOrder, ...plansFor(family, specification, fs)[0].shape(prototypeOrder, 1) };
  }
}

function solve(family: PrototypeFamily, specification: Specification, fs: number): Solution {
  const { order, response } = specification;
  if (order !== 'auto')
    return atOrder(family, specification, fs, isBandFilter(response) ? order / 2 : order);

  const lowest = minimumPrototypeOrder(family, specification, fs);
  if (!(lowest <= MAX_PROTOTYPE_ORDER)) throw orderTooHigh(family, specification, lowest);
  const solution = atOrder(family, specification, fs, lowest);
  if (solution.design.warnings.length === 0 || lowest === MAX_PROTOTYPE_ORDER) return solution;
  const roomier = atOrder(family, specification, fs, lowest + 1);
  return roomier.design.warnings.length === 0 ? roomier : solution;
}

function atOrder(
  family: PrototypeFamily,
  specification: Specification,
  fs: number,
  prototypeOrder: number,
): Solution {
  const plans = plansFor(family, specification, fs);
  const plan = plans.find((one) => one.neededOrder(1) <= prototypeOrder + ORDER_TOLERANCE);
  const result = (sections: Section[], warnings: Warning[] = []): IirDesign => {
    if (!sections.every(isUsable)) throw beyondPrecision();
    return { sections, prototypeOrder, warnings };
  };
  if (!plan)
    return { design: result(plans[0].build(prototypeOrder, 1)), plan: plans[0], tightening: 1 };

  const slack = availableTightening(plan, prototypeOrder);
  const guards = ROUND_OFF_GUARDS.map((guard) => Math.min(guard, slack));
  const requirement = { ...specification, isRippleCentred: false };
  let sections: Section[] = [];
  for (const tightening of specification.spendSlack ? [slack] : new Set(guards)) {
    sections = plan.build(prototypeOrder, tightening);
    const compliance = sections.every(isUsable) && measureCompliance(sections, requirement, fs);
    if (compliance && compliance.met)
      return { design: { ...result(sections), compliance }, plan, tightening };
  }
  const warnings = [{ code: 'round-off', message: beyondPrecision().message }];
  return { design: result(sections, warnings), plan, tightening: slack };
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
