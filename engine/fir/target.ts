import { deviationOfRipple, isPassband, slopeOf } from '../design/bands.js';
import type { Specification } from '../design/types.js';
import { fromDb } from '../math/decibels.js';
import { symmetryOf, type Symmetry } from './linear-phase.js';

/**
 * A band, or a gap between bands, in rad/sample. In it the amplitude must obey |A(ω) −
 * centre·ω^slope| ≤ (slack + error·tolerance)·ω^slope, where `error` is what the exchange
 * minimises. An error of 1 just meets the specification. Gaps are limited too, so that a transition
 * cannot overshoot the passband.
 */
export interface Segment {
  readonly kind: 'pass' | 'stop' | 'gap';
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly centre: number;
  /**
   * The part of the limit that does not grow with the error: 0 in a band, and the passband's gain
   * in a gap, which thus has the same upper limit as that passband.
   */
  readonly slack: number;
  readonly tolerance: number;
  /** For a gap, the passband whose upper limit it shares. */
  readonly limitingBand: Segment | undefined;
}

/** What the exchange approximates. The segments ascend and cover 0 to π. */
export interface Target {
  readonly symmetry: Symmetry;
  readonly segments: readonly Segment[];
}

/** A relative error at 0 Hz is 0/0, so a segment starts this fraction of its width above 0 Hz. */
const DC_OFFSET = 1e-9;

/**
 * An integrator's 1/ω is unbounded, so its limit is constant from two octaves below the passband.
 */
const INTEGRATOR_REACH = 1 / 4;
/** The lowest useful error, as a multiple of one rounding error. */
const FLOOR_IN_ROUNDINGS = 2000;
const HIGHEST_FLOOR = 0.1;

export function shapeAt({ slope }: Segment, omega: number): number {
  return slope === 0 ? 1 : omega ** slope;
}

function highestShape(band: Segment): number {
  return shapeAt(band, band.slope > 0 ? band.to : band.from);
}

function highestGain(band: Segment): number {
  return band.centre * highestShape(band);
}

function highestLimit(band: Segment): number {
  return (band.centre + band.tolerance) * highestShape(band);
}

function highestOf(passbands: readonly Segment[]): Segment {
  return passbands.reduce((best, band) => (highestLimit(band) > highestLimit(best) ? band : best));
}

export function bandSegments({ bands, response }: Specification, fs: number): Segment[] {
  return bands.map((band) => {
    const to = Math.PI * ((2 * band.to) / fs);
    const from = band.from === 0 ? to * DC_OFFSET : Math.PI * ((2 * band.from) / fs);
    if (!isPassband(band)) {
      return {
        kind: 'stop',
        from,
        to,
        slope: 0,
        centre: 0,
        slack: 0,
        tolerance: fromDb(-band.attenuation),
        limitingBand: undefined,
      };
    }
    const centre = fromDb(band.gain ?? 0);
    const tolerance = centre * deviationOfRipple(band.ripple);
    return {
      kind: 'pass',
      from,
      to,
      slope: slopeOf(response),
      centre,
      slack: 0,
      tolerance,
      limitingBand: undefined,
    };
  });
}

/**
 * The gap below `bands[index]`. The passbands next to it limit it, or else the highest passband.
 */
function gapBelow(bands: readonly Segment[], index: number): Segment[] {
  const below = index > 0 ? bands[index - 1] : undefined;
  const above = bands.at(index);
  const passbands = bands.filter(({ kind }) => kind === 'pass');
  const neighbours = passbands.filter((band) => band === below || band === above);
  const limitingBands = neighbours.length > 0 ? neighbours : passbands;
  const highest = highestOf(limitingBands);
  // Where a sloping passband rises towards the gap, the gap's limit continues that slope.
  const continues = highest === (highest.slope > 0 ? below : above);
  const unit = continues ? highestShape(highest) : 1;
  const gain = Math.max(...limitingBands.map(highestGain));
  const to = above?.from ?? Math.PI;
  const gap: Segment = {
    kind: 'gap',
    from: below?.to ?? to * DC_OFFSET,
    to,
    slope: continues ? highest.slope : 0,
    centre: 0,
    slack: gain / unit,
    tolerance: (highestLimit(highest) - gain) / unit,
    limitingBand: highest,
  };
  const knee = to * INTEGRATOR_REACH;
  if (gap.slope >= 0 || gap.from >= knee) return [gap];
  const shape = shapeAt(gap, knee);
  return [
    { ...gap, to: knee, slope: 0, slack: gap.slack * shape, tolerance: gap.tolerance * shape },
    { ...gap, from: knee },
  ];
}

export function targetOf(specification: Specification, fs: number): Target {
  const bands = bandSegments(specification, fs);
  const segments = bands.flatMap((band, index) =>
    specification.bands[index].from === 0 ? [band] : [...gapBelow(bands, index), band],
  );
  if (bands[bands.length - 1].to < Math.PI) segments.push(...gapBelow(bands, bands.length));
  return { symmetry: symmetryOf(specification, fs), segments };
}

/**
 * The target for an order that is far too low. Each gap keeps its specified limit however large the
 * error becomes, and a stopband that `error` would lift above every passband is limited like a gap.
 * Undefined if that changes nothing.
 */
export function withFixedGapLimits(
  { symmetry, segments }: Target,
  error: number,
): Target | undefined {
  const limitingBand = highestOf(segments.filter(({ kind }) => kind === 'pass'));
  const held = segments.map((segment): Segment => {
    const { kind, slack, tolerance } = segment;
    if (kind === 'gap' && tolerance > 0)
      return { ...segment, slack: slack + tolerance, tolerance: 0 };
    if (kind !== 'stop' || !isLifted(segment, limitingBand, error)) return segment;
    return {
      ...segment,
      kind: 'gap',
      slack: highestLimit(limitingBand),
      tolerance: 0,
      limitingBand,
    };
  });
  return held.some((segment, index) => segment !== segments[index])
    ? { symmetry, segments: held }
    : undefined;
}

function isLifted(stopband: Segment, limitingBand: Segment, error: number): boolean {
  const limit = highestLimit(limitingBand);
  return stopband.tolerance < limit && error * stopband.tolerance > limit;
}

/** Whether an error lets a stopband rise above every passband. */
export function liftsStopband({ segments }: Target, error: number): boolean {
  const limitingBand = highestOf(segments.filter(({ kind }) => kind === 'pass'));
  return segments.some(
    (segment) => segment.kind === 'stop' && isLifted(segment, limitingBand, error),
  );
}

/** The error below which more taps only add noise. It is about 245 dB below the highest gain. */
export function errorFloor(roundOff: number): number {
  return Math.min(FLOOR_IN_ROUNDINGS * roundOff, HIGHEST_FLOOR);
}

/** For each band, one rounding error of the highest gain as a fraction of the band's tolerance. */
export function roundOffErrors({ segments }: Target): number[] {
  const bands = segments.filter(({ kind }) => kind !== 'gap');
  const peak = Math.max(...bands.map(highestGain));
  return bands.map((band) => (Number.EPSILON * peak) / (band.tolerance * highestShape(band)));
}

export function roundOffError(target: Target): number {
  return Math.max(...roundOffErrors(target));
}
