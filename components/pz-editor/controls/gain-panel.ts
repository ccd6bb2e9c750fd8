import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Design, LockedGain } from '../../../engine/entries/design.js';
import { suggestGainLock } from '../../../engine/entries/editing.js';
import { checkbox } from '../../shared/controls/controls.js';
import { lockedGainFields } from '../../shared/controls/locked-gain-fields.js';
import { memo } from '../../shared/scheduling/memo.js';
import { message } from '../../shared/controls/messages.js';
import type { EditorHost } from '../host.js';

/** Sets and releases the locked gain. Typing into either field sets it. */
export class GainPanel {
  private refusal?: { design: Design; text: string | undefined };
  private readonly suggest = memo(suggestGainLock);

  constructor(private readonly host: EditorHost) {}

  render(): TemplateResult {
    const { design, filter } = this.host.store();
    const lock = design.lockedGain ?? this.suggest(filter);
    const set = (lockedGain: LockedGain | null): string | undefined =>
      this.host.tryEdit((now) => ({ ...now, lockedGain }));
    const toggle = (isOn: boolean): void => {
      this.refusal = { design, text: set(isOn ? lock : null) };
      this.host.element.requestUpdate();
    };
    const refusal = this.refusal?.design === design ? this.refusal.text : undefined;
    return html`
      ${checkbox({ label: 'Hold this level through every edit', checked: design.lockedGain !== undefined, onChange: toggle })}
      <div class="row">${lockedGainFields(lock, set)}</div>
      ${refusal ? message('error', refusal) : nothing}
      <p class="hint">
        The gain goes into the coefficients. Its marker on the frequency response can be dragged.
      </p>
    `;
  }
}
