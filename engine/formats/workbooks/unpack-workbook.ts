import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { MAX_UNPACKED_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS } from '../file-limits.js';
import { SampleFileError } from '../sample-file-error.js';
import { createDecoder, encodeUtf8 } from '../text/text-encoding.js';

/** Bytes to inflate at a time. Deflate expands up to a thousandfold, so they give at most 16 MB. */
const PUSH_BYTES = 1 << 14;
const MAX_SHEET_ROWS = 1 << 20;
const isXml = (name: string): boolean => /\.xml(?:\.rels)?$/.test(name);

function createSizeGuard(): (byteCount: number) => void {
  let total = 0;
  return (byteCount) => {
    total += byteCount;
    if (total <= MAX_UNPACKED_WORKBOOK_BYTES) return;
    throw new SampleFileError(
      `The workbook unpacks to more than the limit of ${MAX_UNPACKED_WORKBOOK_BYTES / 1e6} MB. ` +
        'Save the sheet as CSV.',
    );
  };
}

function checkStatedSizes(bytes: Uint8Array): void {
  const guard = createSizeGuard();
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (isXml(name)) guard(Math.max(size, originalSize));
      return false;
    },
  });
}

/** The stated sizes may be false, so inflate once without keeping anything, and count. */
function checkTrueSizes(bytes: Uint8Array): void {
  const guard = createSizeGuard();
  let inflated = 0;
  const archive = new Unzip((file) => {
    file.ondata = (_error, chunk) => (inflated += chunk?.length ?? 0);
    if (isXml(file.name)) file.start();
  });
  archive.register(UnzipInflate);
  for (let offset = 0; offset < bytes.length; offset += PUSH_BYTES) {
    inflated = 0;
    archive.push(bytes.subarray(offset, offset + PUSH_BYTES));
    guard(inflated);
  }
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

/**
 * The number of cells that read-excel-file will allocate for a sheet: the whole rectangle up to the
 * furthest cell, however few are filled.
 */
function gridSize(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  const placed = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r\s*=\s*["']([A-Z]*)([^"'<>]*)[^<>]*>/g;
  for (const [tag, letters, digits] of xml.matchAll(placed)) {
    lastRow = Math.max(lastRow, Number(digits));
    if (letters === '' || tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  return lastRow <= MAX_SHEET_ROWS ? Math.max(lastRow, rows * columns) : Infinity;
}

/**
 * Checks the workbook's size, and repacks its XML as an uncompressed zip. Otherwise read-excel-file
 * would inflate it in a worker, which a Content-Security-Policy may forbid.
 */
export function unpackWorkbook(bytes: Uint8Array): ArrayBuffer {
  checkStatedSizes(bytes);
  checkTrueSizes(bytes);
  const parts: Record<string, Uint8Array> = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  let cellCount = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = createDecoder('utf-8').decode(part);
    cellCount += gridSize(xml);
    if (cellCount > MAX_WORKBOOK_CELLS) {
      throw new SampleFileError(
        `The sheets span more than the limit of ${MAX_WORKBOOK_CELLS / 1e6} million cells. ` +
          'Clear stray cells far from the table, or save the sheet as CSV.',
      );
    }
    // read-excel-file drops errors such as #DIV/0!. As text they keep their place and get a
    // warning.
    const errorsAsText = xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"');
    if (errorsAsText !== xml) parts[name] = encodeUtf8(errorsAsText);
  }
  return zipSync(parts, { level: 0 }).buffer;
}
