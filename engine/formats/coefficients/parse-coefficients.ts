import type { Warning } from '../../design/design-error.js';
import { MAX_STAGE_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { mul } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { isRepresentable, orderOf, scaleSection } from '../../sections/section.js';
import { assignmentsOf } from './assignments.js';
import type { Assignment } from './assignments.js';
import { quote, refuse } from './refuse.js';
import { ratioSections, sosSections, unnamedSections } from './table-sections.js';
import { tableOf } from './table.js';
import type { Table } from './table.js';

const MAX_CHARACTERS = 1e6;
const MAX_NAMES = 100;

/** The role of a variable, by any word in its name. The first entry that matches wins. */
const ROLES = [
  ['length', /^(length|len|size|order|count|stages|sections|shift|n|[bnd]l)$/],
  ['roots', /^(z|p|zeros|poles)$/],
  ['gain', /^(g|k|gains?|scale)$/],
  ['denominator', /^(a|az|den|denom|denominators?)$/],
  ['numerator', /^(b|bz|num|numer|numerators?|h|taps|fir)$/],
  ['sections', /^(sos|biquads?|iir)$/],
] as const;

type Role = (typeof ROLES)[number][0] | 'unknown';

export interface ParsedCoefficients {
  /** For `h1: { method: 'coefficients', sections }`. */
  readonly sections: readonly Section[];
  readonly warnings: readonly Warning[];
}

/**
 * Reads coefficients as MATLAB, Octave, NumPy and C write them: b and a, rows of second-order
 * sections with an optional gain g, or a list of taps.
 * @throws DesignError on the field `coefficients`, also for text that has two readings.
 */
export function parseCoefficients(text: string): ParsedCoefficients {
  if (typeof text !== 'string') refuse('Give the coefficients as text.');
  if (text.length > MAX_CHARACTERS) {
    refuse(
      `The text is over ${MAX_CHARACTERS / 1e6} million characters. Paste only the coefficients.`,
    );
  }
  const assignments = assignmentsOf(text);
  if (assignments.length > MAX_NAMES)
    refuse(`The text sets over ${MAX_NAMES} names. Paste only the coefficients.`);

  const tables = new Map<Role, Table>();
  const warnings: Warning[] = [];
  for (const assignment of assignments) {
    const { name = 'the list', value } = assignment;
    const table = checkedTable(assignment);
    const count = table.rows.flat().length;
    const role = roleOf(assignment, count);
    if (role === 'roots')
      refuse(`${quote(name)} looks like roots. Convert them with zp2sos or zpk2sos.`);
    if (role === 'length') {
      warnings.push({ code: 'ignored', message: `The value of ${quote(name)} was not used.` });
      continue;
    }
    if (tables.has(role) && JSON.stringify(tables.get(role)?.rows) !== JSON.stringify(table.rows)) {
      refuse(`${quote(name)} is a second set of values. Paste one filter: b and a, or sos and g.`);
    }
    tables.set(role, table);
    if (/\.\d{4}\s/.test(`${value} `) && !/\.\d{5}|[[{(,]/.test(value)) {
      const message = `The values of ${quote(name)} have four decimals, so they were probably rounded for display.`;
      warnings.push({ code: 'rounded', message });
    }
  }
  const sections = withGains(sectionsOf(tables), tables.get('gain')?.rows.flat());
  checkSections(sections);
  return { sections, warnings };
}

function checkedTable({ name, sizes, value }: Assignment): Table {
  // A comma may part this value from the next name.
  const trimmed = value.trimEnd();
  const table = tableOf(trimmed.endsWith(',') ? trimmed.slice(0, -1) : value);
  const count = table.rows.flat().length;
  if (count === 0) refuse(`${name ? quote(name) : 'The text'} has no values.`);
  const declared = sizes.reduce<number>((product, size) => product * (size ?? NaN), 1);
  if (sizes.length > 0 && declared !== count && !Number.isNaN(declared)) {
    refuse(
      `${quote(name ?? '')} is declared with ${declared} values but has ${count}. Paste all of them.`,
    );
  }
  return table;
}

/**
 * What an assignment holds. A single number with an unknown name is taken as a length, and ignored.
 */
function roleOf({ name, sizes }: Assignment, count: number): Role {
  if (name === undefined || name === 'ans') return 'unknown';
  if (/^[ND]L$/.test(name)) return 'length';
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[ _]/);
  const isScalar = count === 1 && sizes.length === 0;
  const role = ROLES.find(
    ([found, pattern]) =>
      (found !== 'length' || isScalar) &&
      words.some((word) => pattern.test(isScalar ? word : word.replace(/\d+$/, ''))),
  )?.[0];
  if (!isScalar) return role ?? 'unknown';
  if (/^[ab]\d+$/i.test(name))
    refuse('Give the coefficients as lists: b = [b0 b1 b2] and a = [1 a1 a2].');
  const isCoefficient =
    role === 'gain' || role === 'roots' || (words.length === 1 && name !== 'taps');
  return isCoefficient ? (role ?? 'length') : 'length';
}

function sectionsOf(tables: ReadonlyMap<Role, Table>): Section[] {
  const [b, a, sos, unknown] = (['numerator', 'denominator', 'sections', 'unknown'] as const).map(
    (role) => tables.get(role),
  );
  if (a && !b) refuse('There is a denominator but no numerator. Add b = ….');
  if ([b, sos, unknown].filter(Boolean).length > 1) {
    refuse('There is more here than one filter. Paste b and a, or sos and g, under those names.');
  }
  if (b) return ratioSections(b, a);
  if (sos) return sosSections(sos);
  if (unknown) return unnamedSections(unknown);
  refuse('No coefficients were found. Paste lists such as b = [1 2 1] and a = [1 -0.5 0.25].');
}

/** One gain for all, or MATLAB's scale values: one before each section, and perhaps one after. */
function withGains(sections: Section[], gains?: Complex[]): Section[] {
  if (!gains) return sections;
  const count = sections.length;
  if (![1, count, count + 1].includes(gains.length)) {
    refuse(`There are ${gains.length} gains for ${count} sections. Give one, or one for each.`);
  }
  return sections.map((section, k) => {
    const own = gains.slice(k, k === count - 1 ? undefined : k + 1);
    return own.length > 0 ? scaleSection(section, own.reduce(mul)) : section;
  });
}

function checkSections(sections: readonly Section[]): void {
  const order = orderOf(sections);
  if (Math.max(order, sections.length) > MAX_STAGE_ORDER) {
    refuse(
      `The filter has order ${order} in ${sections.length} sections, and the limit of each is ${MAX_STAGE_ORDER}.`,
    );
  }
  sections.forEach((section, k) => {
    const where = sections.length > 1 ? ` of section ${k + 1}` : '';
    if (section.a[0] === 0 && !section.aIm?.[0])
      refuse(`a0${where} must not be 0. It is usually 1.`);
    if (!isRepresentable(section)) {
      refuse(`The numerator${where} is all zeros, or a value is beyond 1e±300. Print more digits.`);
    }
  });
}
