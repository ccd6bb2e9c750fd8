import { REPORT_CSS, reportBody, reportPage } from '../../../engine/entries/exports.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { saveFile } from '../../shared/files/save-file.js';
import { drawFigures } from './figures.js';

export async function saveReport(filter: Filter, stem: string, parent: ParentNode): Promise<void> {
  saveFile(`${stem}.html`, reportPage(filter, await drawFigures(filter, parent)), 'text/html');
}

/** Prints from a blank frame with an adopted style sheet, which a strict policy allows. */
export async function printReport(filter: Filter, stem: string, parent: ParentNode): Promise<void> {
  const body = reportBody(filter, await drawFigures(filter, parent));
  // The last frame is still here, because some browsers print after `print` has returned.
  parent.querySelector('iframe')?.remove();
  const frame = parent.appendChild(document.createElement('iframe'));
  Object.assign(frame, { className: 'off-screen', title: 'Report', inert: true });
  const view = frame.contentWindow as Window & typeof globalThis;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(REPORT_CSS);
  view.document.adoptedStyleSheets = [sheet];
  view.document.title = stem;
  view.document.body.innerHTML = body;
  view.print();
}
