import { isPassband } from '../../design/bands.js';
import { DEFAULT_ATTENUATION_DB, DEFAULT_RIPPLE_DB } from '../../design/responses.js';
import type { BandKind } from '../../design/responses.js';
import type { Band, Design, Stopband } from '../../design/types.js';
import { roundToDigits } from '../../units/format.js';
import { bandKind, changeBand, changeBands, editableSpecification } from './specification.js';

// Like those in specification.ts, these edits do not validate.

/** In a multiband filter, a level up to this is a ripple, and one above it an attenuation. */
const LARGEST_PASS_LEVEL_DB = 10;

type Level = { readonly ripple: number } | { readonly attenuation: number };

/** That of the first band of this kind, else the default. */
function usualLevel(bands: readonly Band[], kind: BandKind): Level {
  if (kind === 'pass') return { ripple: bands.find(isPassband)?.ripple ?? DEFAULT_RIPPLE_DB };
  const stopband = bands.find((band): band is Stopband => !isPassband(band));
  return { attenuation: stopband?.attenuation ?? DEFAULT_ATTENUATION_DB };
}

function withLevel(design: Design, index: number, level: Level): Design {
  const { bands } = editableSpecification(design);
  const { from, to, locks } = bands[index];
  return changeBands(design, bands.with(index, { from, to, ...level, ...(locks && { locks }) }));
}

export function changeBandKind(design: Design, index: number, kind: BandKind): Design {
  const { bands } = editableSpecification(design);
  if (bandKind(bands[index]) === kind) return design;
  return withLevel(design, index, usualLevel(bands, kind));
}

/** Sets a band's ripple or attenuation. In a multiband filter, its size says which it is. */
export function changeBandLevel(design: Design, index: number, db: number): Design {
  const { response, bands } = editableSpecification(design);
  const wasPass = isPassband(bands[index]);
  const isPass = response === 'multiband' && db >= 0 ? db <= LARGEST_PASS_LEVEL_DB : wasPass;
  const level = isPass ? { ripple: db } : { attenuation: db };
  if (isPass === wasPass) return changeBand(design, index, level);
  // No attenuation at all asks for a passband, but no filter has a ripple of 0.
  return withLevel(design, index, db === 0 ? usualLevel(bands, 'pass') : level);
}

/** Gives every passband this gain, or none. */
export function changePassbandGain(design: Design, gain: number | undefined): Design {
  const { bands } = editableSpecification(design);
  return changeBands(
    design,
    bands.map((band) => (isPassband(band) ? { ...band, gain } : band)),
  );
}

export function removeBand(design: Design, index: number): Design {
  return changeBands(design, editableSpecification(design).bands.toSpliced(index, 1));
}

/** A round frequency about `share` of the way from `from` to `to`. */
function between(from: number, to: number, share: number): number {
  const step = 10 ** Math.floor(Math.log10((to - from) / 10));
  return roundToDigits(Math.round((from + share * (to - from)) / step) * step, 15);
}

/**
 * Adds a band where there is most room: inside a gap, or as the upper part of a band. Every edge
 * there was stays an edge, with its lock. The new band is of the other kind than the one below it.
 */
export function addBand(design: Design): Design {
  const { bands } = editableSpecification(design);
  // Gaps and bands alternate between these.
  const ends = [0, ...bands.flatMap(({ from, to }) => [from, to]), design.fs / 2];
  const widths = ends.slice(1).map((end, i) => end - ends[i]);
  const widest = widths.indexOf(Math.max(...widths));
  const [from, to] = ends.slice(widest);
  const below = bands[Math.max((widest - 1) >> 1, 0)];
  const level = usualLevel(bands, isPassband(below) ? 'stop' : 'pass');
  const index = widest >> 1;

  if (widest % 2 === 0) {
    const added = { from: between(from, to, 0.25), to: between(from, to, 0.75), ...level };
    return changeBands(design, bands.toSpliced(index, 0, added));
  }
  const { to: isEndLocked, ...locks } = below.locks ?? {};
  const lower = { ...below, to: between(from, to, 0.375), ...(below.locks && { locks }) };
  const upper = { from: between(from, to, 0.625), to, ...level };
  return changeBands(
    design,
    bands.toSpliced(index, 1, lower, isEndLocked ? { ...upper, locks: { to: true } } : upper),
  );
}
