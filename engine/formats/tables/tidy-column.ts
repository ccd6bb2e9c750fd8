import type { SampleColumn, Steps } from '../sample-types.js';

const STEP_LENGTH = 1 << 16;

export interface Tidying {
  /** Drops the invalid samples. Later samples move up, so their times change. */
  readonly removeInvalid: boolean;
  /** Subtracts the mean of the valid samples, before the scaling. */
  readonly removeMean: boolean;
  readonly scale: number;
}

export function* tidyColumnSteps(column: SampleColumn, tidying: Tidying): Steps<SampleColumn> {
  const { name, re, im } = column;
  const { removeInvalid, removeMean, scale } = tidying;
  const isValid = (row: number): boolean =>
    Number.isFinite(re[row]) && (!im || Number.isFinite(im[row]));

  function* eachRow(visit: (row: number) => void): Steps<void> {
    for (let start = 0; start < re.length; start += STEP_LENGTH) {
      for (let row = start; row < Math.min(start + STEP_LENGTH, re.length); row++) visit(row);
      yield start / re.length;
    }
  }

  function* tidyPart(values: Float64Array): Steps<Float64Array> {
    // Summing differences from one sample keeps the digits of a small signal on a large offset.
    const origin = values.find(Number.isFinite) ?? 0;
    const tally = { sum: 0, count: 0, kept: 0 };
    yield* eachRow((row) => {
      if (!isValid(row)) return;
      tally.sum += values[row] - origin;
      tally.count++;
    });
    const mean = removeMean ? origin + tally.sum / tally.count : 0;
    const tidied = new Float64Array(removeInvalid ? tally.count : values.length);
    yield* eachRow((row) => {
      if (!removeInvalid || isValid(row)) tidied[tally.kept++] = (values[row] - mean) * scale;
    });
    return tidied;
  }

  return { name, re: yield* tidyPart(re), ...(im && { im: yield* tidyPart(im) }) };
}
