import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Samples } from '../../../engine/entries/numbers.js';
import { CHUNK_LENGTH, SignalGenerator, SignalStream } from '../../../engine/entries/signals.js';
import type { StreamFrame } from '../../../engine/entries/signals.js';
import { onNextFrame } from '../../shared/scheduling/frame-scheduler.js';
import type { RunConfig } from './run-config.js';
import type { TaskList } from './task-list.js';

/**
 * The time for generating in each animation frame. A stream that needs more runs slow, and skips no
 * sample.
 */
const BUDGET_MS = 6;
/** A longer gap between animation frames is a pause, not time to catch up on. */
const LONGEST_GAP_MS = 100;

function generatorOf({ plan, fs, recordings }: RunConfig): SignalGenerator {
  return new SignalGenerator(plan.generator, fs, recordings);
}

/** Stream mode: plays the generator, or pushed samples, through the chain. It idles off screen. */
export class StreamRun implements ReactiveController {
  /** Whether the page pushes the samples, and so sets the pace. */
  isLive = false;
  private isPaused = false;
  private stream?: SignalStream | undefined;
  private config?: RunConfig | undefined;
  private shown?: StreamFrame | undefined;
  private hasNewSamples = false;
  private isOnScreen = false;
  private observer?: IntersectionObserver;
  private lastTickAt?: number | undefined;
  private samplesDue = 0;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly tasks: Pick<TaskList, 'isBusy'>,
  ) {
    host.addController(this);
  }

  get isPlaying(): boolean {
    return !this.isPaused && (this.stream?.remaining ?? 0) > 0;
  }

  /** The frame on screen or, if samples have come since and it is not paused, the latest. */
  get latest(): StreamFrame | undefined {
    return this.hasNewSamples && !this.isPaused ? this.stream?.frame() : this.shown;
  }

  hostConnected(): void {
    this.observer = new IntersectionObserver((entries) => {
      this.isOnScreen = entries[entries.length - 1].isIntersecting;
      this.scheduleTick();
    });
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.isOnScreen = false;
  }

  /** Brings the stream in line with the config, and gives the frame to draw. */
  frame(next: RunConfig): StreamFrame {
    const last = this.stream && this.config;
    this.config = next;
    const isNewSignal = last?.generatorKey !== next.generatorKey;
    const isNewLength = last?.plan.length !== next.plan.length;
    const isNewChain = last?.chainKey !== next.chainKey || last.canFilter !== next.canFilter;
    const isStill = !this.isLive && (this.isPaused || this.stream?.remaining === 0);
    if (!this.stream || (isStill && (isNewSignal || isNewLength))) {
      this.stream = this.begin(next, this.shown?.start ?? 0, isStill);
    } else {
      if (isNewSignal) this.stream.setGenerator(generatorOf(next));
      if (isNewLength) this.stream.setFrameLength(next.plan.length);
      if (isNewChain) this.connect(this.stream, next);
    }
    if (!this.shown || isNewSignal || isNewLength || isNewChain) this.shown = this.stream.frame();
    this.scheduleTick();
    return this.shown;
  }

  push(samples: Samples): void {
    this.stream?.advance(samples.re.length, samples);
    this.hasNewSamples = true;
    this.scheduleTick();
  }

  play(): void {
    if (this.stream?.remaining === 0) this.restart();
    this.isPaused = false;
    this.host.requestUpdate();
  }

  pause(): void {
    this.shown = this.latest;
    this.isPaused = true;
    this.host.requestUpdate();
  }

  restart(): void {
    this.clear();
    this.host.requestUpdate();
  }

  clear(): void {
    this.stream = this.shown = this.config = undefined;
    this.samplesDue = 0;
  }

  /** A stream that stands still starts with a full frame, or there would be nothing to see. */
  private begin(config: RunConfig, position: number, isStill: boolean): SignalStream {
    const generator = generatorOf(config);
    generator.position = position < generator.end ? position : 0;
    const stream = new SignalStream(generator, config.plan.length);
    this.connect(stream, config);
    if (isStill) stream.advance(Math.min(config.plan.length, stream.remaining));
    return stream;
  }

  private connect(stream: SignalStream, { canFilter, filter, setup }: RunConfig): void {
    stream.setChain(canFilter ? [filter, setup.chain] : undefined);
  }

  private get isMoving(): boolean {
    const hasWork = this.hasNewSamples || (this.isPlaying && !this.isLive);
    return this.isOnScreen && !this.isPaused && this.stream !== undefined && hasWork;
  }

  /** Asking twice does no harm, since the scheduler runs a task once in a frame. */
  private scheduleTick(): void {
    if (this.isMoving) onNextFrame(this.tick);
    else this.lastTickAt = undefined;
  }

  private readonly tick = (now: number): void => {
    const { stream, config } = this;
    if (stream && config && this.isMoving) {
      const elapsedMs = Math.min(now - (this.lastTickAt ?? now), LONGEST_GAP_MS);
      this.lastTickAt = now;
      if (!this.isLive) this.generate(stream, config, elapsedMs);
      // A new frame would drop the analysis of the last one before it was ever drawn.
      if (this.hasNewSamples && !this.tasks.isBusy) {
        this.shown = stream.frame();
        this.hasNewSamples = false;
        this.host.requestUpdate();
      }
    }
    this.scheduleTick();
  };

  private generate(stream: SignalStream, { fs, plan }: RunConfig, elapsedMs: number): void {
    const deadline = performance.now() + BUDGET_MS;
    this.samplesDue += (elapsedMs / 1000) * fs * plan.speed;
    while (this.samplesDue >= 1 && stream.remaining > 0 && performance.now() < deadline) {
      const count = Math.min(Math.floor(this.samplesDue), CHUNK_LENGTH, stream.remaining);
      stream.advance(count);
      this.samplesDue -= count;
      this.hasNewSamples = true;
    }
    this.samplesDue %= 1;
  }
}
