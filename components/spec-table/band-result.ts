import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { isPassband, requirementOf, specificationOf } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { Cascade } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { formatDb, formatHz } from '../../engine/entries/numbers.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import type { Form } from './form.js';

/** All that a band's verdict is judged by. */
function requirementKey(design: Design, index: number): string {
  const { method, response, order, bands } = specificationOf(design) ?? {};
  const { locks: _, ...band } = bands?.[index] ?? {};
  return JSON.stringify([design.fs, method, response, order, Object.entries(band).sort()]);
}

function describeMiss({ design, sections, compliance }: Filter, index: number): string {
  const { margin, worstAt } = compliance.bands[index];
  const specification = specificationOf(design);
  const band = specification?.bands[index];
  // Its ripple may be well within what is required, so the cause has to be said.
  const isAboveGain =
    band &&
    !requirementOf(specification).isRippleCentred &&
    isPassband(band) &&
    new Cascade(sections).magnitudeDb(worstAt / design.fs) > (band.gain ?? 0);
  const amount = formatDb(-margin, 3);
  const miss = isAboveGain ? `Fails: ${amount} above its gain` : `Fails by ${amount}`;
  return `${miss} at ${formatHz(worstAt, 6).replace(' ', '\u00a0')}`;
}

function cell(state: string, content: unknown): TemplateResult {
  return html`<span class="result ${state}" part="result" data-state=${state}>${content}</span>`;
}

/** What the filter achieves in a band, unless the row shows a band that it was not built for. */
export function bandResult({ snapshot, draft, isBypassed }: Form, index: number): TemplateResult {
  const { filter, pending } = snapshot;
  if (isBypassed) return cell('bypassed', html`<span class="hint">Bypassed</span>`);
  if (pending) return cell('pending', html`<span class="hint">Designing…</span>`);
  if (requirementKey(draft, index) !== requirementKey(filter.design, index)) {
    return cell('held', html`<span class="hint">Not designed yet</span>`);
  }
  const { met: passes, achieved } = filter.compliance.bands[index];
  const failure = (): string => (filter.stable ? describeMiss(filter, index) : 'Fails: unstable');
  return cell(
    passes ? 'pass' : 'fail',
    html`<span class="achieved"
        >${icon(passes ? ICONS.good : ICONS.error)}<span class="visually-hidden">Achieved </span
        >${filter.stable ? formatDb(achieved) : '–'}</span
      >
      <span class="verdict">${passes ? 'Passes' : failure()}</span>`,
  );
}
