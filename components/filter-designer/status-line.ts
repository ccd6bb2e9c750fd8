import { html } from 'lit';
import type { TemplateResult } from 'lit';
import {
  countBands,
  countBypassed,
  describeCascade,
  hasFeedback,
  qFormat,
} from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { formatHz } from '../../engine/entries/numbers.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { counted, designProgress, message } from '../shared/controls/messages.js';

function factsOf(filter: Filter): string[] {
  const { design, order, sections } = filter;
  const { fs, implementation } = design;
  const { arithmetic } = implementation;
  const bypassed = countBypassed(filter);
  const isOneFir = sections.length === 1 && !hasFeedback(sections[0]);
  return [
    describeCascade(filter),
    ...(bypassed > 0 ? [`${counted(bypassed, 'stage')} bypassed`] : []),
    `fs ${formatHz(fs)}`,
    `order ${order}`,
    isOneFir ? counted(order + 1, 'tap') : counted(sections.length, 'section'),
    arithmetic === 'fixed' ? `fixed point ${qFormat(implementation)}` : `${arithmetic} precision`,
  ];
}

function verdictOf(filter: Filter): TemplateResult {
  const { stable, warnings } = filter;
  if (!stable) return message('warning', 'Unstable');
  const { all, missed } = countBands(filter);
  if (missed > 0) return message('warning', `Stable, misses ${counted(missed, 'band')}`);
  const text = all > 0 ? 'Stable, meets its bands' : 'Stable';
  return warnings.length > 0
    ? message('warning', `${text}, ${counted(warnings.length, 'warning')}: ${warnings[0].message}`)
    : message('good', text);
}

export function statusLine({ filter, progress, loading }: Snapshot): TemplateResult {
  return html`<div class="status row" part="status">
    <span class="hint">${loading ? '' : factsOf(filter).join(' · ')}</span>
    <div role="status">
      ${progress ? designProgress(progress) : loading ? '' : verdictOf(filter)}
    </div>
  </div>`;
}
