import type { Section } from '../../design/types.js';
import { ONE } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import type { Polynomial } from '../../math/polynomial.js';
import { sectionOf } from '../../sections/section.js';
import { refuse } from './refuse.js';
import type { Table } from './table.js';

type Row = readonly Complex[];

const SOS_WIDTH = 6;
const NAME_THEM = 'Name them: b = … and a = …, or sos = ….';

const isOne = (value: Complex): boolean => value.re === 1 && value.im === 0;
const allOfWidth = ({ rows }: Table, width: number): boolean =>
  rows.every((row) => row.length === width);

function ratio(b: Row, a: Row): Section {
  const polynomial = (row: Row): Polynomial => ({
    re: row.map(({ re }) => re),
    im: row.map(({ im }) => im),
  });
  return sectionOf(polynomial(b), polynomial(a));
}

function refuseFiveColumns(): never {
  refuse(
    'Rows of five values leave the sign of the feedback unknown: CMSIS-DSP negates a1 and a2, ' +
      'and others do not. Give rows of six, b0 b1 b2 a0 a1 a2, or name a list of taps b = ….',
  );
}

/** Rows of b0 b1 b2 a0 a1 a2. */
export function sosSections(table: Table): Section[] {
  const values = table.rows.flat();
  const isOneList = table.rows.length === 1 || table.kind === 'wrapped';
  const couldBeFives = isOneList ? values.length % 5 === 0 : allOfWidth(table, 5);
  // In rows of six, every a0 is 1.
  const hasUnitLeads = values.every((value, k) => k % SOS_WIDTH !== 3 || isOne(value));
  const fits = isOneList ? values.length % SOS_WIDTH === 0 : allOfWidth(table, SOS_WIDTH);
  const isRowsOfSix = allOfWidth(table, SOS_WIDTH);
  if (couldBeFives && !isRowsOfSix && !(fits && hasUnitLeads)) refuseFiveColumns();
  if (!fits) refuse('Each second-order section needs six values: b0 b1 b2 a0 a1 a2.');
  return Array.from({ length: values.length / SOS_WIDTH }, (_, k) => {
    const row = values.slice(SOS_WIDTH * k, SOS_WIDTH * (k + 1));
    return ratio(row.slice(0, 3), row.slice(3));
  });
}

/**
 * Reads a table as one polynomial for each row, or as one polynomial that is wrapped over lines.
 */
function polynomialsOf(table: Table): readonly Row[] {
  const { rows, kind } = table;
  const isColumn = allOfWidth(table, 1);
  if (rows.length === 1 || isColumn) return [rows.flat()];
  if (kind === 'matrix' || kind === 'lists') return rows;
  if (!allOfWidth(table, rows[0].length)) return [rows.flat()];
  // Lines of equal length could be either. They are separate denominators if each starts with 1.
  return rows.every((row) => isOne(row[0])) ? rows : [rows.flat()];
}

/** A numerator and a denominator, or a row of each for every section. */
export function ratioSections(b: Table, a?: Table): Section[] {
  const bottoms = a ? polynomialsOf(a) : [[ONE]];
  const hasRows = b.kind === 'matrix' || b.kind === 'lists';
  const tops = bottoms.length > 1 ? b.rows : hasRows ? polynomialsOf(b) : [b.rows.flat()];
  if (tops.length !== bottoms.length) {
    refuse(
      `The numerator has ${tops.length} rows and the denominator ${a ? bottoms.length : 'none'}. ` +
        'Give one list of each, or one row of each for every section.',
    );
  }
  return tops.map((top, k) => {
    const bottom = bottoms[k];
    if (a && bottom.length > 1 && bottom.length === top.length - 1 && !isOne(bottom[0])) {
      refuse(
        'The denominator seems to lack a0, so the sign of its feedback is unknown. Start it with ' +
          'a0, usually 1, or pad it with a 0 to the length of the numerator.',
      );
    }
    return ratio(top, bottom);
  });
}

/**
 * Whether the values are symmetric or antisymmetric, as linear-phase taps are and sections are not.
 */
function isMirrored(values: Row): boolean {
  return [1, -1].some((sign) =>
    values.every(({ re }, k) => re === sign * values[values.length - 1 - k].re),
  );
}

/**
 * Guesses from their shape whether unnamed values are taps, b and a, or second-order sections. It
 * refuses a shape that could be read in two ways.
 */
export function unnamedSections(table: Table): Section[] {
  const { rows, kind } = table;
  const values = rows.flat();
  const taps = [ratio(values, [ONE])];
  if (allOfWidth(table, 1) && (kind !== 'lists' || rows.length === 1)) return taps;

  const hasUnitLeads =
    values.length % SOS_WIDTH === 0 && values.every((x, k) => k % SOS_WIDTH !== 3 || isOne(x));
  if (kind === 'wrapped' || (kind === 'lines' && rows.length === 1)) {
    if (isMirrored(values)) return taps;
    if (hasUnitLeads && rows.length > 1 && allOfWidth(table, SOS_WIDTH)) return sosSections(table);
    if (hasUnitLeads) refuse(`These values could be taps or second-order sections. ${NAME_THEM}`);
    if (rows.length > 1 && allOfWidth(table, 5)) refuseFiveColumns();
    const isEven = rows.length > 1 && allOfWidth(table, rows[0].length);
    if (rows.length === 2 && isOne(rows[1][0]) && isEven) {
      refuse(`These two lines could be one list of taps, or b and a. ${NAME_THEM}`);
    }
    return taps;
  }

  const isSos = allOfWidth(table, SOS_WIDTH) && hasUnitLeads;
  if (isSos && !(kind === 'lists' && rows.length === 2 && isOne(rows[1][0]))) {
    return sosSections(table);
  }
  if (kind === 'lists' && rows.length === 2 && !isSos) return [ratio(rows[0], rows[1])];
  if (allOfWidth(table, 5)) refuseFiveColumns();
  if (rows.length === 2 && isOne(rows[1][0]) && !isSos) return [ratio(rows[0], rows[1])];
  if (kind === 'matrix' && rows.length !== 2 && allOfWidth(table, SOS_WIDTH)) {
    return sosSections(table);
  }
  if (rows.length === 1 || (kind === 'lines' && rows.length > 2 && isMirrored(values))) return taps;
  refuse(`These ${rows.length} rows could be read in more than one way. ${NAME_THEM}`);
}
