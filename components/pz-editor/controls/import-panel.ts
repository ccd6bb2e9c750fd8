import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { importSections } from '../../../engine/entries/editing.js';
import { parseCoefficients } from '../../../engine/entries/files.js';
import { labelled } from '../../shared/controls/controls.js';
import { message } from '../../shared/controls/messages.js';
import { ifScripted } from '../editing/script-notice.js';
import type { EditorHost } from '../host.js';

const EXAMPLE = 'b = [1 2 1];\na = [1 -0.5 0.25];';

/** Replaces the filter by pasted coefficients. It stays open while it shows an error or a warning. */
export class ImportPanel {
  private text = '';
  private messages: TemplateResult[] = [];

  constructor(
    private readonly host: EditorHost,
    private readonly close: () => void,
  ) {}

  render(): TemplateResult {
    const onInput = ({ target }: Event): void => {
      this.text = (target as HTMLTextAreaElement).value;
      this.show([]);
    };
    return html`
      ${labelled(
        { label: 'Coefficients' },
        html`<textarea
          rows="6"
          spellcheck="false"
          aria-label="Coefficients"
          placeholder=${EXAMPLE}
          @input=${onInput}
        ></textarea>`,
      )}
      <p class="hint">
        From MATLAB, NumPy or C: b and a, rows of second-order sections, or taps.
        ${ifScripted(this.host.store().design, 'They replace the script too.')}
      </p>
      <button type="button" class="primary" @click=${() => this.apply()}>Replace the filter</button>
      <div class="outcome" aria-live="polite">${this.messages}</div>
    `;
  }

  private apply(): void {
    let warnings: TemplateResult[] = [];
    const refusal = this.host.tryEdit((design) => {
      const parsed = parseCoefficients(this.text);
      warnings = parsed.warnings.map((warning) => message('warning', warning.message));
      return importSections(design, parsed.sections);
    });
    if (refusal) return this.show([message('error', refusal)]);
    this.host.selection.select(undefined);
    this.host.chart.reset();
    this.show(warnings.length > 0 ? [message('good', 'Imported.'), ...warnings] : []);
    if (warnings.length === 0) this.close();
  }

  private show(messages: TemplateResult[]): void {
    this.messages = messages;
    this.host.element.requestUpdate();
  }
}
