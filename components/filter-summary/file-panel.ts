import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { GeneratedFile } from '../../engine/entries/exports.js';
import { progressBar } from '../shared/controls/messages.js';
import { tabList } from '../shared/controls/tabs.js';

export interface FilePanel {
  /** Empty while the target loads. */
  readonly files: readonly GeneratedFile[];
  readonly selected: number;
  /** The text has yet to catch up with the design. */
  readonly isBusy: boolean;
  readonly highlight: (file: GeneratedFile) => unknown;
  readonly onSelect: (index: number) => void;
  /** Makes the text editable. */
  readonly onEdit?: ((files: readonly GeneratedFile[]) => void) | undefined;
}

export function filePanel(panel: FilePanel): TemplateResult {
  const { files, selected, onSelect, onEdit } = panel;
  const file = files.at(selected);
  if (!file) return html`<div class="frame loading">${progressBar('Loading…')}</div>`;
  const tabs = files.map(({ name }) => ({ label: name, panel: 'file' }));
  const hasTabs = files.length > 1;
  return html`<div class="frame">
    ${hasTabs ? tabList({ label: 'Files', tabs, selected, onSelect }) : html`<div class="file-name">${file.name}</div>`}
    <div id="file" class="panel" role=${hasTabs ? 'tabpanel' : 'group'} aria-label=${file.name}>
      ${keyed(file.name, onEdit ? editor(panel, file) : code(panel, file))}
    </div>
  </div>`;
}

function code({ isBusy, highlight }: FilePanel, file: GeneratedFile): TemplateResult {
  // prettier-ignore
  return html`<pre part="code" tabindex="0" translate="no" aria-busy=${isBusy}>${highlight(file)}</pre>`;
}

function editor({ files, onEdit }: FilePanel, file: GeneratedFile): TemplateResult {
  const onInput = ({ target }: Event): void => {
    const edited = { ...file, text: (target as HTMLTextAreaElement).value };
    onEdit?.(files.map((one) => (one.name === file.name ? edited : one)));
  };
  return html`<textarea
    part="editor"
    aria-label="Text of ${file.name}"
    spellcheck="false"
    autocapitalize="off"
    wrap="off"
    .value=${live(file.text)}
    @input=${onInput}
  ></textarea>`;
}
