import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Progress } from '../../../engine/entries/design.js';
import { icon, ICONS } from './icons.js';

export type Tone = 'good' | 'info' | 'warning' | 'error';

/** Such as `1 pole` or `2 poles`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A line with an icon, so that colour is never the only signal. Errors are announced. */
export function message(tone: Tone, content: unknown): TemplateResult {
  return html`<p
    class="message ${tone}"
    part="message"
    role=${tone === 'error' ? 'alert' : nothing}
  >
    ${icon(ICONS[tone])}<span>${content}</span>
  </p>`;
}

/** Without a fraction, the bar shows only that work goes on. */
export function progressBar(label: string, fraction?: number): TemplateResult {
  return html`<label class="progress" part="progress">
    <progress value=${fraction ?? nothing}></progress>${label}
  </label>`;
}

export function designProgress({ order, fraction }: Partial<Progress>): TemplateResult {
  return progressBar(order ? `Designing, at order ${order}…` : 'Designing…', fraction);
}
