import type { Filter } from '../../../filter/types.js';
import { comment } from '../../comments.js';
import { header } from '../../header.js';
import type { Lines } from '../../layout.js';
import type { SectionGroup } from '../../section-groups.js';
import { coefficientType, conventionOf, labelledRow, literalsOf } from './coefficients.js';
import type { Literals } from './coefficients.js';
import { headerFile, table } from './syntax.js';

export interface Layout {
  readonly flip: boolean;
  /** Whether b and a have an array each. */
  readonly isSeparate: boolean;
}

function groupArrays(filter: Filter, group: SectionGroup, name: string, layout: Layout): Lines {
  const { kind, sections, isComplex, postShift } = group;
  const type = coefficientType(filter, group, layout.flip);
  const rows = sections.map((section) => literalsOf(section, group, type, layout.flip));
  const prefix = group.name === kind ? name : `${name}_${group.name}`;
  const macro = (id: string, value: number): string =>
    `#define ${prefix.toUpperCase()}_${id} ${value}`;
  const arrayOf = (id: string, pick: (row: Literals) => readonly string[]): Lines => {
    const { length } = pick(rows[0]);
    const isNested = layout.isSeparate && kind === 'biquads';
    const size = isNested ? `[${rows.length}][${length}]` : `[${rows.length * length}]`;
    const text = rows.map((row, k) => labelledRow(sections[k].label, pick(row), isNested));
    return length > 0 && table(`${type} ${prefix}_${id}${size}${isComplex ? '[2]' : ''}`, text);
  };
  const order = kind === 'biquads' ? 'b0, b1, b2, a1, a2 for each biquad.' : 'All of b, then a.';
  return [
    comment(
      'c',
      conventionOf(filter, group, layout.flip),
      !layout.isSeparate && kind !== 'fir' && order,
      isComplex && 'Each coefficient is {real, imaginary}.',
    ),
    kind === 'biquads' ? macro('SECTIONS', rows.length) : macro('B_LENGTH', rows[0].b.length),
    kind === 'iir' && macro('A_LENGTH', rows[0].a.length),
    postShift !== undefined && macro('POST_SHIFT', postShift),
    layout.isSeparate
      ? [arrayOf('b', ({ b }) => b), arrayOf('a', ({ a }) => a)]
      : arrayOf('coefficients', ({ b, a }) => [...b, ...a]),
  ];
}

/** The coefficients alone, for a filter routine of the user's own. */
export function coefficientHeader(
  filter: Filter,
  groups: readonly SectionGroup[],
  name: string,
  layout: Layout,
  cost: Lines,
): string {
  const { fixedPoint, design } = filter;
  const macro = (id: string, value: number): string =>
    `#define ${name.toUpperCase()}_${id} ${Math.round(value)}`;
  const isScaled = fixedPoint && (fixedPoint.inputFactor < 1 || fixedPoint.outputFactor > 1);
  const usage = [`#include "${name}.h"`, 'Run the sections in the order in which they stand.'];
  return headerFile(name, header(filter, 'c', usage), [
    cost,
    fixedPoint && '#include <stdint.h>',
    fixedPoint && macro('FRACTION_LENGTH', design.implementation.fractionLength),
    isScaled && [
      "// Shift the input right, and H1's output left, by these numbers of bits.",
      macro('INPUT_SHIFT', -Math.log2(fixedPoint.inputFactor)),
      macro('OUTPUT_SHIFT', Math.log2(fixedPoint.outputFactor)),
    ],
    ...groups.map((group) => groupArrays(filter, group, name, layout)),
  ]);
}
