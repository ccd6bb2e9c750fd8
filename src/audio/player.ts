import { clamp } from '../../engine/entries/numbers.js';
import type { Recordings } from '../../engine/entries/signals.js';
import type { Command, Program, Side, Status } from './protocol.js';
import { BLOCK_LENGTH, ProgramRunner } from './program-runner.js';
import { planWarmUp } from './warm-up.js';

const FADE_S = 0.02;
/** The filter may ring on for this long after a file's end. */
const TAIL_S = 0.25;

interface Incoming {
  readonly runner: ProgramRunner;
  readonly blocksPerQuantum: number;
  /**
   * The sample at which it fades in. By default, that is wherever the current runner has got to.
   */
  readonly seek: number | undefined;
  /** From 0 to 1. */
  fade: number;
}

/** The smoothstep curve. It is flat at both ends, so a fade starts and stops without a click. */
const ease = (fraction: number): number => fraction * fraction * (3 - 2 * fraction);

/**
 * Plays a program, and changes to the next without a click. The new chain first runs silently
 * through the recent past of the signal, and then fades in. If several edits arrive during a
 * change, only the last is played.
 */
export class Player {
  private program?: Program | undefined;
  private channels: readonly Recordings[] = [{}];
  private seek?: number | undefined;
  private isStale = false;
  private side: Side = 'output';
  /** 0 is the input and 1 the output. */
  private balance = 1;
  private balanceStep = 0;
  private runner?: ProgramRunner;
  private incoming?: Incoming | undefined;
  private readonly fadeStep: number;

  /** @param rateHz The rate that the samples are played at. */
  constructor(private readonly rateHz: number) {
    this.fadeStep = 1 / (FADE_S * rateHz);
  }

  get status(): Status {
    const { position = 0, end = Infinity, divisor = 1, fault } = this.runner ?? {};
    const isChanging = this.isStale || this.incoming !== undefined;
    const hasEnded = !isChanging && position >= end + TAIL_S * this.rateHz;
    return { position: this.seek ?? this.incoming?.seek ?? position, hasEnded, divisor, fault };
  }

  take({ program, channels, seek, side }: Command): void {
    this.program = program ?? this.program;
    this.channels = channels ?? this.channels;
    this.seek = seek ?? this.seek;
    this.side = side ?? this.side;
    this.isStale ||= (program ?? channels ?? seek) !== undefined;
    if (!this.runner) this.balance = Number(this.side === 'output');
  }

  /** Fills one block of each speaker. A mono signal goes to all of them. */
  render(speakers: readonly Float32Array[]): void {
    if (this.isStale && this.program && !this.incoming) this.begin(this.program);
    const { runner } = this;
    if (!runner) return;
    const incoming = this.catchUp(runner.position);
    runner.run(BLOCK_LENGTH);
    incoming?.runner.run(BLOCK_LENGTH);
    // Reversing a fade half way would click, so one switch of side ends before the next begins.
    if (this.balance % 1 === 0)
      this.balanceStep = (this.side === 'output' ? 1 : -1) * this.fadeStep;
    for (let n = 0; n < BLOCK_LENGTH; n++) {
      this.balance = clamp(this.balance + this.balanceStep, 0, 1);
      if (incoming) incoming.fade = Math.min(incoming.fade + this.fadeStep, 1);
      for (let speaker = 0; speaker < speakers.length; speaker++) {
        let sample = this.sampleOf(runner, speaker, n);
        if (incoming) {
          sample += ease(incoming.fade) * (this.sampleOf(incoming.runner, speaker, n) - sample);
        }
        speakers[speaker][n] = sample;
      }
    }
    if (incoming?.fade !== 1) return;
    this.runner = incoming.runner;
    this.incoming = undefined;
  }

  private sampleOf({ channels }: ProgramRunner, speaker: number, n: number): number {
    const { input, output } = channels[speaker % channels.length];
    const weight = ease(this.balance);
    return weight * output[n] + (1 - weight) * input[n];
  }

  private begin(program: Program): void {
    const { seek, channels, runner } = this;
    this.isStale = false;
    this.seek = undefined;
    if (!runner) {
      this.runner = new ProgramRunner(program, channels, seek ?? 0);
      return;
    }
    const { length, blocksPerQuantum } = planWarmUp(program.filter?.sections ?? [], this.rateHz);
    const start = Math.max((seek ?? runner.position) - length, 0);
    this.incoming = {
      runner: new ProgramRunner(program, channels, start),
      blocksPerQuantum,
      seek,
      fade: 0,
    };
  }

  /** Warms up the incoming runner, and returns it once it has reached its starting sample. */
  private catchUp(position: number): Incoming | undefined {
    const { incoming } = this;
    if (!incoming) return undefined;
    const { runner, blocksPerQuantum, seek = position } = incoming;
    for (let block = 0; block < blocksPerQuantum && runner.position < seek; block++) {
      runner.run(Math.min(BLOCK_LENGTH, seek - runner.position));
    }
    return runner.position >= seek ? incoming : undefined;
  }
}
