import { tsvFormatRow } from 'd3-dsv';
import readXlsxFile from 'read-excel-file/universal';
import { encodeUtf8 } from '../text/text-encoding.js';
import { unpackWorkbook } from './unpack-workbook.js';
import { formatReal } from '../tables/write-csv.js';

/** A sheet as tab-separated text, in which line numbers are row numbers. */
export interface Sheet {
  readonly name: string;
  readonly bytes: Uint8Array;
}

function cellText(value: unknown): string {
  if (typeof value === 'number') return formatReal(value);
  if (value instanceof Date) return value.toJSON() ?? '#VALUE!';
  return String(value ?? '').replace(/\s*[\r\n]\s*/g, ' ');
}

function sheetText(rows: readonly (readonly unknown[])[]): string {
  const lines = rows.map((row) => tsvFormatRow(row.map(cellText)));
  const start = lines.findIndex(Boolean);
  // An empty row within a single column is a missing sample, which a blank line would hide.
  return lines.map((line, index) => line || (index < start ? '' : '""')).join('\n');
}

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readXlsxFile(unpackWorkbook(bytes));
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    bytes: encodeUtf8(sheetText(data)),
  }));
}
