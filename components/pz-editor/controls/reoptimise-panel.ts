import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { countBypassed, describeCascade } from '../../../engine/entries/filter.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { runTask } from '../../../src/worker/run-task.js';
import { counted, message } from '../../shared/controls/messages.js';
import { SlowEdit } from '../../shared/scheduling/slow-edit.js';
import { ifScripted } from '../editing/script-notice.js';
import type { EditorHost } from '../host.js';

/** What merging takes in, what it gives up and what it keeps. */
function describeMerge(filter: Filter): string {
  const bypassed = countBypassed(filter);
  const hasStageBands = filter.chain?.some(({ compliance }) => compliance.bands.length > 0);
  return [
    `Merges ${describeCascade(filter)} into one set of poles and zeros, and pairs them afresh.`,
    ifScripted(filter.design, 'The script is removed.'),
    hasStageBands && 'A stage that is merged with another loses its own bands.',
    bypassed > 0 && `It keeps ${counted(bypassed, 'bypassed stage')}.`,
    'An FIR stays one section.',
  ]
    .filter(Boolean)
    .join(' ');
}

export class ReoptimisePanel {
  private readonly merge: SlowEdit;

  constructor(private readonly host: EditorHost) {
    this.merge = new SlowEdit(host, 'Re-optimising…');
  }

  render(): TemplateResult {
    return html`
      <p class="hint">${describeMerge(this.host.store().filter)}</p>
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
