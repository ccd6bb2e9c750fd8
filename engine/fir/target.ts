import { deviationOfRipple, isPassband, slopeOf } from '../design/bands.js';
import type { Specification } from '../design/types.js';
import { fromDb } from '../math/decibels.js';
import { symmetryOf, type Symmetry } from './linear-phase.js';

/**
 * A band or a gap, in rad/sample, where the amplitude must obey
 * |A(ω) − centre·ω^slope| ≤ (slack + error·tolerance)·ω^slope. An error of 1 just meets the bands.
 */
export interface Segment {
  readonly kind: 'pass' | 'stop' | 'gap';
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly centre: number;
  /** Zero in bands. In a gap it is the passband's gain, so the gap shares its upper limit. */
  readonly slack: number;
  readonly tolerance: number;
  /** Of a gap: the passband whose upper limit it shares. */
  readonly ruler: Segment | undefined;
}

/** What the exchange approximates. The segments ascend and cover 0 to π. */
export interface Target {
  readonly symmetry: Symmetry;
  readonly segments: readonly Segment[];
}

/** A relative error at 0 Hz is 0/0, so it is read this share of the band's width above. */
const DC_OFFSET = 1e-9;

/** 1/ω has no bound, so its limit levels off two octaves below the passband. */
const INTEGRATOR_REACH = 1 / 4;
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
        ruler: undefined,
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
      ruler: undefined,
    };
  });
}

/** The gap below `bands[index]`, held under the passbands beside it, or else under the highest. */
function gapBelow(bands: readonly Segment[], index: number): Segment[] {
  const below = index > 0 ? bands[index - 1] : undefined;
  const above = bands.at(index);
  const passbands = bands.filter(({ kind }) => kind === 'pass');
  const neighbours = passbands.filter((band) => band === below || band === above);
  const rulers = neighbours.length > 0 ? neighbours : passbands;
  const highest = highestOf(rulers);
  // A slope cannot level off at once, so where it rises into the gap the limit rises with it.
  const continues = highest === (highest.slope > 0 ? below : above);
  const unit = continues ? highestShape(highest) : 1;
  const gain = Math.max(...rulers.map(highestGain));
  const to = above?.from ?? Math.PI;
  const gap: Segment = {
    kind: 'gap',
    from: below?.to ?? to * DC_OFFSET,
    to,
    slope: continues ? highest.slope : 0,
    centre: 0,
    slack: gain / unit,
    tolerance: (highestLimit(highest) - gain) / unit,
    ruler: highest,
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
 * For an order far too low: the same target, with every gap held at the limit that was specified
 * whatever the error comes to. So is a stopband that `error` would lift above every passband.
 * Undefined when there is nothing more to hold.
 */
export function withCeiling({ symmetry, segments }: Target, error: number): Target | undefined {
  const ruler = highestOf(segments.filter(({ kind }) => kind === 'pass'));
  const held = segments.map((segment): Segment => {
    const { kind, slack, tolerance } = segment;
    if (kind === 'gap' && tolerance > 0)
      return { ...segment, slack: slack + tolerance, tolerance: 0 };
    if (kind !== 'stop' || !isLifted(segment, ruler, error)) return segment;
    return {
      ...segment,
      kind: 'gap',
      slack: highestLimit(ruler),
      tolerance: 0,
      ruler,
    };
  });
  return held.some((segment, index) => segment !== segments[index])
    ? { symmetry, segments: held }
    : undefined;
}

function isLifted(stopband: Segment, ruler: Segment, error: number): boolean {
  const limit = highestLimit(ruler);
  return stopband.tolerance < limit && error * stopband.tolerance > limit;
}

/** Whether an error lets a stopband rise above every passband. */
export function liftsStopband({ segments }: Target, error: number): boolean {
  const ruler = highestOf(segments.filter(({ kind }) => kind === 'pass'));
  return segments.some((segment) => segment.kind === 'stop' && isLifted(segment, ruler, error));
}

/** The error, about −245 dB, below which more taps only add noise. */
export function errorFloor(roundOff: number): number {
  return Math.min(FLOOR_IN_ROUNDINGS * roundOff, HIGHEST_FLOOR);
}

/** For each band, the error that one rounding of the highest gain makes in it. */
export function roundOffErrors({ segments }: Target): number[] {
  const bands = segments.filter(({ kind }) => kind !== 'gap');
  const peak = Math.max(...bands.map(highestGain));
  return bands.map((band) => (Number.EPSILON * peak) / (band.tolerance * highestShape(band)));
}

export function roundOffError(target: Target): number {
  return Math.max(...roundOffErrors(target));
}
