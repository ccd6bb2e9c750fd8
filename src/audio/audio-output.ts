import type { Playback } from './open-context.js';
import { createPlayerNode } from './player-node.js';
import type { PlayerNode } from './player-node.js';
import type { Command, Status } from './protocol.js';

/** The time constant of every change of volume, starting and stopping included. */
const GLIDE_S = 0.012;
const CLOSE_AFTER_MS = 150;

export interface AudioOutputListener {
  status(status: Status): void;
  failed(): void;
}

/** Connects the worklet to the sound card through a volume control, and owns the audio context. */
export class AudioOutput {
  private readonly amplifier: GainNode;
  private readonly player: Promise<PlayerNode | undefined>;
  private isClosed = false;

  constructor(
    readonly playback: Playback,
    private readonly listener: AudioOutputListener,
  ) {
    const { context } = playback;
    this.amplifier = new GainNode(context, { gain: 0 });
    this.amplifier.connect(context.destination);
    this.player = this.connect().catch(() => void this.fail());
  }

  send(command: Command): void {
    this.player.then((player) => void player?.send(command)).catch(this.fail);
  }

  /** The change waits for the commands before it, so that a start fades in. */
  setGain(gain: number): void {
    const glide = (): void => {
      if (!this.isClosed) this.glideTo(gain);
    };
    this.player.then((player) => player?.send({})).then(glide, this.fail);
  }

  close(): void {
    this.isClosed = true;
    this.glideTo(0);
    setTimeout(() => void this.playback.context.close(), CLOSE_AFTER_MS);
  }

  private glideTo(gain: number): void {
    this.amplifier.gain.setTargetAtTime(gain, this.playback.context.currentTime, GLIDE_S);
  }

  private readonly fail = (): void => {
    if (!this.isClosed) this.listener.failed();
  };

  private async connect(): Promise<PlayerNode> {
    const player = await createPlayerNode(this.playback.context, (status) => {
      if (!this.isClosed) this.listener.status(status);
    });
    player.node.onprocessorerror = this.fail;
    player.node.connect(this.amplifier);
    return player;
  }
}
