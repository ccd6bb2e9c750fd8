import { nothing } from 'lit';
import type { Recordings } from '../../../engine/signals/sources.js';
import { openContext } from '../../../src/audio/open-context.js';
import type { Playback } from '../../../src/audio/open-context.js';
import type { Side, Status } from '../../../src/audio/protocol.js';
import { AudioOutput } from '../../../src/audio/audio-output.js';
import type { Desk } from '../desk.js';
import type { Experiment } from '../run/experiment.js';
import { renderListenBar } from './listen-bar.js';

export { listenStyles } from './listen.styles.js';

const AT_REST: Status = { position: 0, hasEnded: false, divisor: 1, fault: undefined };

/** A stereo file is heard whole, whichever of its channels is plotted. */
function channelsOf({ played }: Experiment): Recordings[] {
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

/** Keeps the sound in step with the experiment. Side and volume outlast a stop. */
export class Listening {
  side: Side = 'output';
  /** From 0 to 1. Its square is the gain, which is nearer to how loudness is heard. */
  volume = 0.5;
  status = AT_REST;
  private output?: AudioOutput | undefined;
  private sent?: { experiment: Experiment; channels: readonly Recordings[] } | undefined;
  private desk?: Desk;

  constructor(
    private readonly changed: () => void,
    private readonly ended: () => void,
  ) {}

  start(playback: Playback): void {
    this.stop();
    this.output = new AudioOutput(playback, {
      status: (status) => this.onStatus(status),
      failed: () => {
        this.desk?.notify('error', 'The sound could not be played. Reload the page.');
        this.ended();
      },
    });
    this.changed();
  }

  stop(): void {
    this.output?.close();
    this.output = this.sent = this.desk = undefined;
    this.status = AT_REST;
  }

  setSide(side: Side): void {
    this.side = side;
    this.output?.send({ side });
    this.changed();
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.output?.setGain(volume ** 2);
    this.changed();
  }

  seek(position: number): void {
    this.status = { ...this.status, position };
    this.output?.send({ seek: position });
    this.changed();
  }

  /** A context keeps its rate, so another rate takes a new one. */
  setRate(fs: number, speed?: number): void {
    const { position } = this.status;
    this.start(openContext(fs, speed));
    this.seek(position);
  }

  render(desk: Desk): unknown {
    const { experiment } = desk;
    if (this.output && this.output.playback.fs !== experiment.fs) this.setRate(experiment.fs);
    if (!this.output) return nothing;
    this.desk = desk;
    this.follow(experiment, this.output);
    return renderListenBar(this, this.output.playback, desk);
  }

  private follow(experiment: Experiment, output: AudioOutput): void {
    const { sent, side } = this;
    const { filter, fs, plan, setup, canFilter, generatorKey, chainKey } = experiment;
    if (sent?.experiment.generatorKey === generatorKey && sent.experiment.chainKey === chainKey) {
      return;
    }
    const channels = channelsOf(experiment);
    const isKept = sent && haveSameSamples(sent.channels, channels);
    const { generator } = plan;
    output.send({
      side,
      program: { filter: canFilter ? filter : undefined, fs, generator, chain: setup.chain },
      ...(!isKept && { channels }),
      ...(sent && !isKept && { seek: 0 }),
    });
    if (!sent) output.setGain(this.volume ** 2);
    this.sent = { experiment, channels };
  }

  private onStatus(status: Status): void {
    const { divisor, fault } = this.status;
    const showsPosition = this.sent?.experiment.plan.fileLength !== undefined;
    this.status = status;
    if (status.hasEnded) this.ended();
    else if (showsPosition || status.divisor !== divisor || status.fault !== fault) this.changed();
  }
}
