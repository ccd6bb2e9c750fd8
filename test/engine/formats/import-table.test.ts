import { expect, it } from 'vitest';
import { importTable, importTableSteps } from '../../../engine/formats/tables/import-table.js';
import { previewRows } from '../../../engine/formats/tables/preview-rows.js';
import { parseSamples, SampleFileError } from '../../../engine/index.js';
import { readText, summarise, utf8 } from './read-text.js';

const file = utf8('Bench\n# note\nnote;t;U\n\na;0;1,5\nb;0,5;2,O\nc;1;3\n');

it('reports how it read the file, and reads it the same way when told so', () => {
  const { format, sourceColumns, table } = importTable(file);
  expect(format).toEqual({
    encoding: 'utf-8',
    delimiter: ';',
    decimalMark: ',',
    headerLine: 3,
    firstDataLine: 5,
  });
  expect(sourceColumns).toEqual([1, 2]);
  expect(importTable(file, format).table).toEqual(table);
});

it('lists bad cells and takes corrections for them', () => {
  const { badCells, badCellCount } = importTable(file);
  expect([badCells, badCellCount]).toEqual([[{ line: 6, column: 2, text: '2,O', row: 1 }], 1]);
  const mended = importTable(file, { corrections: [{ ...badCells[0], text: '2,5' }] });
  expect([summarise(mended.table).values[1], mended.badCellCount]).toEqual([[1.5, 2.5, 3], 0]);
});

it('corrects a cell of a file with one row', () => {
  const row = utf8('1,x,3');
  const corrections = [{ ...importTable(row).badCells[0], text: '2' }];
  expect(summarise(importTable(row, { corrections }).table).values).toEqual([[1, 2, 3]]);
});

// prettier-ignore
it.each([
  ['1,5\n2,7', { delimiter: '' }, { values: [[1.5, 2.7]] }],
  ['1,5\n2,7', { decimalMark: ',' }, { values: [[1.5, 2.7]] }],
  ['1,5\n2,7', { decimalMark: '.' }, { values: [[1, 2], [5, 7]] }],
  ['1;1,234\n5;2,345', { decimalMark: '.' }, { values: [[1, 5], [1234, 2345]] }],
  ['10,20\n1,2\n3,4', { headerLine: 1 }, { names: ['10', '20'], values: [[1, 3], [2, 4]] }],
  ['a;b\n1;2\n3;4', { headerLine: null }, { names: ['Column 1', 'Column 2'] }],
  ['U\n1\n2\n3\n4', { firstDataLine: 3, lastDataLine: 4 }, { names: ['U'], values: [[2, 3]] }],
  ['1;2\n3;4\n5;6', { firstDataLine: 3 }, { values: [[5], [6]] }],
  ['a;b\n1;2\n3;4\n5 6 7\n8 9 1\n2 3 4', { lastDataLine: 3 }, { values: [[1, 3], [2, 4]] }],
])('reads %j with %j', (text, options, expected) => {
  expect(readText(text, options)).toMatchObject({ ...expected, warnings: [] });
});

it('decodes the code page it is given', () => {
  const cyrillic = Uint8Array.of(0xd2, 0xee, 0xea, 10, 49);
  expect(parseSamples(cyrillic, { encoding: 'windows-1251' }).columns[0].name).toBe('Ток');
});

it.each([
  [{ encoding: 'nonesuch' }, /encoding/],
  [{ delimiter: '::' }, /delimiter/],
  [{ delimiter: '-' }, /delimiter/],
  [{ decimalMark: ';' }, /decimal mark/],
  [{ firstDataLine: 0 }, /firstDataLine/],
  [{ firstDataLine: 99 }, /no rows/],
  [{ headerLine: 5, firstDataLine: 5 }, /before/],
  [{ firstDataLine: 6, lastDataLine: 5 }, /range of lines/],
])('refuses the options %j', (options, message) => {
  expect(() => importTable(file, options)).toThrow(SampleFileError);
  expect(() => importTable(file, options)).toThrow(message);
});

it('previews raw cells, even of a file without numbers', () => {
  expect(previewRows(file, { fromLine: 2, count: 3 })).toEqual([
    { line: 2, cells: ['# note'] },
    { line: 3, cells: ['note', 't', 'U'] },
    { line: 5, cells: ['a', '0', '1,5'] },
  ]);
  expect(previewRows(utf8('a'), { fromLine: 1, count: 9 })).toEqual([{ line: 1, cells: ['a'] }]);
});

const long = utf8(Array.from({ length: 200_000 }, (_, row) => `${row + 1};7`).join('\n'));

it('previews rows far into a file', () => {
  const rows = previewRows(long, { fromLine: 150_000, count: 1 });
  expect(rows).toEqual([{ line: 150_000, cells: ['150000', '7'] }]);
});

it('reports rising progress in many steps', () => {
  const progress = [...importTableSteps(long)];
  expect(progress.length).toBeGreaterThan(10);
  expect(progress).toEqual(progress.toSorted((left, right) => left - right));
  expect(progress.at(-1)).toBe(1);
});
