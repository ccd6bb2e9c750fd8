import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { hasFeedback } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import type { Snapshot } from '../../src/store/design-store.js';
import { designProgress, message } from '../shared/controls/messages.js';

function counts({ order, prototypeOrder, sections, stages, chain }: Filter): [string, number][] {
  const isFir = stages.h1.length === 1 && !hasFeedback(stages.h1[0]);
  const hasOtherStages = sections.length > stages.h1.length;
  const all: [string, number | undefined][] = [
    ['Prototype order', prototypeOrder],
    [hasOtherStages || chain ? 'Order, all stages' : 'Filter order', order],
    [hasOtherStages ? 'Taps in H1' : 'Taps', isFir ? stages.h1[0].b.length : undefined],
    ['Sections', isFir && !hasOtherStages ? undefined : sections.length],
  ];
  return all.filter((count): count is [string, number] => count[1] !== undefined);
}

/** Where the rows tell of a missed band already, only its advice is new. */
function warningsOf({ warnings }: Filter, shownStage: number | undefined): Set<string> {
  const texts = warnings.map(({ code, message: text, advice = '', stage = shownStage }) =>
    code === 'band-not-met' && stage === shownStage ? advice : text,
  );
  return new Set(texts.filter(Boolean));
}

/**
 * The size, stability and warnings of the whole cascade. They keep their room while a design is
 * pending, so nothing jumps.
 * @param shownStage The stage of the filter whose bands the table shows.
 */
export function filterFacts(
  { filter, pending, progress }: Snapshot,
  shownStage: number | undefined,
): TemplateResult {
  const fact = (name: string, value: unknown): TemplateResult =>
    html`<div>
      <dt class="label">${name}</dt>
      <dd>${pending ? '…' : value}</dd>
    </div>`;
  const stability = filter.stable ? 'Stable' : html`<strong class="unstable">Unstable</strong>`;
  return html`<div class="status" part="status">
      <dl class="facts ${progress ? 'covered' : ''}">
        ${counts(filter).map(([name, count]) => fact(name, count))}${fact('Stability', stability)}
      </dl>
      ${progress ? designProgress(progress) : nothing}
    </div>
    <div class="warnings ${pending ? 'covered' : ''}" role="status">
      ${[...warningsOf(filter, shownStage)].map((text) => message('warning', text))}
    </div>`;
}
