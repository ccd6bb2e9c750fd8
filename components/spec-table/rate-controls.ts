import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { stagesOf } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { fitToSampleRate } from '../../engine/entries/editing.js';
import type { RateChange } from '../../engine/entries/editing.js';
import { formatHz } from '../../engine/entries/numbers.js';
import { button, selectField } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import { memo } from '../shared/scheduling/memo.js';
import type { Form } from './form.js';

const MODES: Record<RateChange, string> = { keep: 'Keep Hz', scale: 'Scale with fs' };

/** Enough that the field shows every digit of a typed rate. */
const RATE_DIGITS = 15;

function heldRate(fs: number): TemplateResult {
  return html`<p class="held-rate"><span class="label">Sample rate</span> ${formatHz(fs, 10)}</p>`;
}

/** Notes stay through small edits, and go when the rate or the kind of filter changes. */
function subjectOf({ fs, h1 }: Design): string {
  return [fs, ...stagesOf(h1).map(({ method }) => method)].join();
}

/** The sample rate, and what a change of it does to the frequencies. */
export class RateControls {
  private mode: RateChange = 'keep';
  /** What the last change of rate could not keep. */
  private report?: { readonly subject: string; readonly notes: readonly string[] } | undefined;
  /** A held edit is replayed several times. */
  private readonly fitted = memo(fitToSampleRate);

  constructor(private readonly host: ReactiveControllerHost) {}

  render(form: Form): TemplateResult {
    const { fs } = form.draft;
    if (form.limits.readonly || form.limits.fs !== undefined) return heldRate(fs);
    const { mode } = this;
    // The frequencies fit by now, but a stage may still fail, such as an FIR that gets too long.
    const conflict =
      mode === 'keep' && form.held.isToBlame('fs')
        ? form.takeError((field) => field.startsWith('h1'))
        : undefined;
    const number = form.number({
      field: 'fs',
      label: 'Sample rate',
      value: fs,
      unit: 'Hz',
      digits: RATE_DIGITS,
      change: (design, hz) => this.changeRate(design, hz, mode),
      error: conflict && `The frequencies cannot stay in Hz at this rate. ${conflict}`,
    });
    const choice = selectField({
      label: 'When fs changes',
      value: mode,
      options: MODES,
      onChange: (next) => this.changeMode(form, next),
    });
    const offer = button('Scale the frequencies', () => this.redo(form, 'scale'));
    return html`<div class="rate">
      ${number}${choice}
      ${conflict ? html`<div class="after">${offer}</div>` : this.renderNotes(form.draft)}
    </div>`;
  }

  private renderNotes(draft: Design): unknown {
    if (this.report?.subject !== subjectOf(draft)) this.report = undefined;
    if (!this.report?.notes.length) return nothing;
    const dismiss = button('Dismiss', () => {
      this.report = undefined;
      this.host.requestUpdate();
    });
    return html`<div class="after" role="status">
      ${message('info', html`${this.report.notes.join(' ')} ${dismiss}`)}
    </div>`;
  }

  private changeRate(before: Design, hz: number, mode: RateChange): Design {
    const { design, notes } = this.fitted(before, hz, mode);
    this.report = { subject: subjectOf(design), notes };
    return design;
  }

  /** A rate that is still held follows the new choice. */
  private changeMode(form: Form, mode: RateChange): void {
    this.mode = mode;
    if (form.held.holds('fs')) this.redo(form, mode);
    this.host.requestUpdate();
  }

  private redo({ held, draft }: Form, mode: RateChange): void {
    held.revise('fs', (design) => this.changeRate(design, draft.fs, mode));
  }
}
