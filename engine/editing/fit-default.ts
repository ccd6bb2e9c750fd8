import { isParameterStage, isSpecification, isUserDefined } from '../design/bands.js';
import { isBandFilter } from '../design/responses.js';
import type { Design, ParameterStage } from '../design/types.js';
import { unlessRefused } from '../design/unless-refused.js';
import { realize } from '../filter/realize.js';
import { isDesignedFir, isSlowToDesign, parameterDesignerOf } from '../methods/methods.js';
import { createDesign } from '../validation/create-design.js';
import { conform, designMethods } from './restrictions.js';
import type { Restrictions } from './restrictions.js';
import { changeParameters } from './specification/parameters.js';
import { changeSpecification } from './specification/specification.js';

/** The default lowpass needs less than this as an FIR, which is too slow to design just to ask. */
const AMPLE_FIR_ORDER = 64;

const orderOfH1 = ({ fs, h1 }: Design): number => realize(createDesign({ fs, h1 })).order;

/** Makes a design that nobody asked for, such as that of New, into one that the page allows. */
export function fitDefault(start: Design, restrictions: Restrictions): Design {
  const design = createDesign(conform(start, restrictions));
  const { h1 } = design;
  const { maxOrder } = restrictions;
  if (!h1 || isUserDefined(h1)) return design;
  if (designMethods(restrictions).length === 0) return { ...design, h1: null };
  if (maxOrder === undefined) return design;
  if (isParameterStage(h1)) return lowerParameters(design, h1, maxOrder);
  if (!isSpecification(h1) || h1.order !== 'auto') return design;
  if (maxOrder >= (isSlowToDesign(h1) ? AMPLE_FIR_ORDER : orderOfH1(design))) return design;
  const order =
    isDesignedFir(h1) || isBandFilter(h1.response) ? maxOrder - (maxOrder % 2) : maxOrder;
  return order > 0 ? changeSpecification(design, { order }) : { ...design, h1: null };
}

/** Caps the whole numbers of a stage, such as its order or its length, ever lower until it fits. */
function lowerParameters(design: Design, stage: ParameterStage, maxOrder: number): Design {
  const fits = (one: Design): boolean => unlessRefused(() => orderOfH1(one) <= maxOrder) ?? false;
  if (fits(design)) return design;
  const counts = Object.entries(parameterDesignerOf(stage.method).parameters).flatMap(
    ([name, one]) =>
      one.type === 'number' && one.isWhole && name in stage
        ? [{ name, min: one.min, value: stage[name] as number }]
        : [],
  );
  // An FIR's length is one more than its order.
  const highest = Math.min(maxOrder + 1, Math.max(0, ...counts.map(({ value }) => value)));
  for (let cap = highest; cap > 0; cap--) {
    const capped = counts
      .filter(({ value }) => value > cap)
      .map(({ name, min }) => [name, Math.max(cap, min)] as const);
    const lowered = changeParameters(design, Object.fromEntries(capped));
    if (fits(lowered)) return lowered;
  }
  return { ...design, h1: null };
}
