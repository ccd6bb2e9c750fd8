import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { isBadCellWarning } from '../../../engine/entries/files.js';
import type { TableImport } from '../../../engine/entries/files.js';
import { formatHz } from '../../../engine/entries/numbers.js';
import {
  button,
  checkbox,
  iconButton,
  labelled,
  selectField,
} from '../../shared/controls/controls.js';
import { ICONS } from '../../shared/controls/icons.js';
import { message, progressBar } from '../../shared/controls/messages.js';
import { numberField } from '../../shared/controls/number-field.js';
import { saveFile } from '../../shared/files/save-file.js';
import { csvSteps } from '../files/save-signal.js';
import { signalColumns } from '../files/table-file.js';
import { formatCount } from '../labels.js';
import { warningList } from '../notices.js';
import { fieldset } from '../panels/fields.js';
import { chosenColumn, draftOutput } from './draft-output.js';
import { formatFields, rangeFields } from './format-fields.js';
import { renderPager, renderPreview } from './preview-table.js';
import type { TableDraft } from './table-draft.js';

export interface ImportActions {
  close(): void;
  focusNextBadCell(): void;
  /** Loads what the draft makes of the file, and closes the view. */
  useSamples(): Promise<void>;
  showError(text: string): void;
}

async function save(draft: TableDraft): Promise<void> {
  const output = await draftOutput(draft);
  if (!output) return;
  const { columns, sampleRate } = output.file;
  const steps = csvSteps([columns[output.column]], { sampleRate, headerText: draft.headerText });
  const name = `${draft.name.replace(/\.\w{1,4}$/, '')}-clean.csv`;
  saveFile(name, await draft.tasks.run('Saving…', steps), 'text/csv');
}

function columnField(draft: TableDraft, result: TableImport): unknown {
  const { table, sourceColumns } = result;
  const names = signalColumns(table).map((index) => [index, table.columns[index].name]);
  return selectField({
    label: 'Column',
    value: String(chosenColumn(draft, result)),
    options: Object.fromEntries(names),
    onChange: (index) => {
      draft.columnName = table.columns[Number(index)].name;
      draft.columnSource = sourceColumns[Number(index)];
      draft.changed();
    },
  });
}

function signalFields(draft: TableDraft): unknown[] {
  const { result, tidying } = draft;
  const tick = (key: 'removeMean' | 'removeInvalid', label: string): unknown =>
    checkbox({
      label,
      checked: tidying[key],
      onChange: (isOn) => draft.setTidying({ [key]: isOn }),
    });
  return [
    result ? columnField(draft, result) : nothing,
    numberField({
      label: 'Scale',
      value: tidying.scale,
      onCommit: (scale) =>
        scale === 0 ? 'A scale of 0 would leave no signal.' : draft.setTidying({ scale }),
    }),
    tick('removeMean', 'Remove the mean'),
    tick('removeInvalid', 'Remove invalid rows'),
  ];
}

function badCellNotice(draft: TableDraft, result: TableImport, onNext: () => void): unknown {
  const { badCells, badCellCount } = result;
  if (badCellCount === 0) return nothing;
  const marked =
    badCells.length < badCellCount
      ? `; the first ${formatCount(badCells.length, 'cell')} are marked`
      : '';
  const advice = draft.tidying.removeInvalid
    ? 'Rows with one in the chosen column are removed, and later samples move up.'
    : 'Type over each, or remove invalid rows.';
  return message(
    'warning',
    html`${formatCount(badCellCount, 'bad cell')}${marked}. ${advice}
    ${button('Next bad cell', onNext)}`,
  );
}

function findings(draft: TableDraft, onNextBadCell: () => void): unknown {
  const { name, result, fault } = draft;
  if (!result) return fault ? message('error', fault.message) : nothing;
  const warnings = result.table.warnings.filter((warning) => !isBadCellWarning(warning));
  return [badCellNotice(draft, result, onNextBadCell), warningList({ name, warnings })];
}

function summary({ result, progress }: TableDraft): unknown {
  if (progress) return progressBar('Reading…', progress.fraction);
  if (!result) return nothing;
  const { columns, sampleRate } = result.table;
  const rate = sampleRate ? ` at ${formatHz(sampleRate)}` : '';
  return html`<span class="hint">${formatCount(columns[0].re.length, 'row')}${rate}</span>`;
}

function footer(draft: TableDraft, { useSamples, showError }: ImportActions): TemplateResult {
  const isOff = !draft.result && !draft.progress;
  const attempt = (work: (draft: TableDraft) => Promise<void>) => (): void =>
    void work(draft).catch((error: Error) => showError(error.message));
  const headerText = html`<textarea
    rows="1"
    aria-label="Header text for the CSV"
    placeholder="Optional"
    .value=${draft.headerText}
    @input=${({ target }: Event) => (draft.headerText = (target as HTMLTextAreaElement).value)}
  ></textarea>`;
  return html`<div class="row foot">
    ${labelled({ label: 'Header text for the CSV' }, headerText)}
    <button type="button" part="button" ?disabled=${isOff} @click=${attempt(save)}>Save CSV</button>
    <button
      type="button"
      part="button"
      class="primary"
      ?disabled=${isOff}
      @click=${attempt(useSamples)}
    >
      Use these samples
    </button>
  </div>`;
}

export function renderImport(draft: TableDraft, actions: ImportActions): TemplateResult {
  const { close, focusNextBadCell } = actions;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    close();
  };
  return html`<div
    class="import"
    part="import"
    role="group"
    aria-label="Import ${draft.name}"
    tabindex="-1"
    @keydown=${onKeyDown}
  >
    <div class="head">
      <strong title=${draft.name}>Import ${draft.name}</strong>
      <span role="status">${summary(draft)}</span>
      ${iconButton({ label: 'Close the import view', icon: ICONS.close, onClick: close })}
    </div>
    <div class="choices">
      ${fieldset('Format', formatFields(draft))}${fieldset('Lines', rangeFields(draft))}
      ${fieldset('Signal', signalFields(draft))}
    </div>
    <div class="cells">
      <div class="findings">${findings(draft, focusNextBadCell)}</div>
      ${renderPreview(draft, focusNextBadCell)}${renderPager(draft)}
    </div>
    ${footer(draft, actions)}
  </div>`;
}
