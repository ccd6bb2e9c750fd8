import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { clearsH1, stagePath, stagesOf } from '../../engine/entries/design.js';
import { isSameStage } from '../../engine/entries/editing.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import type { Tone } from '../shared/controls/messages.js';
import { builtIndex } from './form.js';
import type { Form } from './form.js';

function verdictOf(form: Form, index: number): readonly [text: string, tone?: Tone] {
  const { draft, snapshot, held } = form;
  const { filter, pending } = snapshot;
  const stage = stagesOf(draft.h1)[index];
  if (held.fault?.field.startsWith(stagePath(draft.h1, index))) return ['Error', 'error'];
  if (clearsH1(draft)) return ['Not used'];
  if (stage.enabled === false) return ['Bypassed'];
  if (pending) return ['Designing…'];
  const built = builtIndex(form, index) ?? -1;
  const builtStage = stagesOf(filter.design.h1)[built];
  const isBuilt = isSameStage(stage, builtStage) && builtStage.enabled !== false;
  if (!isBuilt || draft.fs !== filter.design.fs) return ['Waiting'];
  const { stable, compliance, warnings } = filter.chain?.[built] ?? filter;
  if (!stable) return ['Unstable', 'error'];
  if (!compliance.met) return ['Fails', 'error'];
  if (warnings.length > 0) return ['Warning', 'warning'];
  return [compliance.bands.length > 0 ? 'Passes' : 'Stable', 'good'];
}

/** One word on how a stage of the draft does by itself. */
export function stageVerdict(form: Form, index: number): TemplateResult {
  const [text, tone] = verdictOf(form, index);
  return html`<span class="stage-verdict ${tone ?? ''}">${tone && icon(ICONS[tone])}${text}</span>`;
}
