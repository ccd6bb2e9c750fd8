import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { stageTitle, USER_DEFINED_LABEL } from '../../engine/entries/design.js';
import { hasFeedback, qFormat } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { formatHz } from '../../engine/entries/numbers.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { counted, designProgress, message } from '../shared/controls/messages.js';

function factsOf({ design, order, sections, stages }: Filter): string[] {
  const { h1, fs, implementation } = design;
  const { arithmetic } = implementation;
  const name = h1 && stages.h1.length > 0 ? stageTitle(h1) : USER_DEFINED_LABEL;
  const isOneFir = sections.length === 1 && !hasFeedback(sections[0]);
  return [
    sections.length > 0 ? name : 'Blank filter',
    `fs ${formatHz(fs)}`,
    `order ${order}`,
    isOneFir ? counted(order + 1, 'tap') : counted(sections.length, 'section'),
    arithmetic === 'fixed' ? `fixed point ${qFormat(implementation)}` : `${arithmetic} precision`,
  ];
}

function verdictOf({ stable, compliance, warnings }: Filter): TemplateResult {
  if (!stable) return message('warning', 'Unstable');
  const missed = compliance.bands.filter(({ met }) => !met).length;
  if (missed > 0) return message('warning', `Stable, misses ${counted(missed, 'band')}`);
  const text = compliance.bands.length > 0 ? 'Stable, meets its bands' : 'Stable';
  return warnings.length > 0
    ? message('warning', `${text}, ${counted(warnings.length, 'warning')}`)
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
