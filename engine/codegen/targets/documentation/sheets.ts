import type { Filter } from '../../../filter/types.js';
import { printableLines } from '../../comments.js';
import { filterTitle, warningSentences } from '../../describe.js';
import { wrapLine } from '../../layout.js';
import { conventions, factsTable, requestTables, sectionTables } from './tables.js';
import type { Cell, Table } from './tables.js';

export interface SheetRow {
  readonly cells: readonly Cell[];
  readonly isHeading?: boolean;
}

export interface Sheet {
  readonly name: string;
  readonly rows: readonly SheetRow[];
}

const NOTE_WIDTH = 110;

const heading = (...cells: readonly string[]): SheetRow => ({ cells, isHeading: true });

const paragraph = (text: string): SheetRow[] =>
  printableLines(text)
    .flatMap((line) => wrapLine(line, NOTE_WIDTH))
    .map((line) => ({ cells: [line] }));

function rowsOf({ title, head, rows }: Table): SheetRow[] {
  const body = rows.map((cells) => ({ cells }));
  return [{ cells: [] }, heading(title), ...(head ? [heading(...head)] : []), ...body];
}

/** The documentation as a workbook. Numbers stay numbers, and text is never a formula. */
export function documentationSheets(filter: Filter): Sheet[] {
  const { notes } = filter.design;
  const summary = [
    heading(filterTitle(filter)),
    ...warningSentences(filter).flatMap((sentence) => paragraph(`WARNING: ${sentence}`)),
    ...rowsOf(factsTable(filter)),
    ...requestTables(filter).flatMap(rowsOf),
    ...(notes.trim() ? [{ cells: [] }, heading('Notes'), ...paragraph(notes)] : []),
  ];
  const coefficients = [
    ...conventions(filter).flatMap(paragraph),
    ...sectionTables(filter).flatMap(rowsOf),
  ];
  return [
    { name: 'Summary', rows: summary },
    { name: 'Coefficients', rows: coefficients },
  ];
}
