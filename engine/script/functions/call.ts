import type { DesignError, SourcePosition, Warning } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import type { StepCounter } from '../../math/step-counter.js';
import { formatHz, formatNumber } from '../../units/format.js';
import { excerpt, faultAt, withPosition } from '../faults.js';
import { filterObject } from '../filter-object.js';
import type { RunState } from '../run-state.js';
import { closest } from '../../design/suggest.js';
import { asMatrix, describe, isScalar, isVector } from '../values.js';
import type { Analog, DigitalFilter, Matrix, Value } from '../values.js';

/** One row of the table that drives evaluation, completion and the manual. */
export interface ScriptFunction {
  readonly name: string;
  /** The parameters as the manual shows them. One that ends in `?` may be left out. */
  readonly parameters: string;
  readonly help: string;
  /** The function is Passband's own addition to the script language. */
  readonly own?: boolean;
  /** Takes a last argument that chooses what is printed. */
  readonly prints?: boolean;
  run(call: Call): Value;
}

export interface Given {
  readonly value: Value;
  readonly at: SourcePosition;
}

/**
 * The arguments of one call, by position. Each method reads an argument as one kind of value, and
 * throws an error at that argument's position if it is of another kind.
 */
export class Call {
  readonly fs: number;
  readonly countSteps: StepCounter;

  constructor(
    private readonly at: SourcePosition,
    private readonly given: readonly Given[],
    private readonly labels: readonly string[],
    readonly count: number,
    readonly state: RunState,
  ) {
    this.fs = state.fs;
    this.countSteps = state.countSteps;
  }

  /** The fault "<the parameter> must be <wanted>, not <what was given>". */
  mustBe(index: number, wanted: string, hint = ''): DesignError {
    const { value, at } = this.given[index];
    const isNumber = value.kind === 'matrix' && isScalar(value) && !value.im;
    const found = isNumber
      ? formatNumber(value.re[0], 10)
      : value.kind === 'text'
        ? `"${excerpt(value.text)}"`
        : describe(value);
    return faultAt(
      at,
      `${this.labels[index]} must be ${wanted}, not ${found}.${hint && ` ${hint}`}`,
    );
  }

  warn(message: string): void {
    this.state.warn(this.at, message);
  }

  /** Passes on a designer's warnings. */
  warnOf(warnings: readonly Warning[]): void {
    for (const { message } of warnings) this.warn(message);
  }

  /** Whether an argument is the number 0, which stands in for one that does not apply. */
  isZero(index: number): boolean {
    const { value } = this.given[index];
    return value.kind === 'matrix' && !value.im && value.re.every((one) => one === 0);
  }

  /** The filter object to return, with the frequencies that `ShowH2DM` draws for it. */
  designed(sections: readonly Section[], edges: readonly number[] = []): DigitalFilter {
    return filterObject(sections, edges, this.countSteps);
  }

  matrix(index: number): Matrix {
    const { value, at } = this.given[index];
    return withPosition(at, () => asMatrix(value));
  }

  /** A row or a column that is not empty. */
  vector(index: number): Matrix {
    const matrix = this.matrix(index);
    if (isVector(matrix) && matrix.re.length > 0) return matrix;
    throw this.mustBe(index, 'a vector with at least one element');
  }

  reals(index: number): readonly number[] {
    const { re, im } = this.vector(index);
    if (im) throw this.mustBe(index, 'real', 'Use real or abs.');
    return re;
  }

  real(index: number, lowest = -Infinity, highest = Infinity): number {
    const { re, im } = this.matrix(index);
    if (re.length !== 1 || im) throw this.mustBe(index, 'one real number');
    if (re[0] >= lowest && re[0] <= highest) return re[0];
    throw this.mustBe(index, `from ${formatNumber(lowest)} to ${formatNumber(highest)}`);
  }

  whole(index: number, lowest: number, highest: number): number {
    const value = this.real(index);
    // A slider's steps or a quotient may miss a whole number by round-off.
    const nearest = Math.round(value) + 0;
    const isWhole = Math.abs(value - nearest) < 1e-9;
    if (isWhole && nearest >= lowest && nearest <= highest) return nearest;
    throw this.mustBe(
      index,
      `a whole number from ${lowest} to ${highest}`,
      isWhole ? '' : 'Use round.',
    );
  }

  /** A frequency in Hz, above 0 and below `limit`. */
  frequency(index: number, limit = this.fs / 2): number {
    const hz = this.real(index);
    if (hz > 0 && hz < limit) return hz;
    throw this.mustBe(index, `above 0 Hz and below ${formatHz(limit)}`);
  }

  choice<Option extends string>(index: number, options: readonly Option[]): Option {
    const { value } = this.given[index];
    const text = value.kind === 'text' ? value.text.trim().toLowerCase() : '';
    const chosen = options.find((option) => option === text);
    if (chosen) return chosen;
    const meant = closest(text, options);
    const list = options.map((option) => `"${option}"`).join(', ');
    throw this.mustBe(index, `one of ${list}`, meant ? `Did you mean "${meant}"?` : '');
  }

  filter(index: number): DigitalFilter | Analog {
    const { value } = this.given[index];
    if (value.kind === 'digital' || value.kind === 'analog') return value;
    throw this.mustBe(index, 'a filter object', 'Make one with a design function such as butter.');
  }

  digital(index: number): DigitalFilter {
    const filter = this.filter(index);
    if (filter.kind === 'digital') return filter;
    throw this.mustBe(index, 'a digital filter', 'Convert it with bilinear or mztrans.');
  }

  analog(index: number): Analog {
    const filter = this.filter(index);
    if (filter.kind === 'analog') return filter;
    throw this.mustBe(index, 'an analog filter', 'Make one with analogtf.');
  }
}
