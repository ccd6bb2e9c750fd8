import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { runTask } from '../../../src/worker/run-task.js';
import { message } from '../../shared/controls/messages.js';
import { SlowEdit } from '../../shared/scheduling/slow-edit.js';
import type { EditorHost } from '../host.js';

export class ReoptimisePanel {
  private readonly merge: SlowEdit;

  constructor(private readonly host: EditorHost) {
    this.merge = new SlowEdit(host, 'Re-optimising…');
  }

  render(): TemplateResult {
    return html`
      <p class="hint">
        Merges H1, H2 and the all-pass cascade into H1, and pairs the roots afresh. An FIR stays one
        section.
      </p>
      <div class="row">
        <button type="button" class="primary" @click=${() => this.run(true)}>As biquads</button>
        <button type="button" @click=${() => this.run(false)}>As one section</button>
      </div>
      ${this.merge.render()}
    `;
  }

  private run(biquads: boolean): void {
    void this.merge.run(
      (design, options) =>
        runTask('reoptimise', { ...this.host.store().cache.partlyBuilt(design), biquads }, options),
      () => {
        this.host.selection.select(undefined);
        return message(
          'good',
          'Merged into H1. The response is unchanged, within 1e−9 of its peak.',
        );
      },
    );
  }
}
