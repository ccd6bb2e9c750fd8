import type { TemplateResult } from 'lit';
import { countBands, summariseCascade } from '../../engine/entries/filter.js';
import type { Filter } from '../../engine/entries/filter.js';
import { message } from '../shared/controls/messages.js';

/** One line on what the whole cascade is and whether it does what was asked. */
export function filterStatus(filter: Filter): TemplateResult {
  const { sections, compliance, warnings } = filter;
  const isMet = compliance.met && countBands(filter).all > 0;
  const text = [
    sections.length === 0 ? blankText(filter) : `${summariseCascade(filter)}.`,
    isMet && 'Meets the specification.',
    warnings.at(0)?.message,
  ];
  const tone = !compliance.met || warnings.length > 0 ? 'warning' : isMet ? 'good' : 'info';
  return message(tone, text.filter(Boolean).join(' '));
}

function blankText({ chain }: Filter): string {
  return `${chain?.length ? 'Every stage is bypassed' : 'Blank filter'}: the signal passes unchanged.`;
}
