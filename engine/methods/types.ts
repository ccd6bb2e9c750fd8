import type { Warning } from '../design/design-error.js';
import type { ParameterValue, ResponseType, Section, Specification } from '../design/types.js';
import type { Compliance } from '../response/compliance.js';
import type { Orders } from './orders.js';
import type { Parameter } from './parameters.js';

export type ParameterValues = Readonly<Record<string, ParameterValue>>;

/** How far a slow design has come. */
export interface Progress {
  /** The order being tried. */
  readonly order: number;
  /** From 0 to 1. */
  readonly fraction: number;
}

export type ProgressListener = (progress: Progress) => void;

export interface MethodContext {
  /** The sample rate in Hz. */
  readonly fs: number;
  readonly onProgress?: ProgressListener | undefined;
}

/** A number that the method worked out and that its user wants to see, such as a fit's error. */
export interface Fact {
  readonly name: string;
  readonly value: number;
  readonly unit?: string;
}

/** What a method designs. */
export interface DesignedStage {
  /** In the order that they run, with the gain included. */
  readonly sections: readonly Section[];
  /** Where the filter falls short of the request in a way that only the method can tell. */
  readonly warnings?: readonly Warning[];
  readonly facts?: readonly Fact[];
  /** Of the lowpass that an IIR filter was transformed from. */
  readonly prototypeOrder?: number;
  /** Spares measuring the sections again, if the method has done so. @internal */
  readonly compliance?: Compliance | undefined;
}

/** A point that can be dragged on the magnitude response. */
export interface Handle<Values> {
  readonly label: string;
  readonly hz: number;
  /** A `width` handle sets how wide a feature is, and is drawn smaller. */
  readonly role?: 'width';
  /** Without a level, the handle sits on the curve. */
  readonly db?: number;
  /** The parameters that put the handle at another frequency. Without it, that cannot change. */
  atFrequency?(hz: number): Partial<Values>;
  /** The parameters that put the handle at another level. Without it, that cannot change. */
  atLevel?(db: number): Partial<Values>;
}

interface Designer<Request> {
  /** By name. Each is a field of the stage, and of the form in `<spec-table>`. */
  readonly parameters: Readonly<Record<string, Parameter<Request>>>;
  /**
   * Checks the rules that tie several values together. Each value is within its own range.
   * @throws DesignError whose field is the name of the value to change.
   */
  check?(request: Request, fs: number): void;
  /** The same request must always give the same sections. @throws DesignError, as `check` does. */
  design(request: Request, context: MethodContext): DesignedStage;
  /** Whether a design can take longer than a frame. It then runs in the background, and is cached. */
  readonly isSlow?: boolean | ((request: Request) => boolean);
}

/** Designs a filter from named values, such as an order and a cut-off. */
export interface ParameterDesigner<Values = ParameterValues> extends Designer<Values> {
  /**
   * Changes that make the values go together, such as a pair of cut-offs for a bandpass. They are
   * made only to values that were left out, or that an edit did not set. `before` has the values
   * from before that edit.
   */
  adjust?(values: Values, fs: number, before?: Partial<Values>): Partial<Values>;
  /** What to call the stage, if that is not the label followed by the response. */
  title?(values: Values): string;
  /** Without it, each parameter in Hz gets a handle on the curve. */
  handles?(values: Values, fs: number): readonly Handle<Values>[];
}

/** Designs a filter to meet bands. Its `parameters` are the options that go with the bands. */
export interface BandDesigner extends Designer<Specification> {
  readonly responses: readonly ResponseType[];
  orders(response: ResponseType): Orders;
  /** With this ripple in dB a passband's edge is the usual cut-off, so its marker keeps the level. */
  readonly cutoffRipple?: number;
  /** For a method that also has parameters: those that give the same shape as these bands. */
  toParameters?(specification: Specification, fs: number): ParameterValues;
  /** The bands and the order that give the same shape as these parameters. */
  fromParameters?(values: ParameterValues, fs: number): Omit<Specification, 'method'>;
}

export interface MethodDescription {
  /** As the picker shows it. */
  readonly label: string;
  /** The heading that the picker lists it under. */
  readonly group: string;
  /** One sentence on what the method gives and what it costs. */
  readonly tradeOff: string;
  /**
   * An FIR has no feedback. Its passband ripples about its gain, and an IIR's stays below it. A
   * method whose parameters choose between the two is `IIR or FIR`.
   */
  readonly family: 'IIR' | 'FIR' | 'IIR or FIR';
}

/** An entry of the table of methods. It designs from parameters, from bands, or from either. */
export type MethodDefinition<Values = ParameterValues> = MethodDescription &
  (
    | (ParameterDesigner<Values> & { readonly fromBands?: BandDesigner })
    | { readonly design?: undefined; readonly fromBands: BandDesigner }
  );
