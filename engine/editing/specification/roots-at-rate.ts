import type { Root, Roots } from '../../design/types.js';
import { abs, arg, distance, polar } from '../../math/complex.js';
import { isRealRoot } from '../../math/conjugates.js';
import { toDb } from '../../math/decibels.js';
import { isOffOrigin } from '../../sections/sections-of-roots.js';

// In this file `ratio` is the old sample rate over the new one, and angles are in radians per sample.

/** Up to this many more zeros than poles are single nulls, wherever they lie. */
const FEW_ZEROS = 4;
/** More than this many are the taps of an FIR, wherever they lie. */
const MANY_ZEROS = 32;
/** A prime, so that no point falls on a null at a round frequency. */
const GRID_POINTS = 251;
/** A change of level counts where the response is within this of its peak. */
const COMPARED_RANGE_DB = 20;
/** A gain whose power of ten is beyond this needs `gainExponent`. */
const LARGEST_EXPONENT = 290;

/** Like a band edge at fs/2, a root there stays there. */
const isAtHalfRate = (root: Root): boolean => isRealRoot(root) && root.re < 0;

/** Zeros all round the circle hold each other in balance, and moving them opens a gap of huge gain. */
export function areTaps({ zeros, poles }: Roots): boolean {
  const spare = zeros.filter(isOffOrigin).length - poles.filter(isOffOrigin).length;
  const high = zeros.filter((zero) => zero.re < 0 && !isAtHalfRate(zero)).length;
  return spare > MANY_ZEROS || (spare > FEW_ZEROS && high >= spare / 4);
}

/** Whether every root's frequency is below half of the new rate. */
export function rootsFit({ zeros, poles }: Roots, ratio: number): boolean {
  return [...zeros, ...poles]
    .filter(isOffOrigin)
    .every((root) => isAtHalfRate(root) || Math.abs(arg(root)) * ratio < Math.PI);
}

/** z = exp(s / fs), so z^ratio has the same s, and with it the same frequency and bandwidth in Hz. */
function rootAtRate(root: Root, ratio: number): Root {
  if (!isOffOrigin(root) || isAtHalfRate(root)) return root;
  return { ...root, ...polar(abs(root) ** ratio, isRealRoot(root) ? 0 : arg(root) * ratio) };
}

/** The level without the gain. */
function levelDb({ zeros, poles }: Roots, angle: number): number {
  const point = polar(1, angle);
  const sum = (roots: readonly Root[]): number =>
    roots.reduce((total, root) => total + toDb(distance(point, root)), 0);
  return sum(zeros) - sum(poles);
}

function amplified<Stage extends Roots>(roots: Stage, db: number): Stage {
  const { gain, gainIm, gainExponent = 0 } = roots;
  const size = Math.hypot(gain, gainIm ?? 0);
  const power = Math.log10(size) + gainExponent + db / 20;
  const exponent = Math.abs(power) > LARGEST_EXPONENT ? Math.round(power) : 0;
  const scaled = (part: number): number => (part / size) * 10 ** (power - exponent);
  return {
    ...roots,
    gain: scaled(gain),
    gainIm: gainIm && scaled(gainIm),
    gainExponent: exponent || undefined,
  };
}

/**
 * The roots at the same frequencies and bandwidths in Hz. Their level can be held at only one
 * frequency, and `driftDb` is the most that it changes elsewhere.
 * @param heldAngle Where to hold it, at the old rate. By default that is the peak, or 0 Hz for zeros
 * alone, whose peak only marks the end of the range.
 */
export function rootsAtRate<Stage extends Roots>(
  roots: Stage,
  ratio: number,
  heldAngle?: number,
): { roots: Stage; driftDb: number } {
  const move = (root: Root): Root => rootAtRate(root, ratio);
  const moved = { ...roots, zeros: roots.zeros.map(move), poles: roots.poles.map(move) };
  const step = (Math.PI * Math.min(1, 1 / ratio)) / GRID_POINTS;
  const angles = Array.from({ length: GRID_POINTS }, (_, k) => (k + 0.5) * step);
  const before = angles.map((angle) => levelDb(roots, angle));
  const losses = angles.map((angle, k) => before[k] - levelDb(moved, angle * ratio));
  const peak = Math.max(...before);
  const usual = roots.poles.some(isOffOrigin) ? before.indexOf(peak) : 0;
  const held = heldAngle === undefined ? usual : Math.floor(heldAngle / step);
  const lossDb = losses[Math.min(held, GRID_POINTS - 1)];
  const drifts = losses
    .filter((_, k) => before[k] > peak - COMPARED_RANGE_DB)
    .map((loss) => Math.abs(loss - lossDb));
  return { roots: amplified(moved, lossDb), driftDb: Math.max(...drifts) };
}
