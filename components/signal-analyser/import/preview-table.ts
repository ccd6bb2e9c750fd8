import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isComment } from '../../../engine/entries/files.js';
import type { Row } from '../../../engine/entries/files.js';
import { iconButton } from '../../shared/controls/controls.js';
import { numberField } from '../../shared/controls/number-field.js';
import { chosenColumn } from './draft-output.js';
import { parseLine } from './format-fields.js';
import { keyOf } from './table-draft.js';
import type { Place, TableDraft } from './table-draft.js';
import { PAGE_COLUMNS, PAGE_LINES } from './table-pages.js';

const MAX_SHOWN_CHARACTERS = 200;
const ARROWS = {
  up: 'm4 10 4-4 4 4',
  down: 'm4 6 4 4 4-4',
  left: 'm10 4-4 4 4 4',
  right: 'm6 4 4 4-4 4',
};

const cut = (text = ''): string =>
  text.length > MAX_SHOWN_CHARACTERS ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}…` : text;

/** The number of columns: that of the widest row on the page, or of the table if that is more. */
function widthOf({ pages, result }: TableDraft): number {
  const widths = pages.rows.map(({ cells }) => cells.length);
  return Math.max(1, ...widths, (result?.sourceColumns.at(-1) ?? 0) + 1);
}

function cellInput(
  draft: TableDraft,
  onEnter: () => void,
  place: Place,
  original: string,
): TemplateResult {
  const text = draft.corrections.get(keyOf(place))?.text ?? original;
  const commit = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    if (value !== (draft.corrections.get(keyOf(place))?.text ?? original)) {
      draft.correct({ ...place, text: value }, original);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.key === 'Enter') {
      // The focus may move to a button, which the same key press must not activate.
      event.preventDefault();
      commit(event);
      onEnter();
    } else if (event.key === 'Escape' && input.value !== text) {
      input.value = text;
      event.preventDefault();
    }
  };
  const onFocus = ({ target }: Event): void => {
    draft.cursor = place;
    (target as HTMLInputElement).select();
  };
  return html`<input
    type="text"
    autocomplete="off"
    spellcheck="false"
    placeholder="empty"
    data-cell=${keyOf(place)}
    aria-label="Line ${place.line}, column ${place.column + 1}"
    aria-invalid=${draft.isBad(place)}
    .value=${text}
    @focus=${onFocus}
    @change=${commit}
    @keydown=${onKeyDown}
  />`;
}

function renderRow(
  draft: TableDraft,
  onEnter: () => void,
  row: Row,
  columns: number[],
): TemplateResult {
  const { line, cells } = row;
  const { result, options, corrections } = draft;
  const { firstDataLine = 1 } = result?.format ?? {};
  const isRemark = cells.length === 1 && isComment(cells[0]);
  const isOutside = isRemark || line < firstDataLine || line > (options.lastDataLine ?? Infinity);
  const cell = (column: number): TemplateResult => {
    const place = { line, column };
    const isEditable = draft.isBad(place) || corrections.has(keyOf(place));
    const text = cells[column] ?? '';
    return html`<td>${isEditable ? cellInput(draft, onEnter, place, text) : cut(text)}</td>`;
  };
  const remark = html`<td class="remark" colspan=${columns.length}>${cut(cells[0])}</td>`;
  return html`<tr class=${isOutside ? 'outside' : nothing}>
    <th scope="row">${line}</th>
    ${isRemark ? remark : columns.map(cell)}
  </tr>`;
}

function renderHeading(draft: TableDraft, column: number): TemplateResult {
  const { result } = draft;
  const index = result?.sourceColumns.indexOf(column) ?? -1;
  const name = result?.table.columns[index]?.name ?? `Column ${column + 1}`;
  const isChosen = result && index === chosenColumn(draft, result);
  const role = isChosen ? 'signal' : index === result?.table.timeColumn ? 'time' : undefined;
  return html`<th scope="col" class=${role ?? (index < 0 ? 'outside' : nothing)}>
    ${cut(name)}${role ? html` <span class="role">${role}</span>` : nothing}
  </th>`;
}

/** @param onEnter Called after Enter has committed a cell. */
export function renderPreview(draft: TableDraft, onEnter: () => void): unknown {
  const { rows, fromLine, fromColumn, format } = draft.pages;
  if (!format) return nothing;
  const length = Math.min(widthOf(draft) - fromColumn, PAGE_COLUMNS);
  const columns = Array.from({ length }, (_, index) => fromColumn + index);
  // Each page is a new table, which starts at its top and holds nothing typed on another.
  return keyed(
    `${fromLine} ${fromColumn} ${draft.sheet?.name}`,
    html`<div class="preview" tabindex="0" role="group" aria-label="Preview">
      <table>
        <thead>
          <tr>
            <th scope="col">Line</th>
            ${columns.map((column) => renderHeading(draft, column))}
          </tr>
        </thead>
        <tbody>
          ${rows.map((row) => renderRow(draft, onEnter, row, columns))}
        </tbody>
      </table>
    </div>`,
  );
}

export function renderPager(draft: TableDraft): unknown {
  const { pages } = draft;
  const { fromLine, fromColumn, lineCount } = pages;
  if (!pages.format) return nothing;
  const width = widthOf(draft);
  const turn = (label: string, icon: string, line: number, column: number, can: boolean): unknown =>
    iconButton({ label, icon, disabled: !can, onClick: () => pages.turnTo(line, column) });
  const [later, further] = [fromLine + PAGE_LINES, fromColumn + PAGE_COLUMNS];
  const sideways = [
    turn('Earlier columns', ARROWS.left, fromLine, fromColumn - PAGE_COLUMNS, fromColumn > 0),
    turn('Later columns', ARROWS.right, fromLine, further, further < width),
  ];
  return html`<div class="row pager">
    ${numberField({
      label: 'From line',
      labelAt: 'start',
      value: fromLine,
      format: String,
      parse: parseLine,
      onCommit: (line) => pages.turnTo(line),
    })}
    <span class="hint">${lineCount && `of ${lineCount.toLocaleString('en-US')}`}</span>
    ${turn('Earlier lines', ARROWS.up, fromLine - PAGE_LINES, fromColumn, fromLine > 1)}
    ${turn('Later lines', ARROWS.down, later, fromColumn, later <= (lineCount ?? 0))}
    ${width > PAGE_COLUMNS || fromColumn > 0 ? sideways : nothing}
  </div>`;
}
