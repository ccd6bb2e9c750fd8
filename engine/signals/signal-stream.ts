import type { ChainSetup } from '../design/analyser.js';
import type { Filter } from '../filter/types.js';
import { createSamples, partOf } from '../math/samples.js';
import type { Samples } from '../math/samples.js';
import { SignalChain } from './signal-chain.js';
import type { Faults } from './signal-chain.js';
import type { SignalGenerator } from './signal-generator.js';

/** The latest samples of a signal that has no end. */
class RecentSamples {
  private readonly buffer: Required<Samples>;
  private end = 0;

  constructor(readonly length: number) {
    // With twice the room, the samples are shifted once per frame instead of once per block.
    this.buffer = { re: new Float64Array(2 * length), im: new Float64Array(2 * length) };
  }

  append(samples: Samples): void {
    const { length, buffer } = this;
    const { re, im } = partOf(samples, Math.max(samples.re.length - length, 0));
    if (this.end + re.length > 2 * length) {
      for (const part of [buffer.re, buffer.im]) part.copyWithin(0, this.end - length, this.end);
      this.end = length;
    }
    buffer.re.set(re, this.end);
    if (im) buffer.im.set(im, this.end);
    else buffer.im.fill(0, this.end, this.end + re.length);
    this.end += re.length;
  }

  copy(): Samples {
    const start = Math.max(this.end - this.length, 0);
    const [re, im] = [this.buffer.re.slice(start, this.end), this.buffer.im.slice(start, this.end)];
    return im.some(Boolean) ? { re, im } : { re };
  }
}

export interface StreamFrame {
  readonly input: Samples;
  readonly output?: Samples | undefined;
  readonly faults?: Faults | undefined;
  /** The index of the first sample, counted from the start of the stream. */
  readonly start: number;
}

/** Runs a generator through a chain without end, and keeps the latest frame. */
export class SignalStream {
  private inputs: RecentSamples;
  private outputs: RecentSamples;
  private chain?: SignalChain | undefined;
  private chainSettings?: readonly [Filter, ChainSetup] | undefined;
  private isComplex = false;

  constructor(
    private generator: SignalGenerator,
    frameLength: number,
  ) {
    this.inputs = new RecentSamples(frameLength);
    this.outputs = new RecentSamples(frameLength);
  }

  /** How many samples are left before a file stops. It is Infinity for an endless signal. */
  get remaining(): number {
    return Math.max(this.generator.end - this.generator.position, 0);
  }

  /** Goes on from the same position with another signal. */
  setGenerator(generator: SignalGenerator): void {
    generator.position = this.generator.position;
    this.generator = generator;
  }

  setFrameLength(length: number): void {
    if (length === this.inputs.length) return;
    const [input, output] = [this.inputs.copy(), this.outputs.copy()];
    [this.inputs, this.outputs] = [new RecentSamples(length), new RecentSamples(length)];
    this.inputs.append(input);
    this.outputs.append(output);
  }

  /** Filters the held frame afresh, so that an edit shows at once. Without a chain there is no output. */
  setChain(settings?: readonly [Filter, ChainSetup]): void {
    this.chainSettings = settings;
    this.chain = settings && new SignalChain(...settings, this.isComplex);
    this.outputs = new RecentSamples(this.inputs.length);
    this.filter(this.inputs.copy());
  }

  /** Generates and filters `count` more samples, added to the `live` ones if there are any. */
  advance(count: number, live?: Samples): void {
    if (!this.isComplex && (this.generator.complex || live?.im)) {
      this.isComplex = true;
      this.setChain(this.chainSettings);
    }
    const block = createSamples(count, this.isComplex);
    if (live) block.re.set(live.re);
    if (live?.im) block.im?.set(live.im);
    this.generator.addTo(block.re, block.im);
    this.inputs.append(block);
    this.filter(block);
  }

  frame(): StreamFrame {
    const input = this.inputs.copy();
    return {
      input,
      output: this.chain && this.outputs.copy(),
      faults: this.chain?.faults,
      start: this.generator.position - input.re.length,
    };
  }

  private filter(block: Samples): void {
    if (!this.chain) return;
    const output = createSamples(block.re.length, this.chain.complex);
    this.chain.run(block, output);
    this.outputs.append(output);
  }
}
