import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { formatHz } from '../../engine/entries/numbers.js';
import type { GeneratorPlan } from '../../engine/entries/signals.js';
import { iconButton, selectField } from '../shared/controls/controls.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import { progressBar } from '../shared/controls/messages.js';
import type { LoadedFile } from './files/types.js';
import { formatCount, formatSeconds, SOURCE_LABELS } from './labels.js';
import type { StreamRun } from './run/stream-run.js';
import type { ChangeSetup, ShownSignals } from './types.js';

const PLAY = 'M4.5 2.8v10.4L13 8Z';
const PAUSE = 'M5.3 3v10m5.4-10v10';
const TABLE = 'M2 3h12v10H2Zm0 3.3h12M2 9.7h12M6.3 3v10';
const RESTART = 'M3.5 3v10m9-9.8v9.6L5.8 8Z';

export interface FileActions {
  selectColumn(file: LoadedFile, column: number): void;
  openImportView(file: LoadedFile): void;
  close(file: LoadedFile): void;
}

export function renderOpenButton(pick: () => void): TemplateResult {
  return html`<button
    type="button"
    part="button"
    title="Open a table or a sound. You can also drop a file here, or paste numbers."
    @click=${pick}
  >
    ${icon(ICONS.open)}Open
  </button>`;
}

function describeSources(generator: GeneratorPlan, isLive: boolean): string {
  const names = generator.sources.flatMap((name) => {
    if (name === 'data' || name === 'audio') return [];
    const source = generator[name];
    const label = SOURCE_LABELS[name].replace(/ [AB]$/, '');
    return 'frequency' in source ? `${label} ${formatHz(source.frequency, 5)}` : label;
  });
  const sum = [...(isLive ? ['Live data'] : []), ...names].join(' + ');
  const { enabled, frequency } = generator.carrier;
  return enabled ? `${sum} on a ${formatHz(frequency, 5)} carrier` : sum;
}

function fileChip(file: LoadedFile, actions: FileActions): TemplateResult {
  const { name, columns, column, samples, slot, mended, edits, bytes } = file;
  const facts = [formatCount(samples.re.length, 'sample'), edits, mended].filter(Boolean);
  const picker = selectField({
    label: `${slot === 'audio' ? 'Channel' : 'Column'} of ${name}`,
    labelAt: 'hidden',
    value: String(column),
    options: Object.fromEntries(columns.map((one, index) => [index, one.name])),
    onChange: (index) => actions.selectColumn(file, Number(index)),
  });
  return html`<span class="file" part="file">
    <span class="name" title=${name}>${name}</span>
    ${columns.length > 1 ? picker : nothing}
    <span class="hint">${facts.join(', ')}</span>
    ${bytes ? iconButton({ label: `Import view of ${name}`, icon: TABLE, onClick: () => actions.openImportView(file) }) : nothing}
    ${iconButton({ label: `Close ${name}`, icon: ICONS.close, onClick: () => actions.close(file) })}
  </span>`;
}

export function renderLoading(
  name: string,
  fraction: number | undefined,
  cancel: () => void,
): TemplateResult {
  return html`${progressBar(`Reading ${name}…`, fraction)}
  ${iconButton({ label: `Stop reading ${name}`, icon: ICONS.close, onClick: cancel })}`;
}

/** Names what is played: the files, and then the generated sources. */
export function renderSources(
  { config, frame }: ShownSignals,
  isLive: boolean,
  actions: FileActions,
): TemplateResult {
  const sources = frame && describeSources(config.plan.generator, isLive);
  return html`${config.played.map((file) => fileChip(file, actions))}
  ${sources ? html`<span class="hint sources">${sources}</span>` : nothing}`;
}

/** The choice of mode and, for a stream, its clock and buttons. */
export function renderTransport(
  { config, frame, isStreaming }: ShownSignals,
  stream: StreamRun,
  change: ChangeSetup,
): unknown {
  const mode = selectField({
    label: 'Mode',
    labelAt: 'hidden',
    value: stream.isLive ? 'live' : config.setup.run.mode,
    options: { block: 'Block', stream: 'Stream', ...(stream.isLive && { live: 'Live' }) },
    onChange: (value) => {
      if (value === 'live') return;
      stream.isLive = false;
      stream.restart();
      stream.play();
      if (value !== config.setup.run.mode) change({ run: { mode: value } });
    },
  });
  if (!isStreaming) return mode;
  const seconds = frame ? (frame.start + frame.input.re.length) / config.fs : 0;
  const toggle = stream.isPlaying
    ? { label: 'Pause', icon: PAUSE, onClick: () => stream.pause() }
    : { label: 'Play', icon: PLAY, onClick: () => stream.play() };
  return html`<span class="hint clock"
      >${formatSeconds(seconds, Math.max(String(Math.round(seconds)).length, 3))}</span
    >
    ${iconButton({ label: 'Restart', icon: RESTART, onClick: () => stream.restart() })}
    ${iconButton(toggle)}${mode}`;
}
