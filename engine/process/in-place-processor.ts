import { sectionStructures } from '../filter/section-structures.js';
import type { Filter } from '../filter/types.js';
import { complex } from '../math/complex.js';
import type { Complex } from '../math/complex.js';
import { isComplex } from '../response/cascade.js';
import { fixedSteps } from './fixed-steps.js';
import { floatSteps } from './float-steps.js';
import { CHUNK_LENGTH } from './kernel.js';
import type { Kernel, Step } from './kernel.js';
import { hasPoleAtZeroHz } from './steady-state.js';

/** Samples that can be overwritten. */
export type SampleBuffer = Float64Array | Float32Array;

/** Runs a filter over buffers in place. It allocates nothing per block, as an audio thread needs. */
export class InPlaceProcessor {
  /** Whether any coefficient is complex. */
  readonly complex: boolean;
  /** Fixed-point overflows in each of the filter's sections, then the input samples clipped. */
  readonly counts: Float64Array;
  readonly kernels: readonly Kernel[];

  private readonly steps: readonly Step[];
  private readonly canSettle: boolean;
  /**
   * A second copy of each real kernel, for the imaginary part. The first complex block makes them.
   */
  private imaginaryKernels?: readonly (Kernel | undefined)[];
  private readonly chunkRe = new Float64Array(CHUNK_LENGTH);
  private readonly chunkIm = new Float64Array(CHUNK_LENGTH);

  constructor(filter: Filter) {
    const { sections, design, fixedPoint } = filter;
    const single = design.implementation.arithmetic === 'single';
    this.counts = new Float64Array(sections.length + 1);
    const fixedCount = fixedPoint?.sections.length ?? 0;
    this.steps = [
      ...(fixedPoint ? fixedSteps(fixedPoint, design.implementation, this.counts) : []),
      ...floatSteps(
        sections.slice(fixedCount),
        sectionStructures(filter).slice(fixedCount),
        single,
      ),
    ];
    this.complex = isComplex(sections);
    this.canSettle = !sections.some(hasPoleAtZeroHz);
    this.kernels = this.steps.map((step) => step.create());
  }

  /** Without `im` the input is real, and only the real part of the output is kept. */
  run(re: SampleBuffer, im?: SampleBuffer, length = re.length): void {
    const { chunkRe, chunkIm } = this;
    for (let start = 0; start < length; start += CHUNK_LENGTH) {
      const count = Math.min(CHUNK_LENGTH, length - start);
      load(re, start, chunkRe, count);
      if (im) load(im, start, chunkIm, count);
      this.runChunk(chunkRe, count, im && chunkIm);
      store(chunkRe, count, re, start);
      if (im) store(chunkIm, count, im, start);
    }
  }

  /**
   * Does what `run` does to the first `count` samples, at most CHUNK_LENGTH, without copying them.
   */
  runChunk(re: Float64Array, count: number, givenIm?: Float64Array): void {
    if (givenIm || this.complex) this.imaginaryKernels ??= this.createImaginaryKernels();
    const { kernels, imaginaryKernels } = this;
    const im = givenIm ?? this.chunkIm;
    if (imaginaryKernels && !givenIm) im.fill(0, 0, count);
    for (let k = 0; k < kernels.length; k++) {
      kernels[k].run(re, count, im);
      imaginaryKernels?.[k]?.run(im, count, im);
    }
  }

  /** Whether `kernels` are all that runs: no sample and no coefficient has been complex. */
  get isReal(): boolean {
    return !this.complex && !this.imaginaryKernels;
  }

  /** Live views of everything that the filter remembers. */
  get state(): Kernel['state'] {
    return [...this.kernels, ...(this.imaginaryKernels ?? [])].flatMap(
      (kernel) => kernel?.state ?? [],
    );
  }

  reset(): void {
    for (const values of this.state) values.fill(0);
    this.counts.fill(0);
  }

  /**
   * Takes the state that a constant input leaves the filter in. The counts stay as they are.
   * @throws RangeError when the filter has a pole at 0 Hz.
   */
  settle(level: Complex): void {
    if (!this.canSettle) {
      throw new RangeError(
        'This filter has a pole at 0 Hz, so a constant input has no steady state. Start it from rest, or move the pole.',
      );
    }
    if (level.im !== 0 || this.complex) this.imaginaryKernels ??= this.createImaginaryKernels();
    const counts = this.counts.slice();
    const [re, im] = [Float64Array.of(level.re), Float64Array.of(level.im)];
    this.kernels.forEach((kernel, k) => {
      settleAndPassOn(kernel, re, im);
      const imaginary = this.imaginaryKernels?.[k];
      if (imaginary) settleAndPassOn(imaginary, im);
    });
    this.counts.set(counts);
  }

  private createImaginaryKernels(): (Kernel | undefined)[] {
    return this.steps.map((step) => (step.complex ? undefined : step.create()));
  }
}

/** Settles a kernel at the first sample, and replaces that with the kernel's own rounded output. */
function settleAndPassOn(
  kernel: Kernel,
  re: Float64Array,
  im: Float64Array = new Float64Array(1),
): void {
  const level = complex(re[0], im[0]);
  kernel.settle(level);
  kernel.run(re, 1, im);
  kernel.settle(level);
}

function load(from: SampleBuffer, start: number, chunk: Float64Array, count: number): void {
  for (let n = 0; n < count; n++) chunk[n] = from[start + n];
}

function store(chunk: Float64Array, count: number, to: SampleBuffer, start: number): void {
  for (let n = 0; n < count; n++) to[start + n] = chunk[n];
}
