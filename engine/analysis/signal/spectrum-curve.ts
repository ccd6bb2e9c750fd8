import type { Curve, CurveView } from '../response/curve.js';
import type { Spectrum } from './spectrum.js';

/** A column with fewer bins than this is evaluated between them. */
const MIN_BINS_PER_COLUMN = 2;
const REFINING_STEPS = 24;

function columnEdge({ from, to, log, columns }: CurveView, column: number): number {
  return log ? from * (to / from) ** (column / columns) : from + ((to - from) * column) / columns;
}

/** The strongest of the bins from `first` to `last`, which may be negative. */
function strongestBin(spectrum: Spectrum, first: number, last: number): number {
  let [strongest, most] = [first, 0];
  for (let bin = first; bin <= last; bin++) {
    const power = spectrum.powerInBin(bin);
    if (power <= most) continue;
    strongest = bin;
    most = power;
  }
  return strongest;
}

/**
 * One point for each column of pixels. A column with many bins shows the strongest, so that no
 * spectral line is lost.
 */
export function spectrumCurve(
  spectrum: Spectrum,
  fs: number,
  view: CurveView,
  twoSided: boolean,
): Curve {
  const size = spectrum.size;
  const x = new Float64Array(view.columns + 1);
  const y = x.slice();
  for (let column = 0; column <= view.columns; column++) {
    const hz = columnEdge(view, column);
    const first = Math.ceil((Math.max(columnEdge(view, column - 0.5), view.from) / fs) * size);
    const last = Math.floor((Math.min(columnEdge(view, column + 0.5), view.to) / fs) * size);
    const isDense = last - first + 1 >= MIN_BINS_PER_COLUMN;
    x[column] = isDense ? (strongestBin(spectrum, first, last) / size) * fs : hz;
    y[column] = spectrum.levelDb(
      isDense ? Math.round((x[column] / fs) * size) / size : hz / fs,
      twoSided,
    );
  }
  return { x, y };
}

/** Finds the highest peak between two frequencies by ternary search, in cycles per sample. */
export function peakBetween(spectrum: Spectrum, from: number, to: number): number {
  const size = spectrum.size;
  const bin = strongestBin(spectrum, Math.round(from * size), Math.round(to * size));
  let [low, high] = [Math.max(from, (bin - 1) / size), Math.min(to, (bin + 1) / size)];
  for (let step = 0; step < REFINING_STEPS; step++) {
    const third = (high - low) / 3;
    if (spectrum.powerAt(low + third) < spectrum.powerAt(high - third)) low += third;
    else high -= third;
  }
  return (low + high) / 2;
}
