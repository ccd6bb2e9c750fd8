import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/universal';
import type { Feature, Row } from 'write-excel-file/universal';
import { documentationSheets } from '../../../engine/entries/exports.js';
import type { SheetRow } from '../../../engine/entries/exports.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { saveFile } from '../../shared/files/save-file.js';

const COLUMNS = Array.from({ length: 9 }, () => ({ width: 24 }));
/** Excel shows 11 digits unless it is told to show all of its 15. */
const FULL_DIGITS = '0.00000000000000E+00';
const NO_ROWS = '<sheetData/>';

function rowOf({ cells, isHeading }: SheetRow, showsAllDigits: boolean): Row {
  return cells.map((value) => {
    if (value === '') return null;
    const style = { align: 'left', ...(isHeading && { fontWeight: 'bold' as const }) } as const;
    if (typeof value === 'string') return { ...style, value, type: String, format: '@' };
    const isLong = showsAllDigits && !Number.isInteger(value);
    return { ...style, value, type: Number, ...(isLong && { format: FULL_DIGITS }) };
  });
}

export async function saveWorkbook(filter: Filter, stem: string): Promise<void> {
  const sheets = documentationSheets(filter).map(({ name, rows }) => ({
    sheet: name,
    columns: COLUMNS,
    data: rows.map((row) => rowOf(row, name === 'Coefficients')),
  }));
  // The library compresses a long sheet in a worker, and waits for ever where the page's policy
  // forbids one. So it is given empty sheets, and the rows are put into its archive afterwards.
  const held = new Map<string, string>();
  const holdRows = (xml: string, _options: unknown, { sheetId }: { sheetId: string }): string =>
    xml.replace(/<sheetData>.*<\/sheetData>/s, (rows) => {
      held.set(`xl/worksheets/sheet${sheetId}.xml`, rows);
      return NO_ROWS;
    });
  const feature: Feature<Blob> = {
    files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform: holdRows } } },
  };
  const shell = await writeExcelFile(sheets, { features: [feature] }).toBlob();
  const files = unzipSync(new Uint8Array(await shell.arrayBuffer()));
  for (const [path, rows] of held) {
    files[path] = strToU8(strFromU8(files[path]).replace(NO_ROWS, () => rows));
  }
  saveFile(`${stem}.xlsx`, zipSync(files), shell.type);
}
