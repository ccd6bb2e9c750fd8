import { isSpecification, isUserDefined } from '../design/bands.js';
import { createDesign } from '../validation/create-design.js';
import { isBandFilter } from '../design/responses.js';
import type { Design } from '../design/types.js';
import { realize } from '../filter/realize.js';
import { isDesignedFir, isSlowToDesign } from '../methods/methods.js';
import { conform, designMethods } from './restrictions.js';
import type { Restrictions } from './restrictions.js';
import { changeSpecification } from './specification/specification.js';

/** The default lowpass needs less than this as an FIR, which is too slow to design just to ask. */
const AMPLE_FIR_ORDER = 64;

/** Makes a design that nobody asked for, such as that of New, into one that the page allows. */
export function fitDefault(start: Design, restrictions: Restrictions): Design {
  const design = createDesign(conform(start, restrictions));
  const { h1 } = design;
  const { maxOrder } = restrictions;
  if (!h1 || isUserDefined(h1)) return design;
  if (designMethods(restrictions).length === 0) return { ...design, h1: null };
  if (maxOrder === undefined || !isSpecification(h1) || h1.order !== 'auto') return design;
  if (
    maxOrder >=
    (isSlowToDesign(h1) ? AMPLE_FIR_ORDER : realize(createDesign({ fs: design.fs, h1 })).order)
  )
    return design;
  const order =
    isDesignedFir(h1) || isBandFilter(h1.response) ? maxOrder - (maxOrder % 2) : maxOrder;
  return order > 0 ? changeSpecification(design, { order }) : { ...design, h1: null };
}
