import type { Amplitude } from './amplitude.js';
import { Bracket } from './bracket.js';
import type { Reference } from './level.js';
import { shapeAt, type Segment } from './target.js';

export type Extremum = Readonly<Pick<Bracket, 'omega' | 'segment' | 'sign' | 'height'>>;

export interface ExtremaOptions {
  readonly segments: readonly Segment[];
  /** Where the extrema are expected. The grid is denser where these points are. */
  readonly reference: Reference;
  /** The error, above 0, at which an extremum has a height of 1. */
  readonly error: number;
  /** Grid points per extremum. */
  readonly density: number;
  /** Refining stops when it would raise a height by less than this fraction. */
  readonly precision: number;
}

/** Extra grid points near a segment's edge, where ripples are narrow, in fractions of a step. */
const EDGE_STEPS = [1 / 512, 1 / 16, 1 / 3];
/**
 * Down to this precision, a parabola through the bracket is trusted to tell that the peak is found.
 * For a finer one, the bracket itself must be tight enough.
 */
const PARABOLA_PRECISION = 1e-5;
const MAX_REFINEMENTS = 24;
/** A peak that is lower than this on the grid cannot reach the limit, so it is not refined. */
const LOWEST_USEFUL_HEIGHT = 0.3;

function gridOf(segment: Segment, { reference, density }: ExtremaOptions): number[] {
  const { from, to } = segment;
  const grid = [from];
  let start = from;
  for (let k = 0; k <= reference.length; k++) {
    const isLast = k === reference.length;
    const end = isLast ? to : reference[k].omega;
    if (!isLast && !(reference[k].segment === segment && end > from && end < to)) continue;
    const steps = Math.max(
      density,
      Math.round(((end - start) * reference.length * density) / Math.PI),
    );
    const step = (end - start) / steps;
    if (start === from) grid.push(...nearEdge(from, step));
    for (let index = 1; index < steps; index++) grid.push(start + index * step);
    if (isLast) grid.push(...nearEdge(to, -step).reverse());
    grid.push(end);
    start = end;
  }
  return grid;
}

function nearEdge(edge: number, step: number): number[] {
  return EDGE_STEPS.map((share) => edge + share * step);
}

function heightOf(segment: Segment, omega: number, amplitude: number, error: number): number {
  const offset = amplitude / shapeAt(segment, omega) - segment.centre;
  return offset / (segment.slack + error * segment.tolerance);
}

/** A bracket around each grid point at which the error has a local maximum or minimum. */
function bracketsIn(segment: Segment, amplitude: Amplitude, options: ExtremaOptions): Bracket[] {
  const grid = gridOf(segment, options);
  const heights = amplitude(grid);
  for (let index = 0; index < grid.length; index++) {
    heights[index] = heightOf(segment, grid[index], heights[index], options.error);
  }
  const brackets: Bracket[] = [];
  for (let index = 0; index < grid.length; index++) {
    const sign = heights[index] > 0 ? 1 : -1;
    const before = Math.max(index - 1, 0);
    const after = Math.min(index + 1, grid.length - 1);
    const height = sign * heights[index];
    const leftHeight = sign * heights[before];
    const rightHeight = sign * heights[after];
    if (height < leftHeight || height < rightHeight || (index > 0 && height === leftHeight))
      continue;
    const bracket = new Bracket(segment, grid[index], sign, height);
    bracket.left = grid[before];
    bracket.leftHeight = leftHeight;
    bracket.right = grid[after];
    bracket.rightHeight = rightHeight;
    brackets.push(bracket);
  }
  return brackets;
}

/** The frequency to evaluate next, usually the top of the bracket's parabola. NaN when done. */
function nextProbe(bracket: Bracket, pass: number, precision: number): number {
  const { omega, height } = bracket;
  const leftWidth = omega - bracket.left;
  const rightWidth = bracket.right - omega;
  if (!(leftWidth > 0 && rightWidth > 0 && height > LOWEST_USEFUL_HEIGHT)) return NaN;
  const rise = (height - bracket.leftHeight) / leftWidth;
  const fall = (height - bracket.rightHeight) / rightWidth;
  // A concave peak lies below both chords when they are extended, which bounds its height.
  if (Math.max(rise * rightWidth, fall * leftWidth) <= precision * height) return NaN;
  const curvature = (rise + fall) / (leftWidth + rightWidth);
  const shift = (rise / curvature - leftWidth) / 2;
  const gain = curvature * shift * shift;
  if (gain > precision * height && pass % 4 !== 3) return omega + shift;
  if (gain <= precision * height && precision >= PARABOLA_PRECISION) return NaN;
  // The parabola gains little or converges slowly, so shrink the wider side of the bracket.
  const wider = rightWidth > leftWidth ? rightWidth : -leftWidth;
  const nearEnough = Math.sqrt((precision * height) / curvature) / 2;
  const distance = Math.min(Math.max(nearEnough, 2 * Math.abs(shift)), Math.abs(wider) / 2);
  return omega + Math.sign(wider) * distance;
}

/** Takes one step towards each peak. Returns the brackets that may need another. */
function refine(
  brackets: Bracket[],
  pass: number,
  amplitude: Amplitude,
  options: ExtremaOptions,
): Bracket[] {
  const open: Bracket[] = [];
  const probes: number[] = [];
  for (let k = 0; k < brackets.length; k++) {
    const probe = nextProbe(brackets[k], pass, options.precision);
    if (!(probe > brackets[k].left && probe < brackets[k].right)) continue;
    open.push(brackets[k]);
    probes.push(probe);
  }
  if (open.length === 0) return open;
  const amplitudes = amplitude(probes);
  for (let k = 0; k < open.length; k++) {
    const height = heightOf(open[k].segment, probes[k], amplitudes[k], options.error);
    open[k].narrow(probes[k], open[k].sign * height);
  }
  return open;
}

/** Every local extremum of the error, in ascending order, refined between the grid points. */
export function findExtrema(amplitude: Amplitude, options: ExtremaOptions): Extremum[] {
  const brackets = ([] as Bracket[]).concat(
    ...options.segments.map((segment) => bracketsIn(segment, amplitude, options)),
  );
  let open = brackets;
  for (let pass = 0; pass < MAX_REFINEMENTS && open.length > 0; pass++) {
    open = refine(open, pass, amplitude, options);
  }
  return brackets;
}
