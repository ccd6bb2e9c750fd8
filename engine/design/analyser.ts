// The analyser's set-up, as it is saved. Frequencies are in Hz, phases in degrees, and lengths and
// delays in samples. A value of 'auto' follows the design and the loaded files.

export const WAVE_NAMES = ['sineA', 'sineB', 'square', 'sawtooth'] as const;
export const FILE_SLOTS = ['data', 'audio'] as const;
// prettier-ignore
export const SOURCE_NAMES = [...WAVE_NAMES, 'noise', 'impulse', 'step', 'sweep', ...FILE_SLOTS] as const;
export const FUNCTION_NAMES = ['none', 'abs', 'ln', 'angle', 'rms', 'square', 'sqrt'] as const;
// prettier-ignore
export const WINDOW_NAMES = [
  'rectangular', 'hann', 'hamming', 'blackman', 'blackman-harris', 'flat-top', 'lanczos', 'gaussian', 'chebyshev',
] as const;
export const TIME_QUANTITIES = ['samples', 'phase', 'autocorrelation', 'cepstrum'] as const;
// prettier-ignore
export const MEASURE_METHODS = [
  'none', 'range', 'differences', 'savitzky-golay', 'zero-crossings', 'phase-slope',
] as const;

export const MIN_FRAME_LENGTH = 100;
export const MAX_FRAME_LENGTH = 65_536;
export const MAX_RECORDING_LENGTH = 50_000_000;

export type FileSlot = (typeof FILE_SLOTS)[number];
export type SourceName = (typeof SOURCE_NAMES)[number];
export type FunctionName = (typeof FUNCTION_NAMES)[number];
export type WindowName = (typeof WINDOW_NAMES)[number];
export type TimeQuantity = (typeof TIME_QUANTITIES)[number];
export type Detrend = 'none' | 'mean' | 'linear';

export interface Wave<Auto = 'auto'> {
  readonly amplitude: number;
  readonly frequency: number | Auto;
  readonly phase: number;
}

export interface Playback {
  readonly amplitude: number;
  readonly offset: number;
  /** `continue` goes on with silence in the file's place. */
  readonly atEnd: 'stop' | 'repeat' | 'continue';
}

/** With `Auto` as `never`, every automatic value has been worked out. */
export interface GeneratorSetup<Auto = 'auto'> {
  /** What is summed. Automatic: the file loaded last, or else both sines and the noise. */
  readonly sources: readonly SourceName[] | Auto;
  readonly sineA: Wave<Auto>;
  readonly sineB: Wave<Auto>;
  readonly square: Wave<Auto>;
  readonly sawtooth: Wave<Auto>;
  readonly noise: { readonly amplitude: number; readonly seed: number };
  readonly impulse: { readonly amplitude: number; readonly delay: number };
  readonly step: { readonly amplitude: number; readonly delay: number };
  readonly sweep: {
    readonly amplitude: number;
    readonly from: number;
    readonly to: number | Auto;
    readonly length: number | Auto;
    readonly phase: number;
  };
  readonly data: Playback;
  readonly audio: Playback;
  /** Gives each wave an imaginary part that lags by 90°, and the noise an independent one. */
  readonly quadrature: boolean;
  /** Multiplies the sum by a cosine: amplitude modulation with the carrier suppressed. */
  readonly carrier: Wave<Auto> & { readonly enabled: boolean };
}

export interface PostFilterSetup {
  readonly kind: 'none' | 'iir' | 'average' | 'median';
  /** The IIR's double pole is at −alpha. */
  readonly alpha: number;
  /** The moving average spans order + 1 samples. */
  readonly order: number;
  /** Of the median. */
  readonly length: number;
}

export interface ChainSetup {
  readonly inputFunction: FunctionName;
  /** Makes the analytic signal. It applies to Hilbert designs only. */
  readonly analytic: boolean;
  /** Runs the filter forwards and then backwards over a whole block. Absent means off. */
  readonly zeroPhase?: boolean;
  /** Starts from the steady state for the first sample instead of from rest. Absent means off. */
  readonly steadyStart?: boolean;
  /** Between the filter and H3. */
  readonly middleFunction: FunctionName;
  readonly h3: PostFilterSetup;
  readonly gain: number;
  readonly outputFunction: FunctionName;
}

export interface RunSetup {
  readonly mode: 'block' | 'stream';
  /** Automatic: long enough for the filter to settle or, in block mode, the whole file. */
  readonly frameLength: number | 'auto';
  /** 1 is real time. Automatic: slow enough to follow by eye. */
  readonly speed: number | 'auto';
}

export interface TimeSetup {
  readonly quantity: TimeQuantity;
  readonly style: 'line' | 'stem';
  readonly input: boolean;
  readonly output: boolean;
  readonly real: boolean;
  readonly imaginary: boolean;
  readonly normalise: boolean;
  /** Shifts the input trace. Automatic: by the filter's group delay where the signal's power is. */
  readonly inputDelay: number | 'auto';
}

export interface SpectrumSetup {
  readonly view: 'spectrum' | 'transfer';
  /** Automatic: two-sided for complex signals. */
  readonly sides: 'auto' | 'one' | 'two';
  /** Automatic: Hann, or none for an impulse or a sweep, which a window would hide in part. */
  readonly window: WindowName | 'auto';
  readonly detrend: Detrend;
  readonly scale: 'linear' | 'log';
}

export interface TransferSetup {
  /** White noise of its own, or the signal on screen. */
  readonly stimulus: 'noise' | 'signal';
  /** They overlap by half. With the signal on screen, it is the most that are used. */
  readonly frames: number;
  readonly frameLength: number;
  readonly window: WindowName;
}

export interface MeasureSetup {
  readonly method: (typeof MEASURE_METHODS)[number];
  readonly of: 'input' | 'output';
  /** A fraction of the largest size of whatever has to cross zero. */
  readonly hysteresis: number;
  /** Savitzky-Golay: the derivative's order, the polynomial's degree and the odd window length. */
  readonly order: number;
  readonly fit: number;
  readonly length: number;
}

export interface AnalyserSetup {
  readonly generator: GeneratorSetup;
  readonly chain: ChainSetup;
  readonly run: RunSetup;
  readonly time: TimeSetup;
  readonly spectrum: SpectrumSetup;
  readonly transfer: TransferSetup;
  readonly measure: MeasureSetup;
}

export type DeepPartial<Value> = Value extends readonly unknown[]
  ? Value
  : { readonly [Key in keyof Value]?: DeepPartial<Value[Key]> };

export type PartialAnalyserSetup = DeepPartial<AnalyserSetup>;
