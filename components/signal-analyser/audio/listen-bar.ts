import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatHz, formatNumber, toDb } from '../../../engine/entries/numbers.js';
import { playableSpeeds } from '../../../src/audio/open-context.js';
import type { Playback } from '../../../src/audio/open-context.js';
import type { Fault, Side, Status } from '../../../src/audio/protocol.js';
import { labelled, selectField } from '../../shared/controls/controls.js';
import { message } from '../../shared/controls/messages.js';
import type { RunConfig } from '../run/run-config.js';

/** What the bar shows and changes. */
export interface SoundControls {
  readonly side: Side;
  readonly volume: number;
  readonly status: Status;
  setSide(side: Side): void;
  setVolume(volume: number): void;
  seek(position: number): void;
  setRate(fs: number, speed: number): void;
}

const SIDES: Readonly<Record<Side, string>> = { input: 'Input', output: 'Output' };
const FAULTS: Readonly<Record<Fault, string>> = {
  'too-loud': 'it is over 40 dB louder than full scale and the input. Lower the gain.',
  'not-finite': 'it is infinite or not a number. Check the gain and the functions under Chain.',
};
const LEAST_SHOWN_DB = 0.05;

const valueOf = ({ target }: Event): number => (target as HTMLInputElement).valueAsNumber;

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

function describeSpeed(speed: number): string {
  return `${formatNumber(Math.max(speed, 1 / speed), 10)} times ${speed > 1 ? 'faster' : 'slower'}`;
}

function sideButtons(sound: SoundControls): TemplateResult {
  const buttons = (Object.keys(SIDES) as Side[]).map(
    (side) =>
      html`<button
        type="button"
        part="button"
        aria-label="Hear the ${side}"
        aria-pressed=${side === sound.side}
        @click=${() => sound.setSide(side)}
      >
        ${SIDES[side]}
      </button>`,
  );
  return html`<div class="sides">${buttons}</div>`;
}

function volumeSlider(sound: SoundControls): TemplateResult {
  const percent = Math.round(100 * sound.volume);
  return labelled(
    { label: 'Volume', labelAt: 'start' },
    html`<input
      type="range"
      aria-label="Volume"
      aria-valuetext="${percent}%"
      step="2"
      .value=${live(String(percent))}
      @input=${(event: Event) => sound.setVolume(valueOf(event) / 100)}
    />`,
  );
}

function positionSlider(sound: SoundControls, { fs }: Playback, config: RunConfig): unknown {
  const { fileLength, generator } = config.plan;
  if (!fileLength) return nothing;
  const repeats = config.played.some(({ slot }) => generator[slot].atEnd === 'repeat');
  const { position } = sound.status;
  const at = repeats ? position % fileLength : Math.min(position, fileLength);
  const time = `${clock(at / fs)} / ${clock(fileLength / fs)}`;
  const seek = (event: Event): void =>
    sound.seek(Math.round((valueOf(event) / 100) * (fileLength - 1)));
  return html`<div class="position">
    <input
      type="range"
      aria-label="Position"
      aria-valuetext=${time}
      step="any"
      .value=${live(String((100 * at) / fileLength))}
      @input=${seek}
    /><span class="hint">${time}</span>
  </div>`;
}

function speedField(sound: SoundControls, { fs, speed }: Playback): TemplateResult {
  const speeds = playableSpeeds(fs);
  return selectField({
    label: 'Speed of the sound',
    labelAt: 'hidden',
    value: String(speeds.indexOf(speed)),
    options: Object.fromEntries(speeds.map(describeSpeed).entries()),
    onChange: (index) => sound.setRate(fs, speeds[Number(index)]),
  });
}

/** This sits in the row of controls, since a line that came and went would move the plots. */
function attenuationHint({ status }: SoundControls): unknown {
  const db = toDb(status.divisor);
  if (db < LEAST_SHOWN_DB) return nothing;
  return html`<span class="hint">Turned down ${db.toFixed(1)} dB to fit full scale</span>`;
}

function mutedBecause({ status }: SoundControls, config: RunConfig): string | undefined {
  if (!config.filter.stable) return 'the filter is unstable.';
  if (!config.canFilter) return 'the file has bad samples.';
  return status.fault && FAULTS[status.fault];
}

function notes(
  muted: string | undefined,
  { fs, speed }: Playback,
  { isZeroPhase }: RunConfig,
  isLive: boolean,
): unknown[] {
  const remarks = [
    speed !== 1 &&
      `The browser cannot play ${formatHz(fs)}, so the same samples are played ${describeSpeed(speed)}: ` +
        `${formatHz(fs / 10)} sounds as ${formatHz((fs / 10) * speed)}.`,
    isLive && 'Live data is plotted, but not heard.',
    isZeroPhase &&
      'Zero phase needs the whole recording, so the sound is filtered forwards only, with half the dB of the plots.',
  ];
  return [
    muted ? message('error', `The output is muted, since ${muted}`) : nothing,
    remarks.map((text) => (text ? message('info', text) : nothing)),
  ];
}

export function renderListenBar(
  sound: SoundControls,
  playback: Playback,
  config: RunConfig,
  isLive: boolean,
): unknown {
  return html`<div class="listen" part="listen" role="group" aria-label="Sound">
    <div class="row">
      ${sideButtons(sound)}${volumeSlider(sound)}
      ${playback.speed === 1 ? nothing : speedField(sound, playback)}
      ${positionSlider(sound, playback, config)}${attenuationHint(sound)}
    </div>
    ${notes(mutedBecause(sound, config), playback, config, isLive)}
  </div>`;
}
