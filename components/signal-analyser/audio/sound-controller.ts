import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import type { Recordings } from '../../../engine/entries/signals.js';
import type { AudioOutput } from '../../../src/audio/audio-output.js';
import { openContext } from '../../../src/audio/open-context.js';
import type { Playback } from '../../../src/audio/open-context.js';
import type { Side, Status } from '../../../src/audio/protocol.js';
import { icon } from '../../shared/controls/icons.js';
import { loadOnDemand } from '../../shared/scheduling/load-on-demand.js';
import type { RunConfig } from '../run/run-config.js';
import type { Notify } from '../types.js';
import { renderListenBar } from './listen-bar.js';

const LOUDSPEAKER = 'M2 6h2.5L8 3v10l-3.5-3H2Zm8.5-.2a3 3 0 0 1 0 4.4m1.8-6.4a5.8 5.8 0 0 1 0 8.4';
const AT_REST: Status = { position: 0, hasEnded: false, divisor: 1, fault: undefined };

/** A stereo file is heard whole, whichever of its channels is plotted. */
function channelsOf({ played }: RunConfig): Recordings[] {
  const mono = Object.fromEntries(played.map(({ slot, samples }) => [slot, samples]));
  const stereo = played.find(({ slot, columns }) => slot === 'audio' && columns.length === 2);
  if (!stereo) return [mono];
  return stereo.columns.map((audio, index) =>
    index === stereo.column ? mono : { ...mono, audio },
  );
}

function haveSameSamples(left: readonly Recordings[], right: readonly Recordings[]): boolean {
  const isSame = ({ data, audio }: Recordings, index: number): boolean =>
    data?.re === right[index].data?.re && audio?.re === right[index].audio?.re;
  return left.length === right.length && left.every(isSame);
}

/** The Listen button and its sound, which follows every edit. Side and volume outlast a stop. */
export class SoundController implements ReactiveController {
  side: Side = 'output';
  /** From 0 to 1. Its square is the gain, which is nearer to how loudness is heard. */
  volume = 0.5;
  status = AT_REST;
  /** Present from a press of Listen until the sound stops. */
  private session?: { Output?: typeof AudioOutput } | undefined;
  private output?: AudioOutput | undefined;
  private sent?: { config: RunConfig; channels: readonly Recordings[] } | undefined;
  private wasRendered = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly notify: Notify,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    // While the element shows only a placeholder, there is no button to stop the sound.
    if (this.session && !this.wasRendered) this.stop();
    this.wasRendered = false;
  }

  hostDisconnected(): void {
    this.stop();
  }

  setSide(side: Side): void {
    this.side = side;
    this.output?.send({ side });
    this.host.requestUpdate();
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.output?.setGain(volume ** 2);
    this.host.requestUpdate();
  }

  seek(position: number): void {
    this.status = { ...this.status, position };
    this.output?.send({ seek: position });
    this.host.requestUpdate();
  }

  /** An audio context cannot change its rate, so this opens a new one. */
  setRate(fs: number, speed?: number): void {
    const { position } = this.status;
    this.connect(openContext(fs, speed));
    this.seek(position);
  }

  renderButton(fs: number): TemplateResult {
    return html`<button
      type="button"
      part="button"
      aria-pressed=${this.session !== undefined}
      @click=${() => (this.session ? this.stop() : void this.start(fs))}
    >
      ${icon(LOUDSPEAKER)}Listen
    </button>`;
  }

  /** Brings the sound in step with `config`, and draws its controls while it plays. */
  renderBar(config: RunConfig, isLive: boolean): unknown {
    this.wasRendered = true;
    if (this.output && this.output.playback.fs !== config.fs) this.setRate(config.fs);
    if (!this.output) return nothing;
    this.follow(config, this.output);
    return renderListenBar(this, this.output.playback, config, isLive);
  }

  private async start(fs: number): Promise<void> {
    if (typeof AudioWorkletNode === 'undefined' || !isSecureContext) {
      return this.notify(
        'error',
        'Browsers run the filter as sound only on https and localhost pages.',
      );
    }
    const session: typeof this.session = (this.session = {});
    let playback;
    try {
      // Safari lets a context start only during the click itself, so this comes before the import.
      playback = openContext(fs);
      this.host.requestUpdate();
      const loaded = await loadOnDemand(() => import('../../../src/audio/audio-output.js'));
      session.Output = loaded.AudioOutput;
      if (session === this.session) return this.connect(playback);
    } catch {
      this.fail('The sound could not be started. Reload the page.');
    }
    void playback?.context.close();
  }

  private connect(playback: Playback): void {
    this.disconnect();
    const Output = this.session?.Output;
    this.output =
      Output &&
      new Output(playback, {
        status: (status) => this.onStatus(status),
        failed: () => this.fail('The sound could not be played. Reload the page.'),
      });
    this.host.requestUpdate();
  }

  private disconnect(): void {
    this.output?.close();
    this.output = this.sent = undefined;
    this.status = AT_REST;
  }

  private stop(): void {
    this.session = undefined;
    this.disconnect();
    this.host.requestUpdate();
  }

  private fail(text: string): void {
    this.notify('error', text);
    this.stop();
  }

  private follow(config: RunConfig, output: AudioOutput): void {
    const { sent, side } = this;
    const { filter, fs, plan, setup, canFilter, generatorKey, chainKey } = config;
    if (sent?.config.generatorKey === generatorKey && sent.config.chainKey === chainKey) {
      return;
    }
    const channels = channelsOf(config);
    const isKept = sent && haveSameSamples(sent.channels, channels);
    const { generator } = plan;
    output.send({
      side,
      program: { filter: canFilter ? filter : undefined, fs, generator, chain: setup.chain },
      ...(!isKept && { channels }),
      ...(sent && !isKept && { seek: 0 }),
    });
    if (!sent) output.setGain(this.volume ** 2);
    this.sent = { config, channels };
  }

  private onStatus(status: Status): void {
    const { divisor, fault } = this.status;
    const showsPosition = this.sent?.config.plan.fileLength !== undefined;
    this.status = status;
    if (status.hasEnded) this.stop();
    else if (showsPosition || status.divisor !== divisor || status.fault !== fault)
      this.host.requestUpdate();
  }
}
