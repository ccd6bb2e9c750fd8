import type { FileSlot, GeneratorSetup, Playback, SourceName, Wave } from '../design/analyser.js';
import type { Samples } from '../math/samples.js';

/** A generator's set-up with nothing left automatic. */
export type GeneratorPlan = GeneratorSetup<never>;
export type Recordings = Readonly<Partial<Record<FileSlot, Samples>>>;

/** Gives the real or imaginary part of a sample. It has no state, so playing can start anywhere. */
type Part = (index: number) => number;

export interface Source {
  readonly re: Part;
  readonly im?: Part | undefined;
}

type Shape = (cycles: number) => number;
type SourceMaker = (plan: GeneratorPlan, fs: number, files: Recordings) => Source | undefined;

const fraction = (cycles: number): number => cycles - Math.floor(cycles);
export const sine: Shape = (cycles) => Math.sin(2 * Math.PI * fraction(cycles));
const square: Shape = (cycles) => (fraction(cycles) < 0.5 ? 1 : -1);
const sawtooth: Shape = (cycles) => 2 * fraction(cycles) - 1;

function oscillator(
  shape: Shape,
  cyclesAt: Part,
  { amplitude, phase }: Pick<Wave, 'amplitude' | 'phase'>,
  quadrature: boolean,
): Source {
  const part =
    (start: number): Part =>
    (index) =>
      amplitude * shape(cyclesAt(index) + start);
  return { re: part(phase / 360), im: quadrature ? part(phase / 360 - 0.25) : undefined };
}

function wave(name: 'sineA' | 'sineB' | 'square' | 'sawtooth', shape: Shape): SourceMaker {
  return ({ [name]: settings, quadrature }, fs) =>
    oscillator(shape, (index) => (index * settings.frequency) / fs, settings, quadrature);
}

/** The finaliser of Appleby's MurmurHash3, which spreads a counter evenly over the word. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** White, and uniform from −amplitude to amplitude. */
function noisePart(amplitude: number, key: number): Part {
  return (index) => (amplitude * scramble(scramble(index) + key)) / 2 ** 31;
}

function playback({ amplitude, offset, atEnd }: Playback, file?: Samples): Source | undefined {
  const length = (file?.re.length ?? 0) - offset;
  if (!file || length <= 0) return undefined;
  const part =
    (values: Float64Array): Part =>
    (index) => {
      if (index < length) return amplitude * values[offset + index];
      return atEnd === 'repeat' ? amplitude * values[offset + (index % length)] : 0;
    };
  return { re: part(file.re), im: file.im && part(file.im) };
}

export const SOURCES: Readonly<Record<SourceName, SourceMaker>> = {
  sineA: wave('sineA', sine),
  sineB: wave('sineB', sine),
  square: wave('square', square),
  sawtooth: wave('sawtooth', sawtooth),
  // The offsets are 2³² / φ (the golden ratio) and twice that, which gives each part its own key.
  noise: ({ noise: { amplitude, seed }, quadrature }) => ({
    re: noisePart(amplitude, scramble(seed + 0x9e3779b9)),
    im: quadrature ? noisePart(amplitude, scramble(seed + 0x3c6ef372)) : undefined,
  }),
  impulse: ({ impulse }) => ({ re: (index) => (index === impulse.delay ? impulse.amplitude : 0) }),
  step: ({ step }) => ({ re: (index) => (index >= step.delay ? step.amplitude : 0) }),
  sweep: ({ sweep, quadrature }, fs) => {
    const { from, to, length } = sweep;
    // The phase is the integral of a frequency that rises linearly. Each pass of the sweep starts
    // at the phase where the last one ended.
    const cyclesAt: Part = (index) => {
      const within = index % length;
      const earlier = ((index - within) * (from + to)) / 2;
      return (earlier + within * (from + ((to - from) * within) / (2 * length))) / fs;
    };
    return oscillator(sine, cyclesAt, sweep, quadrature);
  },
  data: ({ data }, _, files) => playback(data, files.data),
  audio: ({ audio }, _, files) => playback(audio, files.audio),
};
