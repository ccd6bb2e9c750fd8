import { cellKind } from '../cells/cell-kind.js';
import { parseNumber } from '../cells/number-cell.js';
import type { Row } from '../sample-types.js';
import { createSplitter, declaredDelimiter, filledWidth } from '../text/split-cells.js';
import { isUnit, secondsPerUnit } from '../cells/unit-names.js';

export interface Heading {
  readonly line: number | null;
  readonly names: readonly string[];
}

/** Everything above the data. */
export interface Preamble {
  readonly rows: readonly Row[];
  readonly comments: readonly Row[];
  readonly delimiter: string;
}

const BRACKETED = /^[([](.*)[)\]]$/;
const SINGLE_QUOTED = /^'(.*)'$/;
const UNDERLINE = /^[-=_:+ ]{2,}$/;
const filledCount = (row: Row): number => row.cells.filter(Boolean).length;

/** Rejoins a name such as `Time (s)`, which a space as the delimiter splits into two cells. */
function rejoinUnits(cells: readonly string[], delimiter: string): readonly string[] {
  if (delimiter !== ' ' || cells.every((cell) => BRACKETED.test(cell))) return cells;
  return cells
    .join('\n')
    .replace(/\n(?=[([])/g, ' ')
    .split('\n');
}

function commentAsRow({ line, cells }: Row, delimiter: string): Row {
  return { line, cells: createSplitter(delimiter).split(cells[0].replace(/^[#/%]+ */, '')) };
}

/** Whether a row gives the units of the columns, and not their names. */
export function isUnitsRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '' && cell !== '-' && cellKind(cell) !== 'number');
  const units = filled.filter(
    (cell) =>
      isUnit(cell.replace(SINGLE_QUOTED, '$1')) || BRACKETED.test(cell) || cell === 'Sequence',
  );
  const namesTime = filled.some((cell) => /^(?:t|time)$/i.test(cell));
  return !namesTime && units.length > 0 && units.length * 2 >= filled.length;
}

function heading(header: Row, below: Row | undefined, delimiter: string): Heading {
  const units = below && isUnitsRow(below) ? below.cells : [];
  const names = rejoinUnits(header.cells, delimiter).map((cell, column) => {
    const name = cell.replace(SINGLE_QUOTED, '$1').replace(/\s+/g, ' ');
    const unit = (units[column] ?? '').replace(SINGLE_QUOTED, '$1').replace(BRACKETED, '$1');
    const adds = cellKind(unit) === 'text' && !name.endsWith(`(${unit})`);
    return adds ? `${name} (${unit})`.trim() : name;
  });
  // An oscilloscope's Start and Increment are settings, not columns.
  const settings = names.findIndex((name, at) =>
    /^start increment$/i.test(`${name} ${names[at + 1]}`),
  );
  return { line: header.line, names: names.slice(0, settings > 0 ? settings : filledWidth(names)) };
}

/**
 * Finds the names of the columns, and adds their units if a row of units follows.
 * @param line The header's line if the user chose it, or null for no header.
 */
export function readHeading(preamble: Preamble, width: number, line?: number | null): Heading {
  const { delimiter } = preamble;
  const rows = preamble.rows.filter(({ cells }) => !UNDERLINE.test(cells.join('')));
  const comments = preamble.comments
    .filter(({ cells }) => !declaredDelimiter(cells[0]))
    .map((comment) => commentAsRow(comment, delimiter));
  const last = rows.at(-1);
  const above = rows.at(-2);
  let header: Row | undefined;
  if (line !== undefined) {
    header = [...rows, ...comments].find((row) => row.line === line);
  } else if (last && above && isUnitsRow(last) && filledCount(above) >= filledCount(last)) {
    header = above;
  } else if (last && filledWidth(last.cells) >= Math.min(2, width)) {
    header = last;
  } else if (width > 1) {
    // NumPy and gnuplot put the names in the last comment.
    header = comments.slice(-1).find(({ cells }) => rejoinUnits(cells, delimiter).length === width);
  }
  if (!header) return { line: null, names: [] };
  const headerLine = header.line;
  const below = rows.find((row) => row.line > headerLine);
  return heading(header, below, delimiter);
}

/**
 * What follows a setting's name. It captures a unit in brackets, the number, and a unit after it.
 */
const AMOUNT = String.raw`\s*(?:[([](\S+)[)\]])?[\s:=,;]+(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*([^\s,;]*)[\s,;]*$`;
const STATED_RATE = new RegExp(
  String.raw`^\W*(?:fs|sampl(?:e|ing)[ _]?(?:rate|frequency))${AMOUNT}`,
  'i',
);
const STATED_STEP = new RegExp(
  String.raw`^\W*(?:dt|sampl(?:e|ing)[ _]?(?:interval|period))${AMOUNT}`,
  'i',
);
const RATE_UNIT = /^([kKMG]?)(?:[Hh][Zz]|Sa?\/s|[Ss][Pp][Ss])?$/;
const RATE_PREFIXES: Record<string, number> = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9 };

/** Reads a number with either decimal mark. An ambiguous one, such as 44,100, gives NaN. */
function amount(text = ''): number {
  return /^[1-9]\d{0,2},\d{3}$/.test(text)
    ? NaN
    : ((parseNumber(text, '.') ?? parseNumber(text, ','))?.re ?? NaN);
}

function rateOnLine(row: Row, next: Row | undefined): number {
  const increment = row.cells.findIndex((cell) => /^increment$/i.test(cell));
  if (increment >= 0) return 1 / amount(next?.cells[increment]);
  const text = row.cells.join(' ').slice(0, 200);
  const rate = STATED_RATE.exec(text);
  if (rate) {
    const prefix = RATE_UNIT.exec(rate[1] ?? rate[3])?.[1];
    return prefix === undefined ? NaN : amount(rate[2]) * RATE_PREFIXES[prefix];
  }
  const step = STATED_STEP.exec(text);
  return step ? 1 / (amount(step[2]) * (secondsPerUnit(step[1] ?? (step[3] || 's')) ?? NaN)) : NaN;
}

/** A sample rate given above the data: `fs = 48 kHz`, or an oscilloscope's Increment. */
export function statedRate({ rows, comments }: Preamble): { line: number; hz: number } | undefined {
  return [...rows, ...comments]
    .map((row, index, all) => ({
      line: row.line,
      hz: Number(rateOnLine(row, all[index + 1]).toPrecision(15)),
    }))
    .find(({ hz }) => hz > 0 && Number.isFinite(hz));
}
