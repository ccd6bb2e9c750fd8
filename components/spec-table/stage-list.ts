import { html, nothing } from 'lit';
import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import {
  clearsH1,
  isChain,
  MAX_CHAIN_STAGES,
  MAX_STAGE_NAME_LENGTH,
  stageName,
  stagePath,
  stagesOf,
  stageTitle,
} from '../../engine/entries/design.js';
import type { ChainStage, Design } from '../../engine/entries/design.js';
import {
  addStage,
  allowsMethod,
  labelStage,
  moveStage,
  newStage,
  removeStage,
} from '../../engine/entries/editing.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { message } from '../shared/controls/messages.js';
import { extraRows, extraStages } from './extra-stages.js';
import type { Form } from './form.js';
import { addStagePicker, offeredMethods } from './method-picker.js';
import { stageRow, stageText } from './stage-row.js';
import { stageSummary } from './stage-summary.js';
import { stageVerdict } from './stage-verdict.js';

const ARROW_STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
/** Where the focus goes after an action, in order of preference. */
const FOCUS_TARGETS = ['.rename', '.selected .stage-text', '.add-stage select', 'select'];

/** A single filter needs no list. */
export const hasStageList = (design: Design): boolean =>
  isChain(design.h1) || extraStages(design).length > 0;

/** Every change to the list makes H1 a chain, so the page must allow that. */
function canChangeList({ draft, limits }: Form): boolean {
  const allowsChain = isChain(draft.h1) || allowsMethod(limits, 'chain');
  return allowsChain && !limits.readonly && !clearsH1(draft);
}

/** The error that no field has taken. One in a stage of a chain names that stage. */
export function generalError(form: Form): unknown {
  const { h1 } = form.draft;
  for (const [index, stage] of isChain(h1) ? h1.stages.entries() : []) {
    const text = form.takeError((field) => field.startsWith(stagePath(h1, index)));
    if (text) return message('error', `Stage ${index + 1}, ${stageName(stage)}: ${text}`);
  }
  return form.errorLine(() => true);
}

/** The stages of the cascade in the order that they run, with the controls that arrange them. */
export class StageList implements ReactiveController {
  private isRenaming = false;
  private wantsFocus = false;

  constructor(
    private readonly host: LitElement,
    private readonly store: () => DesignStore,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (!this.wantsFocus) return;
    this.wantsFocus = false;
    const root = this.host.renderRoot;
    const target = FOCUS_TARGETS.map((one) => root.querySelector<HTMLElement>(one)).find(Boolean);
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  /** Gives the selected row the focus after the next update, for a control that goes away. */
  focusSelected(): void {
    this.wantsFocus = true;
    this.host.requestUpdate();
  }

  render(form: Form, selected: number): unknown {
    if (!hasStageList(form.draft)) return nothing;
    const stages = stagesOf(form.draft.h1);
    const extras = extraRows(form, () => this.focusSelected());
    const list = html`<ol class="stages" part="stages" aria-label="Stages">
      ${stages.map((stage, index) => this.renderRow(form, stage, index, selected))}${extras}
    </ol>`;
    const tools = html`<div class="row stage-tools">
      ${this.renderAdd(form)}${stages.length > 0 ? this.renderTools(form, selected) : nothing}
    </div>`;
    const empty = message('info', 'There are no stages, so the signal passes unchanged.');
    return html`<div class="stage-list">
      ${stages.length + extras.length > 0 ? list : empty}${canChangeList(form) ? tools : nothing}
    </div>`;
  }

  renderAdd(form: Form): unknown {
    if (!canChangeList(form) || offeredMethods(form.limits).length === 0) return nothing;
    const count = stagesOf(form.draft.h1).length;
    return addStagePicker(form.limits, count >= MAX_CHAIN_STAGES, (method) => {
      form.act((design) => addStage(design, newStage(design, method)));
      this.select(count);
      this.focusSelected();
    });
  }

  private renderTools(form: Form, index: number): TemplateResult {
    const last = stagesOf(form.draft.h1).length - 1;
    const moveButton = (direction: 'up' | 'down', step: number, end: number): TemplateResult =>
      iconButton({
        label: `Move the stage ${direction}`,
        icon: ICONS[direction],
        disabled: index === end,
        onClick: () => {
          this.move(form, index, index + step);
          if (index + step === end) this.focusSelected();
        },
      });
    const onClick = (): void => this.startRenaming(form);
    return html`<span class="buttons">
      ${moveButton('up', -1, 0)}${moveButton('down', 1, last)}
      ${iconButton({ label: 'Rename the stage', icon: ICONS.rename, onClick })}
    </span>`;
  }

  private renderRow(form: Form, stage: ChainStage, index: number, selected: number): unknown {
    const name = stageName(stage);
    const isSelected = index === selected;
    const canChange = canChangeList(form);
    const picker = html`<button
      type="button"
      class="stage-text"
      aria-current=${isSelected}
      @click=${() => this.select(index)}
      @dblclick=${() => this.startRenaming(form)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event, form, index)}
    >
      ${stageText(name, stageSummary(stage))}
    </button>`;
    const onEnable = (isOn: boolean): void =>
      form.act((design) => labelStage(design, index, { enabled: isOn ? undefined : false }));
    const onRemove = (): void => {
      form.act((design) => removeStage(design, index));
      this.select(index < selected ? selected - 1 : selected);
      this.focusSelected();
    };
    const isRenamed = isSelected && canChange && this.isRenaming;
    return stageRow({
      name: `stage ${index + 1}, ${name}`,
      content: isRenamed ? this.renderNameField(form, stage, index) : picker,
      verdict: stageVerdict(form, index),
      isSelected,
      isEnabled: stage.enabled !== false,
      ...(canChange && { onEnable, onRemove }),
    });
  }

  private renderNameField(form: Form, stage: ChainStage, index: number): TemplateResult {
    const finish = (text: string): void => {
      if (!this.isRenaming) return;
      this.isRenaming = false;
      const name = text.trim() || undefined;
      if (name !== stage.name) form.act((design) => labelStage(design, index, { name }));
      this.host.requestUpdate();
    };
    const typed = ({ target }: Event): string => (target as HTMLInputElement).value;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      finish(event.key === 'Enter' ? typed(event) : (stage.name ?? ''));
      this.focusSelected();
    };
    return html`<input
      type="text"
      class="rename"
      aria-label="Name of the stage"
      autocomplete="off"
      maxlength=${MAX_STAGE_NAME_LENGTH}
      placeholder=${stageTitle(stage)}
      .value=${stage.name ?? ''}
      @keydown=${onKeyDown}
      @blur=${(event: Event) => finish(typed(event))}
    />`;
  }

  private onKeyDown(event: KeyboardEvent, form: Form, index: number): void {
    const step = ARROW_STEPS[event.key];
    if (event.key === 'F2') {
      this.select(index);
      this.startRenaming(form);
    }
    if (!step) return;
    event.preventDefault();
    if (!(index + step in stagesOf(form.draft.h1))) return;
    if (event.altKey && canChangeList(form)) this.move(form, index, index + step);
    else this.select(index + step);
    this.focusSelected();
  }

  private select(index: number): void {
    this.store().view.set('stageIndex', index);
  }

  private move(form: Form, from: number, to: number): void {
    form.act((design) => moveStage(design, from, to));
    this.select(to);
  }

  private startRenaming(form: Form): void {
    this.isRenaming = canChangeList(form);
    this.focusSelected();
  }
}
