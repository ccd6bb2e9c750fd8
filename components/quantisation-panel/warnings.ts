import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Warning } from '../../engine/entries/design.js';
import { allowsMethod } from '../../engine/entries/editing.js';
import type { Filter } from '../../engine/entries/filter.js';
import { button } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import type { Panel } from './panel.js';
import { REMEDIES } from './remedies.js';

/**
 * Joins the warnings of missed bands into one, with their shared advice once. A miss carries advice
 * only if rounding caused it, and the others do not belong in this panel.
 */
function missedByRounding({ warnings }: Filter): Warning[] {
  const code = 'band-not-met';
  const misses = warnings.filter((one) => one.code === code && one.advice);
  if (misses.length === 0) return [];
  const facts = misses.map(({ message: text, advice = '' }) => text.replace(advice, '').trim());
  const advice = new Set(misses.map((one) => one.advice));
  return [{ code, message: [...facts, ...advice].join(' ') }];
}

/** No setting of this panel cures a pole that was put outside the circle. */
const isIncurable = ({ code, message: text }: Warning): boolean =>
  code === 'unstable' && !/rounding/i.test(text);

/**
 * The filter's warnings about its implementation, each with its remedies. None is offered twice.
 */
export function warnings(panel: Panel, reoptimise: () => void): TemplateResult[] {
  const { filter, limits } = panel;
  const mayMerge = !limits.readonly && allowsMethod(limits, 'roots');
  const others = filter.warnings.filter(({ code }) => code !== 'band-not-met' && REMEDIES[code]);
  const offered = new Set<string>();
  return [...missedByRounding(filter), ...others].map((warning) => {
    const remedies = isIncurable(warning) ? [] : (REMEDIES[warning.code] ?? []);
    const buttons = remedies.map((remedyFor) => {
      const remedy = remedyFor(filter);
      if (!remedy || offered.has(remedy.label) || !panel.allows(remedy.change)) return nothing;
      offered.add(remedy.label);
      return button(remedy.label, () => panel.apply(remedy.change));
    });
    return html`<div class="warning-row" part="warning">
      ${message('warning', warning.message)}
      <div class="row">
        ${warning.code === 'fixed-point-h1-only' && mayMerge ? button('Re-optimise', reoptimise) : buttons}
      </div>
    </div>`;
  });
}
