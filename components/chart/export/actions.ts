import { csvPieces } from '../../../engine/entries/files.js';
import type { Tone } from '../../shared/controls/messages.js';
import { saveFile } from '../../shared/files/save-file.js';
import type { Chart } from '../chart.js';
import { chartTable } from './chart-table.js';
import { rasterSize } from './draw-canvas.js';
import { PICTURE_FORMATS } from './formats.js';
import type { PictureFormat } from './formats.js';
import type { Scene } from './scene.js';

/** Without it, Excel reads units such as ° in a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';

/** What the user is told after an export. */
export interface ExportMessage {
  readonly tone: Tone;
  readonly text: string;
}

function fileName(label: string, extension: string): string {
  const words = label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['chart'];
  return `${words.join('-')}.${extension}`;
}

async function pictureBlob(
  scene: Scene,
  { write, type }: PictureFormat,
  dpi: number,
): Promise<Blob> {
  return new Blob(await write(scene, rasterSize(scene, dpi)), { type });
}

function report(
  done: string,
  scene: Scene,
  { isVector }: PictureFormat,
  wantedDpi: number,
): ExportMessage {
  const { width, height, dpi } = rasterSize(scene, wantedDpi);
  const summary = isVector ? `${done}.` : `${done}, ${width} × ${height} pixels.`;
  const warnings = [
    !isVector &&
      dpi < wantedDpi &&
      `A chart this large is limited to ${dpi} dpi. SVG has no limit.`,
    scene.omitted.length > 0 && `The picture lacks the chart's ${scene.omitted.join(', ')}.`,
  ].filter(Boolean);
  return { tone: warnings.length > 0 ? 'warning' : 'good', text: [summary, ...warnings].join(' ') };
}

export async function savePicture(
  scene: Scene,
  format: PictureFormat,
  dpi: number,
): Promise<ExportMessage> {
  const name = fileName(scene.title, format.extension);
  saveFile(name, await pictureBlob(scene, format, dpi), format.type);
  return report(`Saved ${name}`, scene, format, dpi);
}

/** Call it in the click itself: Safari refuses a write that starts after the picture is encoded. */
export async function copyPicture(scene: Scene, dpi: number): Promise<ExportMessage> {
  const { png } = PICTURE_FORMATS;
  if (!navigator.clipboard?.write || typeof ClipboardItem === 'undefined') {
    const cause = isSecureContext
      ? 'This browser cannot copy pictures'
      : 'Copying needs an https page';
    return { tone: 'error', text: `${cause}. Save the picture instead.` };
  }
  const blob = pictureBlob(scene, png, dpi);
  try {
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: blob })]);
  } catch {
    // A picture that could not be made is not the clipboard's fault, and throws its own error.
    await blob;
    const text =
      'The browser refused the clipboard. Allow it for this site, or save the picture instead.';
    return { tone: 'error', text };
  }
  return report('Copied as PNG', scene, png, dpi);
}

export function saveData(chart: Chart): ExportMessage {
  const columns = chartTable(chart);
  const rows = Math.max(0, ...columns.map(({ re }) => re.length));
  if (rows === 0) return { tone: 'error', text: 'There is no data in view to save.' };
  const name = fileName(chart.spec.label, 'csv');
  saveFile(name, new Blob([BYTE_ORDER_MARK, ...csvPieces(columns)]), 'text/csv');
  return { tone: 'good', text: `Saved ${name}, ${rows} ${rows === 1 ? 'row' : 'rows'}.` };
}
