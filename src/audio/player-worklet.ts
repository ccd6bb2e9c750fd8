import { Player } from './player.js';
import { PROCESSOR_NAME } from './protocol.js';
import type { Command, Report } from './protocol.js';
import { BLOCK_LENGTH } from './program-runner.js';

// TypeScript's DOM library lacks the worklet's own globals.
declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

const REPORT_S = 0.1;

class PlayerProcessor extends AudioWorkletProcessor {
  private readonly player = new Player(sampleRate);
  private unreported = 0;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<Command>): void => {
      this.player.take(data);
      this.report('taken');
    };
  }

  process(_inputs: unknown, outputs: Float32Array[][]): boolean {
    this.player.render(outputs[0]);
    this.unreported += BLOCK_LENGTH;
    if (this.unreported >= REPORT_S * sampleRate) {
      this.unreported = 0;
      this.report(this.player.status);
    }
    return true;
  }

  private report(report: Report): void {
    this.port.postMessage(report);
  }
}

registerProcessor(PROCESSOR_NAME, PlayerProcessor);
