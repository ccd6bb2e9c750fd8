import type { Filter } from '../../../filter/types.js';
import { isComplex } from '../../../response/cascade.js';
import { comment } from '../../comments.js';
import { lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import type { SectionGroup } from '../../section-groups.js';
import { floatArithmetic } from './arithmetic.js';
import type { Arithmetic } from './arithmetic.js';
import { coefficientType, conventionOf, labelledRow, literalsOf } from './coefficients.js';
import { complexArithmetic } from './complex-arithmetic.js';
import { fixedArithmetic } from './fixed-arithmetic.js';
import { biquadLoop, BIQUADS, LONG_SECTIONS } from './structures.js';
import type { Context, Member } from './structures.js';
import { array, table } from './syntax.js';

/** A group of sections as C. */
export interface GroupCode {
  readonly group: SectionGroup;
  readonly arithmetic: Arithmetic;
  /** Real sections in a complex filter run once for each part, on the state that `part` picks. */
  readonly runsTwice: boolean;
  readonly tables: string;
  readonly members: readonly Member[];
  /** The body of a function from `state` and `x` to the output sample. */
  readonly body: Lines;
  /** The lengths of b and of a from a1 in each section, padding included. */
  readonly lengths: { readonly b: number; readonly a: number };
}

function arithmeticOf(filter: Filter, group: SectionGroup, name: string, type: string): Arithmetic {
  const { fixedPoint, design } = filter;
  const real =
    fixedPoint && group.postShift !== undefined
      ? fixedArithmetic(name, fixedPoint, design.implementation, type, group.postShift)
      : floatArithmetic(type === 'float' ? type : 'double');
  return group.isComplex ? complexArithmetic(name, real) : real;
}

/** The group's structure must be one that `hasCodeFor` accepts. */
export function groupCode(
  filter: Filter,
  group: SectionGroup,
  name: string,
  flip: boolean,
): GroupCode {
  const { kind, sections, structure } = group;
  const type = coefficientType(filter, group, flip);
  const arithmetic = arithmeticOf(filter, group, name, type);
  const runsTwice = isComplex(filter.sections) && !group.isComplex;
  const prefix = group.name === kind ? '' : `${group.name}_`;
  const members: Member[] = [];
  const context: Context = {
    arithmetic,
    sign: flip ? '+' : '-',
    table: (id) => prefix + id,
    member(member) {
      const dimensions = runsTwice ? [2, ...member.dimensions] : member.dimensions;
      members.push({ ...member, name: prefix + member.name, dimensions });
      return `state->${prefix}${member.name}${runsTwice ? '[part]' : ''}`;
    },
  };

  const long = LONG_SECTIONS[structure];
  const literals = sections.map((one) => literalsOf(one, group, type, flip, long?.padsNumerator));
  const [{ b, a }] = literals;
  const stored = arithmetic.coefficientType;
  // C++ allows a tag only one definition in a whole program.
  const rowTag = `${name}_${prefix}row`;
  const tables =
    kind === 'biquads'
      ? table(
          `struct ${rowTag} {\n    ${stored} b0, b1, b2, a1, a2;\n} ${prefix}coefficients[${sections.length}]`,
          literals.map((row, k) => labelledRow(sections[k].label, [...row.b, ...row.a], true)),
        )
      : [array(stored, `${prefix}b`, b), a.length > 0 && array(stored, `${prefix}a`, a)];
  const body =
    kind === 'biquads'
      ? biquadLoop(context, BIQUADS[structure]!, rowTag, sections.length)
      : long!.write(context, b.length, a.length);
  return {
    group,
    arithmetic,
    runsTwice,
    tables: lines(comment('c', conventionOf(filter, group, flip)), tables),
    members,
    body,
    lengths: { b: b.length, a: a.length },
  };
}
