export interface SampleColumn {
  readonly name: string;
  /** One value a row. A cell that is not a finite number is NaN, and has a warning. */
  readonly re: Float64Array;
  /** Present when any cell of the column is complex. */
  readonly im?: Float64Array;
}

export interface SampleWarning {
  /** Line of the file, counted from 1. */
  readonly line: number;
  readonly message: string;
}

export interface SampleTable {
  readonly columns: readonly SampleColumn[];
  /** In Hz, when a time column or the heading gives it. */
  readonly sampleRate?: number;
  /** Index into `columns`. Its numbers keep their unit; timestamps become seconds from the first. */
  readonly timeColumn?: number;
  readonly warnings: readonly SampleWarning[];
}

export type DecimalMark = '.' | ',';

/** Each option replaces what would be detected. */
export interface SampleOptions {
  /** A label of the WHATWG Encoding Standard, such as `utf-16le` or `shift_jis`. */
  readonly encoding?: string;
  /** One character. A space means any run of blanks; an empty string means one column. */
  readonly delimiter?: string;
  readonly decimalMark?: DecimalMark;
  /** Line with the column names, or null for none. */
  readonly headerLine?: number | null;
  readonly firstDataLine?: number;
  readonly lastDataLine?: number;
}

/** The text of a cell. `column` counts the cells of its line from 0, text cells included. */
export interface CellText {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface ImportOptions extends SampleOptions {
  /** Text to read in place of what the file has. */
  readonly corrections?: readonly CellText[];
}

/** How a file was read, in the form of the options that would override it. */
export type TableFormat = Required<Omit<SampleOptions, 'lastDataLine'>>;

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/**
 * A long computation as a generator. It often yields the fraction done, so that its caller can
 * pause, show progress or cancel.
 */
export type Steps<Result> = Generator<number, Result, void>;
