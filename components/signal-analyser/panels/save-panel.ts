import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { saveSignals } from '../files/save-signal.js';
import type { SaveFormat } from '../files/save-signal.js';
import { formatCount } from '../labels.js';
import { wholeRun } from '../run/block-run.js';
import type { TaskList } from '../run/task-list.js';
import type { Notify, ShownSignals } from '../types.js';
import { fieldset, hint } from './fields.js';

const FORMATS: Readonly<Record<SaveFormat, string>> = {
  csv: 'CSV',
  float32: 'WAV, float',
  pcm24: 'WAV, 24 bits',
  pcm16: 'WAV, 16 bits',
};

interface SaveActions {
  readonly tasks: Pick<TaskList, 'run'>;
  readonly notify: Notify;
}

async function save(
  { config, frame, isStreaming }: ShownSignals,
  { tasks, notify }: SaveActions,
  isWhole: boolean,
  format: SaveFormat,
): Promise<void> {
  const stem = config.played[0]?.name.replace(/\.\w+$/, '') ?? 'signal';
  try {
    // A block is run afresh, since the one on screen may still be that of an earlier edit.
    const length = isWhole ? undefined : config.plan.length;
    const isOnScreen = frame && (!config.canFilter || (isStreaming && !isWhole));
    const signals = isOnScreen ? frame : await tasks.run('Filtering…', wholeRun(config, length));
    const name = `${stem}-${isWhole ? 'filtered' : 'frame'}`;
    const note = await saveSignals(name, signals, config.fs, format, tasks);
    if (note) notify('warning', note);
  } catch (error) {
    notify('error', `Nothing was saved. ${(error as Error).message}`);
  }
}

function formatButtons(
  shown: ShownSignals,
  actions: SaveActions,
  isWhole: boolean,
): TemplateResult[] {
  return Object.entries(FORMATS).map(
    ([format, label]) =>
      html`<button
        type="button"
        part="button"
        aria-label="Save the ${isWhole ? 'whole signal' : 'frame'} as ${label}"
        ?disabled=${!shown.frame || (!shown.config.canFilter && (isWhole || format !== 'csv'))}
        @click=${() => save(shown, actions, isWhole, format as SaveFormat)}
      >
        ${label}
      </button>`,
  );
}

export function savePanel(shown: ShownSignals, actions: SaveActions): unknown {
  const { plan, setup } = shown.config;
  const hasFile = plan.fileLength !== undefined;
  const isOnlyWhole = hasFile && !shown.isStreaming && setup.run.frameLength === 'auto';
  const frameLength = shown.frame?.input.re.length ?? 0;
  return [
    isOnlyWhole
      ? nothing
      : fieldset(
          `The frame, ${formatCount(frameLength, 'sample')}`,
          formatButtons(shown, actions, false),
        ),
    hasFile
      ? fieldset(
          `The whole signal, ${formatCount(plan.fileLength, 'sample')}`,
          formatButtons(shown, actions, true),
        )
      : nothing,
    html`<div class="wide">
      ${hint('CSV has time, input and output. WAV has the output; a complex one takes two channels.')}
    </div>`,
  ];
}
