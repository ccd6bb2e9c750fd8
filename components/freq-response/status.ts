import type { TemplateResult } from 'lit';
import {
  activeH1,
  isParameterStage,
  methodLabel,
  scriptOf,
  USER_DEFINED_LABEL,
} from '../../engine/entries/design.js';
import type { Filter } from '../../engine/entries/filter.js';
import { message } from '../shared/controls/messages.js';

/** One line on what the filter is and whether it does what was asked. */
export function filterStatus({
  design,
  order,
  sections,
  compliance,
  warnings,
}: Filter): TemplateResult {
  const h1 = activeH1(design);
  if (sections.length === 0) return message('info', 'Blank filter: the signal passes unchanged.');
  const other = scriptOf(design) ? 'Script' : USER_DEFINED_LABEL;
  const name = `${h1 ? methodLabel(h1) : other}, order ${order}.`;
  const fallsShort = isParameterStage(h1) ? warnings.length > 0 : !compliance.met;
  if (fallsShort) return message('warning', `${name} ${warnings[0]?.message ?? ''}`);
  return compliance.bands.length > 0
    ? message('good', `${name} Meets the specification.`)
    : message('info', name);
}
