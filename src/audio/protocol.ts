import type { Filter } from '../../engine/entries/filter.js';
import type { ChainSetup, GeneratorPlan, Recordings } from '../../engine/entries/signals.js';

export const PROCESSOR_NAME = 'passband-player';

export type Side = 'input' | 'output';

/** Everything that decides the sound, except the recordings. */
export interface Program {
  /** Without it, the output is silent. */
  readonly filter: Filter | undefined;
  readonly fs: number;
  readonly generator: GeneratorPlan;
  readonly chain: ChainSetup;
}

/** A message to the worklet. A setting that it leaves out stays as it was. */
export interface Command {
  readonly program?: Program;
  /** One entry for mono, two for stereo. */
  readonly channels?: readonly Recordings[];
  /** The sample to go on from. */
  readonly seek?: number;
  readonly side?: Side;
}

/** Why the output was muted. The next edit tries again. */
export type Fault = 'not-finite' | 'too-loud';

export interface Status {
  readonly position: number;
  readonly hasEnded: boolean;
  /** What the samples are divided by to fit full scale; 1 when they fit as they are. */
  readonly divisor: number;
  readonly fault: Fault | undefined;
}

/** Each command is answered with `taken`. */
export type Report = Status | 'taken';
