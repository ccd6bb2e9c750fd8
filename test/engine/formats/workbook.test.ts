import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { parseWorkbook } from '../../../engine/formats/workbooks/workbook.js';
import { SampleFileError } from '../../../engine/index.js';
import { cellXml, workbook } from '../../support/build-workbook.js';
import { summarise, utf8 } from './read-text.js';

const read = async (sheets, options?) => summarise(await parseWorkbook(workbook(sheets), options));

it('reads a titled table exactly', async () => {
  const rows = [['Run\n7'], [], ['t (ms)', 'U'], [0, 0.1 + 0.2], [2, 1.234], [4, '5.5']];
  expect(await read({ Data: rows, Unused: [] })).toMatchObject({
    names: ['t (ms)', 'U'],
    values: [
      [0, 2, 4],
      [0.1 + 0.2, 1.234, 5.5],
    ],
    sampleRate: 500,
    warnings: [],
  });
});

it('keeps the place of error and empty cells, by row number', async () => {
  const table = await read({ Data: [['U'], ['#DIV/0!'], [1], [null], [2], ['#N/A']] });
  expect(table).toMatchObject({ values: [[NaN, 1, NaN, 2, NaN]], warned: [2, 4, 6] });
});

it('skips empty rows above a single column', async () => {
  const rows = [[], ['Title'], [], ['U'], [1], [2]];
  expect(await read({ Data: rows })).toMatchObject({ names: ['U'], values: [[1, 2]], warned: [] });
  expect((await read({ Data: [[], [1], [2]] })).values).toEqual([[1, 2]]);
});

it('takes the sample rate from date cells', async () => {
  const rows = Array.from({ length: 500 }, (_, row) => [{ days: 45_000 + row / 864_000 }, 1]);
  expect(await read({ Data: rows })).toMatchObject({ sampleRate: 10, warnings: [] });
});

it('says which sheet it read, and reads another by name', async () => {
  const sheets = { Notes: [['hello']], First: [[1], [2]], Second: [[3], [4]] };
  expect((await read(sheets)).said).toMatch(/only "First" was read/);
  expect(await read(sheets, { sheet: 'Second' })).toMatchObject({ values: [[3, 4]], warned: [] });
  await expect(read(sheets, { sheet: 'Third' })).rejects.toThrow(/Choose from "Notes", "First"/);
});

/** A zip of one large part, which states the size given. */
function inflated(byteCount, statedBytes) {
  // zlib deflates far faster than fflate, so store its output and then mark it as deflated.
  const zip = Buffer.from(
    zipSync({ 'a.xml': deflateRawSync(new Uint8Array(byteCount)) }, { level: 0 }),
  );
  for (const method of [8, zip.lastIndexOf('PK\x01\x02') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(statedBytes, method + 14);
  }
  return zip;
}

it.each([
  ['text', () => utf8('1,2'), /not an .xlsx/],
  ['another zip', () => zipSync({ 'a.txt': utf8('1') }), /not an .xlsx/],
  ['half a workbook', () => workbook({ Data: [[1]] }).subarray(0, 300), /damaged/],
  ['an empty workbook', () => workbook({ Data: [] }), /empty/],
  ['a large file', () => new Uint8Array(51e6), /limit is 50 MB/],
  ['a large stated size', () => inflated(201e6, 201e6), /unpacks to more/],
  ['a large hidden size', () => inflated(201e6, 9), /unpacks to more/],
  [
    'a far cell',
    () => workbook({ Data: `<row r="99999">${cellXml(1, 'XFD99999')}</row>` }),
    /span/,
  ],
  ['a far row', () => workbook({ Data: '<row r="9e9"/>' }), /span/],
])('refuses %s', async (_, make, message) => {
  const result = parseWorkbook(make());
  await expect(result).rejects.toThrow(SampleFileError);
  await expect(result).rejects.toThrow(message);
});
