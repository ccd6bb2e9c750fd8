import { SignalChain, SignalGenerator } from '../../engine/entries/signals.js';
import type { Recordings } from '../../engine/entries/signals.js';
import type { Fault, Program } from './protocol.js';

/** Web Audio's render quantum. */
export const BLOCK_LENGTH = 128;
/** An output this far (40 dB) above both full scale and its input is muted as a mistake. */
const RUNAWAY_GAIN = 100;
/** The decay per sample of an output that has been muted. Cutting it off at once would click. */
const RELEASE = 0.995;

class Channel {
  readonly input = new Float64Array(BLOCK_LENGTH);
  readonly output = new Float64Array(BLOCK_LENGTH);
  readonly generator: SignalGenerator;
  lastOutput = 0;
  private readonly chain: SignalChain | undefined;
  private readonly source: { re: Float64Array; im?: Float64Array };
  private readonly sink = { re: this.output };

  constructor({ filter, fs, generator, chain }: Program, recordings: Recordings) {
    this.generator = new SignalGenerator(generator, fs, recordings);
    const { complex } = this.generator;
    this.chain = filter && new SignalChain(filter, chain, complex);
    this.source = { re: this.input, ...(complex && { im: new Float64Array(BLOCK_LENGTH) }) };
  }

  run(count: number): void {
    const { re, im } = this.source;
    this.generator.addTo(re.fill(0), im?.fill(0), count);
    for (let n = 0; n < count; n++) if (!Number.isFinite(re[n])) re[n] = 0;
    this.chain?.run(this.source, this.sink, count);
  }
}

/** Runs one program, and scales the real parts of its input and output to stay within ±1. */
export class ProgramRunner {
  readonly channels: readonly Channel[];
  fault: Fault | undefined;
  /**
   * What the samples are divided by. Input and output share it, so their levels stay comparable.
   */
  divisor = 1;
  private inputPeak = 1;
  private outputPeak = 1;

  constructor(program: Program, channels: readonly Recordings[], position: number) {
    this.channels = channels.map((recordings) => new Channel(program, recordings));
    for (const { generator } of this.channels) generator.position = position;
  }

  get position(): number {
    return this.channels[0].generator.position;
  }

  get end(): number {
    return this.channels[0].generator.end;
  }

  run(count: number): void {
    const { channels } = this;
    for (const channel of channels) channel.run(count);
    this.checkOutput(count);
    for (let n = 0; n < count; n++) {
      // The peaks are updated at every sample, so the level drops without a sudden step.
      for (const { input, output } of channels) {
        this.inputPeak = Math.max(this.inputPeak, Math.abs(input[n]));
        this.outputPeak = this.fault ? 1 : Math.max(this.outputPeak, Math.abs(output[n]));
      }
      this.divisor = Math.max(this.inputPeak, this.outputPeak, this.divisor * RELEASE);
      for (const channel of channels) {
        channel.input[n] /= this.divisor;
        channel.output[n] = channel.lastOutput = this.fault
          ? channel.lastOutput * RELEASE
          : channel.output[n] / this.divisor;
      }
    }
  }

  private checkOutput(count: number): void {
    let inputPeak = this.inputPeak;
    let outputPeak = 0;
    for (const { input, output } of this.channels) {
      for (let n = 0; n < count; n++) {
        inputPeak = Math.max(inputPeak, Math.abs(input[n]));
        outputPeak = Math.max(outputPeak, Math.abs(output[n]));
      }
    }
    if (!Number.isFinite(outputPeak)) this.fault ??= 'not-finite';
    else if (outputPeak > RUNAWAY_GAIN * inputPeak) this.fault ??= 'too-loud';
  }
}
