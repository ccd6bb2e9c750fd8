import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { isRoots } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { enableAllpass } from '../../engine/entries/editing.js';
import { counted } from '../shared/controls/messages.js';
import type { Form } from './form.js';
import type { Change } from './held-edits.js';
import { stageRow, stageText } from './stage-row.js';
import { rootsSummary } from './stage-summary.js';

/** A part of the cascade that follows H1, and that another element edits. */
interface ExtraStage {
  readonly name: string;
  readonly summary: string;
  readonly isEnabled: boolean;
  readonly enable?: (design: Design, isEnabled: boolean) => Design;
  readonly remove: Change;
}

export function extraStages({ h2, allpass }: Design): ExtraStage[] {
  const stages: ExtraStage[] = [];
  if (h2) {
    stages.push({
      name: isRoots(h2) ? 'Extra poles and zeros' : 'Script',
      summary: isRoots(h2)
        ? rootsSummary(h2)
        : counted(h2.script.trim().split('\n').length, 'line'),
      isEnabled: true,
      remove: (design) => ({ ...design, h2: null }),
    });
  }
  if (allpass.sections.length > 0) {
    stages.push({
      name: 'All-pass sections',
      summary: counted(allpass.sections.length, 'section'),
      isEnabled: allpass.enabled,
      enable: enableAllpass,
      remove: (design) => ({ ...design, allpass: { ...design.allpass, sections: [] } }),
    });
  }
  return stages;
}

export function extraRows(form: Form, afterRemoval: () => void): TemplateResult[] {
  const isEditable = !form.limits.readonly;
  return extraStages(form.draft).map(({ name, summary, isEnabled, enable, remove }) => {
    const onEnable = enable && ((isOn: boolean) => form.act((design) => enable(design, isOn)));
    const onRemove = (): void => {
      form.act(remove);
      afterRemoval();
    };
    return stageRow({
      name,
      content: html`<span class="stage-text">${stageText(name, summary)}</span>`,
      verdict: isEnabled ? undefined : html`<span class="stage-verdict">Bypassed</span>`,
      isEnabled,
      ...(isEditable && { onEnable, onRemove }),
    });
  });
}
