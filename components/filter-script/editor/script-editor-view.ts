import { html, nothing } from 'lit';
import type { LitElement, TemplateResult } from 'lit';
import { scriptOf } from '../../../engine/entries/design.js';
import { EXAMPLES } from '../../../engine/entries/script.js';
import { iconButton } from '../../shared/controls/controls.js';
import { FilePicker } from '../../shared/files/file-picker.js';
import { icon, ICONS } from '../../shared/controls/icons.js';
import { OnDemand } from '../../shared/scheduling/load-on-demand.js';
import { menu } from '../../shared/controls/menu.js';
import { message, progressBar } from '../../shared/controls/messages.js';
import { saveFile } from '../../shared/files/save-file.js';
import { decodeScript, MAX_SCRIPT_BYTES } from '../decode-script.js';
import type { ScriptDraft } from '../script-draft.js';
import { createPlainEditor } from './editor.js';
import type { Editor } from './editor.js';

const RUN_ICON = 'M4.5 2.8v10.4L13 8Z';
const LIST_ICON = 'M2.5 4h11m-11 4h11m-11 4h7';

/**
 * The full view of `<filter-script>`: the toolbar, the editor, and the sliders and output beside
 * it.
 */
export class ScriptEditorView {
  readonly editor: OnDemand<Editor>;
  private readonly picker: FilePicker;
  /** Why a file was not opened. It is shown for as long as the editor holds `text`. */
  private refusal?: { readonly message: string; readonly text: string } | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly draft: ScriptDraft,
  ) {
    this.editor = new OnDemand(host, () =>
      import('./code-editor.js').then(
        ({ createCodeEditor }) => createCodeEditor(host.renderRoot as ShadowRoot, draft),
        () => createPlainEditor(draft),
      ),
    );
    this.picker = new FilePicker(host, {
      open: (file) => void this.open(file),
      label: 'Script file',
    });
    host.addController({
      hostConnected: () => host.requestUpdate(),
      hostDisconnected: () => this.editor.value?.release?.(),
    });
  }

  render(sliders: unknown, status: unknown): TemplateResult {
    const { text, fault, store, isReadonly } = this.draft;
    const editor = this.editor.value;
    if (this.host.isConnected) editor?.show(text, fault, isReadonly);
    if (this.refusal?.text !== text) this.refusal = undefined;
    const output = store.filter.script?.output.join('\n') ?? 'Nothing has run yet.';
    return html`${this.renderToolbar()}
      <div class="panes">
        <div class="pane">
          <div class="editor" part="editor">
            ${editor ? editor.dom : progressBar('Loading the editor…')}
          </div>
          ${this.refusal ? message('error', this.refusal.message) : nothing}${status}${this.renderNote()}
        </div>
        <div class="pane">
          ${sliders}
          <div>
            <span class="label" id="output-label">Output</span>
            <pre
              class="output"
              part="output"
              role="group"
              aria-labelledby="output-label"
              tabindex="0"
            >
${output}</pre>
          </div>
        </div>
      </div>`;
  }

  private renderToolbar(): TemplateResult {
    const { draft } = this;
    const disabled = draft.isReadonly;
    const isEmpty = draft.text.trim() === '';
    const examples = EXAMPLES.map(
      ({ title, script }) =>
        html`<button
          type="button"
          class="quiet"
          popovertarget="examples"
          popovertargetaction="hide"
          ?disabled=${disabled}
          @click=${() => draft.replace(script)}
        >
          ${title}
        </button>`,
    );
    const save = (): void => saveFile('filter-script.txt', draft.text, 'text/plain');
    return html`<div class="row" part="toolbar">
      <button
        type="button"
        part="button"
        title="Run (Ctrl+Enter)"
        ?disabled=${isEmpty || disabled}
        @click=${() => draft.run()}
      >
        ${icon(RUN_ICON)}Run
      </button>
      ${menu({ id: 'examples', label: 'Examples', icon: LIST_ICON, showLabel: true, content: html`<div class="examples">${examples}</div>` })}
      <div class="row files">
        ${iconButton({ label: 'Open a script', icon: ICONS.open, onClick: this.picker.pick, disabled })}
        ${iconButton({ label: 'Save the script', icon: ICONS.download, onClick: save, disabled: isEmpty })}
        ${this.picker.render()}
      </div>
    </div>`;
  }

  private renderNote(): unknown {
    const { draft } = this;
    if (draft.holdsRoots) {
      return message(
        'info',
        'H2 holds poles and zeros that were placed by hand. Running a script replaces them.',
      );
    }
    if (!draft.fault || !scriptOf(draft.store.design)) return nothing;
    return html`<div class="row note">
      ${message('info', 'The last good filter stays.')}
      <button type="button" part="button" @click=${() => draft.discard()}>
        Restore its script
      </button>
    </div>`;
  }

  private async open(file: File): Promise<void> {
    this.refusal = undefined;
    try {
      const bytes = new Uint8Array(await file.slice(0, MAX_SCRIPT_BYTES + 1).arrayBuffer());
      this.draft.replace(decodeScript(bytes, file.name));
    } catch (error) {
      this.refusal = { message: (error as Error).message, text: this.draft.text };
      this.host.requestUpdate();
    }
  }
}
