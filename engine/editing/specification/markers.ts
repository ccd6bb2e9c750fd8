import { limitsAt } from '../../analysis/response/limits.js';
import { isPassband, rippleToReach, slopeDb, slopeOf } from '../../design/bands.js';
import { MAX_ATTENUATION_DB, MAX_GAIN_DB, MAX_RIPPLE_DB } from '../../design/limits.js';
import { isBasicResponse } from '../../design/responses.js';
import type { Design, Specification } from '../../design/types.js';
import { clamp } from '../../math/clamp.js';
import { bandDesignerOf, requirementOf, sharesPassbandGain } from '../../methods/methods.js';
import { roundToDigits } from '../../units/format.js';
import { changeBand, editableSpecification } from './specification.js';

/** A pointer that overshoots the top of the passband leaves this ripple, unless it was finer. */
const FINEST_DRAGGED_RIPPLE_DB = 0.01;
/** Kept between a passband's floor and a stop level. */
const LEVEL_GAP_DB = 1;

/** A handle on a band: a corner (an edge and the band's limit) or a passband's gain. */
export interface Marker {
  readonly band: number;
  readonly part: 'from' | 'to' | 'gain';
  readonly hz: number;
  /** Where it is drawn. */
  readonly db: number;
  /** The setting that moving it up and down changes, and its value in dB. */
  readonly level: 'ripple' | 'attenuation' | 'gain';
  readonly levelDb: number;
  readonly frequencyLocked: boolean;
  readonly levelLocked: boolean;
}

export function markersOf(specification: Specification, fs: number): Marker[] {
  const { method, response, bands } = specification;
  return bands.flatMap((band, index) => {
    const pass = isPassband(band);
    const isCutoff = pass && band.ripple === bandDesignerOf(method).cutoffRipple;
    const levelLocked = band.locks?.level ?? isCutoff;
    const inner = (['from', 'to'] as const).filter((edge) => band[edge] > 0 && band[edge] < fs / 2);
    const corners = (inner.length > 0 ? inner : (['to'] as const)).map((part): Marker => ({
      band: index,
      part,
      hz: band[part],
      db: limitsAt(requirementOf(specification), band, band[part], fs)[pass ? 0 : 1],
      level: pass ? 'ripple' : 'attenuation',
      levelDb: pass ? band.ripple : band.attenuation,
      frequencyLocked: band.locks?.[part] ?? false,
      levelLocked,
    }));
    if (!pass || (isBasicResponse(response) && band.gain === undefined)) return corners;
    const hz = (band.from + band.to) / 2;
    const levelDb = band.gain ?? 0;
    const db = levelDb + slopeDb(response, hz, fs);
    const gain: Marker = {
      band: index,
      part: 'gain',
      hz,
      db,
      level: 'gain',
      levelDb,
      frequencyLocked: true,
      levelLocked: band.locks?.level ?? false,
    };
    return corners.toSpliced(corners[0].part === 'from' ? 1 : 0, 0, gain);
  });
}

/** Moves an edge towards `hz`, stopping `gapHz` short of its neighbours. */
export function moveEdge(
  design: Design,
  { band, part, hz: start }: Marker,
  hz: number,
  gapHz: number,
): Design {
  if (part === 'gain') return design;
  const ends = [
    0,
    ...editableSpecification(design).bands.flatMap(({ from, to }) => [from, to]),
    design.fs / 2,
  ];
  const index = 2 * band + (part === 'from' ? 1 : 2);
  const lowest = Math.min(ends[index - 1] + gapHz, start);
  const highest = Math.max(ends[index + 1] - gapHz, start);
  return changeBand(design, band, { [part]: roundToDigits(clamp(hz, lowest, highest), 15) });
}

/** The setting that would draw the marker at `db`. */
export function levelToReach(specification: Specification, marker: Marker, db: number): number {
  const band = specification.bands[marker.band];
  const rise = db - marker.db;
  if (marker.level === 'gain') return roundToDigits(marker.levelDb + rise, 4);
  if (!isPassband(band)) return roundToDigits(marker.levelDb - rise, 4);
  const gain = band.gain ?? 0;
  const requirement = requirementOf(specification);
  const [floorDb] = limitsAt({ ...requirement, response: 'multiband' }, band, marker.hz, 1);
  return roundToDigits(rippleToReach(requirement, band, Math.min(floorDb + rise, gain)), 3);
}

/** Changes a marker's ripple, attenuation or gain, as far as the other bands allow. */
export function moveLevel(design: Design, marker: Marker, levelDb: number): Design {
  const { bands, response } = editableSpecification(design);
  const band = bands[marker.band];
  const isOrdered = slopeOf(response) === 0;
  const floors = bands.filter(isPassband).map(({ gain = 0, ripple }) => gain - ripple);
  const stopLevels = bands.flatMap((one) => (isPassband(one) ? [] : [-one.attenuation]));
  const room =
    isOrdered && isPassband(band)
      ? (band.gain ?? 0) - band.ripple - Math.max(...stopLevels) - LEVEL_GAP_DB
      : Infinity;
  const [lowest, highest] = {
    ripple: [FINEST_DRAGGED_RIPPLE_DB, Math.min(marker.levelDb + room, MAX_RIPPLE_DB)],
    attenuation: [
      Math.max(isOrdered ? -Math.min(...floors) : 0, 0) + LEVEL_GAP_DB,
      MAX_ATTENUATION_DB,
    ],
    gain: [Math.max(marker.levelDb - room, -MAX_GAIN_DB), MAX_GAIN_DB],
  }[marker.level];
  const isFine = marker.level === 'ripple' && levelDb > 1e-4;
  const floor = isFine ? 0 : Math.min(lowest, marker.levelDb);
  return setLevel(
    design,
    marker,
    roundToDigits(clamp(levelDb, floor, Math.max(highest, marker.levelDb)), 12),
  );
}

/** Both passbands of an IIR bandstop share one gain. */
export function setLevel(design: Design, { band, level }: Marker, levelDb: number): Design {
  const specification = editableSpecification(design);
  const isShared = level === 'gain' && sharesPassbandGain(specification);
  return specification.bands.reduce(
    (next, one, i) =>
      i === band || (isShared && isPassband(one))
        ? changeBand(next, i, { [level]: levelDb })
        : next,
    design,
  );
}

export function lockMarker(
  design: Design,
  { band, part }: Marker,
  what: 'frequency' | 'level',
  locked: boolean,
): Design {
  if (what === 'frequency' && part === 'gain') return design;
  const { locks } = editableSpecification(design).bands[band];
  return changeBand(design, band, {
    locks: { ...locks, [what === 'level' ? what : part]: locked },
  });
}
