import type { Filter } from '../../../filter/types.js';
import { printableLines } from '../../comments.js';
import { filterTitle, warningSentences } from '../../describe.js';
import { designComment } from '../../header.js';
import { lines } from '../../layout.js';
import { conventions, factsTable, requestTables, sectionTables } from './tables.js';
import type { Table } from './tables.js';

/** A chart as SVG text, or why there is none. */
export interface Figure {
  readonly caption: string;
  readonly svg?: string;
}

export const REPORT_CSS = `
@page { margin: 16mm; }
html { color: #111; background: #fff; color-scheme: light; font: 10.5pt/1.4 system-ui, sans-serif; }
body { max-width: 180mm; margin: 0 auto; padding: 8px; font-variant-numeric: tabular-nums; }
h1 { margin: 0.4em 0; font-size: 1.8em; }
h2 { margin: 1.4em 0 0.4em; border-bottom: 1px solid #999; font-size: 1.2em; }
h3 { margin: 1em 0 0.2em; font-size: 1em; }
h2, h3 { break-after: avoid; }
table { border-collapse: collapse; }
th, td { padding: 2px 1.4em 2px 0; text-align: left; vertical-align: top; }
th { font-weight: 600; }
thead th { border-bottom: 1px solid #ccc; }
thead ~ tbody td, thead th + th { text-align: right; }
.coefficients table { font-size: 0.88em; }
.coefficients td { white-space: nowrap; }
tr, figure { break-inside: avoid; }
figure { margin: 1em 0; }
figcaption { font-weight: 600; }
svg { display: block; max-width: 100%; height: auto; }
.warning { padding-left: 0.7em; border-left: 3px solid #bd2c1e; }
.notes { white-space: pre-wrap; overflow-wrap: anywhere; }
`;

const escaped = (text: string | number): string =>
  String(text).replace(/[&<>"|]/g, (character) => `&#${character.charCodeAt(0)};`);

function tableHtml({ title, head, rows }: Table, heading: 'h2' | 'h3'): string {
  const cell = (tag: string, text: string | number): string => `<${tag}>${escaped(text)}</${tag}>`;
  return lines(
    cell(heading, title),
    '<table>',
    head && `<thead><tr>${head.map((text) => cell('th', text)).join('')}</tr></thead>`,
    '<tbody>',
    rows.map((row) => `<tr>${row.map((text, k) => cell(k ? 'td' : 'th', text)).join('')}</tr>`),
    '</tbody></table>',
  );
}

export function reportBody(filter: Filter, figures: readonly Figure[]): string {
  const notes = lines(printableLines(filter.design.notes));
  return lines(
    `<h1>${escaped(filterTitle(filter))}</h1>`,
    warningSentences(filter).map((text) => `<p class="warning">${escaped(text)}</p>`),
    tableHtml(factsTable(filter), 'h2'),
    requestTables(filter).map((table) => tableHtml(table, 'h2')),
    notes.trim() !== '' && `<h2>Notes</h2>\n<p class="notes">${escaped(notes)}</p>`,
    '<h2>Charts</h2>',
    figures.map(
      ({ caption, svg = '' }) =>
        `<figure><figcaption>${escaped(caption)}</figcaption>${svg}</figure>`,
    ),
    '<section class="coefficients">\n<h2>Coefficients</h2>',
    conventions(filter).map((text) => `<p>${escaped(text)}</p>`),
    sectionTables(filter).map((table) => tableHtml(table, 'h3')),
    '</section>',
  );
}

/** One page that needs no other file, and that carries the design like any export. */
export function reportPage(filter: Filter, figures: readonly Figure[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escaped(filterTitle(filter))}</title>
<style>${REPORT_CSS}</style>
<main>
${reportBody(filter, figures)}
</main>
<pre hidden>
${designComment(filter, 'text')}
</pre>
</html>
`;
}
