import { STRUCTURES } from '../../../structures/structures.js';
import type { Structure } from '../../../structures/structures.js';
import type { CascadeSection } from '../../cascade.js';
import { indent, lines } from '../../layout.js';
import { REMARK } from './dialect.js';

/** A loop over k for each run of sections that share a structure, among those that are included. */
export function sectionLoops(
  cascade: readonly CascadeSection[],
  isIncluded: (section: CascadeSection) => boolean,
  bodyOf: (structure: Structure) => string,
): string {
  const runs: { structure: Structure; first: number; last: number }[] = [];
  cascade.forEach((section, index) => {
    if (!isIncluded(section)) return;
    const run = runs.at(-1);
    if (run?.structure === section.structure) run.last++;
    else runs.push({ structure: section.structure, first: index + 1, last: index + 1 });
  });
  return lines(
    runs.map(({ structure, first, last }) => [
      `for k = ${first}:${last}  ${REMARK} ${STRUCTURES[structure].label}`,
      indent(bodyOf(structure), 2),
      'end',
    ]),
  );
}

/** One pass over `y`, whose memory is in a column of `state`. */
export function pass(callee: string, coefficients: string, column: 1 | 2 = 1): string {
  return `[y, past] = ${callee}(${coefficients}, y, state{k, ${column}});\nstate{k, ${column}} = past;`;
}
