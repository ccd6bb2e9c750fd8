import type { Roots } from '../design/types.js';
import { rootsOfSections } from '../sections/roots-of-sections.js';
import { checkFilter } from './check-filter.js';
import { sectionsWithZeros } from './sections-of.js';
import type { Filter } from './types.js';

/** The roots of the whole cascade as implemented, found on demand. */
export function zerosAndPoles(filter: Filter): Roots {
  checkFilter(filter, 'zerosAndPoles');
  return rootsOfSections(sectionsWithZeros(filter));
}
