import { FILE_SLOTS } from '../design/analyser.js';
import type { FileSlot } from '../design/analyser.js';
import { sine, SOURCES } from './sources.js';
import type { GeneratorPlan, Recordings, Source } from './sources.js';

/** The files that are both chosen and loaded, with the samples that each has after its offset. */
export function playedFiles(
  plan: Pick<GeneratorPlan, 'sources' | FileSlot>,
  files: Recordings,
): { slot: FileSlot; length: number }[] {
  return FILE_SLOTS.flatMap((slot) => {
    const file = plan.sources.includes(slot) && files[slot];
    return file ? [{ slot, length: Math.max(file.re.length - plan[slot].offset, 0) }] : [];
  });
}

/**
 * Sums the chosen sources. It allocates nothing per block, and gives the same samples however the
 * signal is divided into blocks.
 */
export class SignalGenerator {
  /** The index of the next sample. Set it to seek. */
  position = 0;
  readonly complex: boolean;
  /** The length of the longest file that is set to stop at its end, or Infinity if none is. */
  readonly end: number;
  private readonly sources: readonly Source[];

  constructor(
    private readonly plan: GeneratorPlan,
    private readonly fs: number,
    files: Recordings = {},
  ) {
    this.sources = plan.sources.flatMap((name) => SOURCES[name](plan, fs, files) ?? []);
    this.complex = this.sources.some(({ im }) => im);
    const stopping = playedFiles(plan, files).filter(({ slot }) => plan[slot].atEnd === 'stop');
    this.end = stopping.length > 0 ? Math.max(...stopping.map(({ length }) => length)) : Infinity;
  }

  /** Adds the next `count` samples to what the buffers hold, then modulates the whole. */
  addTo(re: Float64Array, im: Float64Array | undefined, count = re.length): void {
    const { position, plan, fs } = this;
    for (const source of this.sources) {
      for (let n = 0; n < count; n++) re[n] += source.re(position + n);
      if (im && source.im) for (let n = 0; n < count; n++) im[n] += source.im(position + n);
    }
    const { enabled, amplitude, frequency, phase } = plan.carrier;
    for (let n = 0; enabled && n < count; n++) {
      const carrier = amplitude * sine(((position + n) * frequency) / fs + phase / 360 + 0.25);
      re[n] *= carrier;
      if (im) im[n] *= carrier;
    }
    this.position += count;
  }
}
