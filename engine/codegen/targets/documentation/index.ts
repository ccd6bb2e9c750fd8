import type { Filter } from '../../../filter/types.js';
import { comment, quoted, toAscii } from '../../comments.js';
import { filterTitle, warningSentences } from '../../describe.js';
import { designComment } from '../../header.js';
import { NAME_OPTION, safeIdentifier } from '../../identifier.js';
import { lines } from '../../layout.js';
import type { Generator } from '../../types.js';
import { conventions, factsTable, requestTables, sectionTables } from './tables.js';
import type { Table } from './tables.js';

/** Columns line up. Where a column has negative numbers, the others leave room for the sign. */
function alignedRows({ head, rows }: Table): string[] {
  const all = head ? [head, ...rows] : rows;
  const columns = all[0].map((_, column) => {
    const cells = all.map((row) => toAscii(String(row[column])));
    const isSigned = head && rows.some((row) => Number(row[column]) < 0);
    const texts = isSigned ? cells.map((cell) => cell.replace(/^(?!-\d)/, ' ')) : cells;
    const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
    return texts.map((text) => text.padEnd(width));
  });
  return all.map((_, row) =>
    columns
      .map((texts) => texts[row])
      .join('  ')
      .trimEnd(),
  );
}

const heading = (title: string): string[] => ['', title, '-'.repeat(title.length)];

function documentationText(filter: Filter): string {
  const title = filterTitle(filter);
  const { notes } = filter.design;
  return lines(
    title,
    '='.repeat(title.length),
    warningSentences(filter).map((sentence) => comment('text', `WARNING: ${toAscii(sentence)}`)),
    alignedRows(factsTable(filter)),
    requestTables(filter).map((table) => [heading(toAscii(table.title)), alignedRows(table)]),
    heading('Coefficients'),
    comment('text', conventions(filter)),
    sectionTables(filter).map((table) => ['', table.title, alignedRows(table)]),
    notes.trim() !== '' && [heading('Notes'), quoted(notes)],
    '',
    designComment(filter, 'text'),
    '',
  );
}

export const generator: Generator = {
  language: 'text',
  options: { name: NAME_OPTION },
  generate: (filter, { name }) => ({
    files: [{ name: `${safeIdentifier(name, 'text')}.txt`, text: documentationText(filter) }],
  }),
};
