import {
  isCoefficients,
  isParameterStage,
  isPassband,
  isRoots,
  isSpecification,
} from '../../design/bands.js';
import { bareStage } from '../../design/chain.js';
import { unlessRefused } from '../../design/unless-refused.js';
import type { H1, H2Roots, RootsStage, Specification, Stage } from '../../design/types.js';
import { designStage } from '../../methods/design-stage.js';
import {
  bandDesignerOf,
  isDesignedFir,
  isSlowToDesign,
  parameterDesignerOf,
} from '../../methods/methods.js';
import { moveParameters } from '../../methods/parameters.js';
import { orderOf } from '../../sections/section.js';
import { formatDb, formatHz, roundToDigits } from '../../units/format.js';
import { createDesign } from '../../validation/create-design.js';
import { areTaps, rootsAtRate, rootsFit } from './roots-at-rate.js';

/** The old and the new sample rate, in Hz. */
export interface Rates {
  readonly from: number;
  readonly to: number;
}

/** A part of the cascade at the new rate. */
export interface MovedPart<Part> {
  readonly part: Part;
  /** Whether its response moved with fs, and so did not stay in Hz. */
  readonly isScaled: boolean;
  /** What was not kept, as the rest of a sentence that starts with the part's name. */
  readonly note?: string | undefined;
}

type Move = (hz: number) => number;

/** A smaller change in the level of moved roots is not worth a note. */
const NOTED_DRIFT_DB = 1;

/** Keeps each frequency in Hz, except that fs/2 stays fs/2. */
export const keeping =
  ({ from, to }: Rates): Move =>
  (hz) =>
    Math.abs(hz) === from / 2 ? (Math.sign(hz) * to) / 2 : hz;

/** Keeps each frequency's share of fs. */
export const scaling =
  ({ from, to }: Rates): Move =>
  (hz) =>
    Math.abs(hz) === from / 2 ? (Math.sign(hz) * to) / 2 : roundToDigits((hz / from) * to, 15);

export const doesNotFit = ({ to }: Rates): string =>
  `did not fit below ${formatHz(to / 2)}, so its frequencies were scaled with the sample rate`;

export function moveBands(specification: Specification, move: Move): Specification {
  return {
    ...moveParameters(bandDesignerOf(specification.method).parameters, specification, move),
    bands: specification.bands.map((band) => ({
      ...band,
      from: move(band.from),
      to: move(band.to),
    })),
  };
}

/** Moves the frequencies that a stage states in Hz. Roots and coefficients stay as they are. */
export function moveStatedHz<Moved extends Stage>(stage: Moved, move: Move): Moved {
  if (isSpecification(stage)) return moveBands(stage, move) as Moved;
  if (isParameterStage(stage)) {
    return moveParameters(parameterDesignerOf(stage.method).parameters, stage, move);
  }
  const { specification } = stage as RootsStage;
  return specification ? { ...stage, specification: moveBands(specification, move) } : stage;
}

export function isValidAt(stage: Stage, fs: number): boolean {
  return unlessRefused(() => createDesign({ fs, h1: bareStage(stage) as H1 })) !== null;
}

export const isSameData = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

const statesHz = (stage: Stage): boolean =>
  !isSameData(
    moveStatedHz(stage, (hz) => hz + 1),
    stage,
  );

/**
 * For a stage that states no frequency: whether its coefficients are the same at any rate, as a
 * moving average's are and a weighting curve's are not.
 */
function isInSamples(stage: Stage, { from, to }: Rates): boolean {
  if (!isParameterStage(stage)) return false;
  if (isSlowToDesign(stage as H1)) return isDesignedFir(stage as H1);
  const sectionsAt = (fs: number): unknown =>
    isValidAt(stage, fs) && unlessRefused(() => designStage(stage, { fs }).sections);
  return isSameData(sectionsAt(from), sectionsAt(to));
}

/** Whether a stage has a response in Hz that no setting can scale, such as a weighting curve. */
export function isFixedInHz(stage: Stage, rates: Rates): boolean {
  return isParameterStage(stage) && !statesHz(stage) && !isInSamples(stage, rates);
}

/** Whether a stage from bands takes another order at the new rate, and with it another delay. */
export function changesOrder(stage: Stage, rates: Rates): boolean {
  if (!isSpecification(stage) || stage.order !== 'auto' || isSlowToDesign(stage)) return false;
  const orderAt = (one: Stage, fs: number): number | null =>
    isValidAt(one, fs)
      ? unlessRefused(() => orderOf(designStage(one as Specification, { fs }).sections))
      : null;
  return orderAt(stage, rates.from) !== orderAt(moveStatedHz(stage, keeping(rates)), rates.to);
}

function scaledStage<Moved extends Stage>(
  stage: Moved,
  rates: Rates,
  note: string,
): MovedPart<Moved> {
  return { part: moveStatedHz(stage, scaling(rates)), isScaled: true, note };
}

/** Holds the level in the first passband of `bands`, if there is one. */
export function keepRoots<Moved extends RootsStage>(
  stage: Moved,
  rates: Rates,
  bands = stage.specification,
): MovedPart<Moved> {
  if (areTaps(stage)) {
    const note = 'has zeros all round the circle, so its frequencies scaled with the sample rate';
    return scaledStage(stage, rates, note);
  }
  const ratio = rates.from / rates.to;
  const passband = bands?.bands.find(isPassband);
  const heldHz = passband && (passband.from > 0 ? (passband.from + passband.to) / 2 : 0);
  const heldAngle = heldHz && (2 * Math.PI * heldHz) / rates.from;
  const { roots, driftDb } = rootsAtRate(moveStatedHz(stage, keeping(rates)), ratio, heldAngle);
  const { biquads: _onlyInH2, ...asH1 } = roots as H2Roots;
  if (!rootsFit(stage, ratio) || !isValidAt(asH1, rates.to)) {
    return scaledStage(stage, rates, doesNotFit(rates));
  }
  const note =
    driftDb > NOTED_DRIFT_DB
      ? `kept its frequencies, but away from them its level changed by up to ${formatDb(driftDb, 2)}`
      : undefined;
  return { part: roots, isScaled: false, note };
}

/**
 * The stage with its response kept in Hz, where that can be done.
 * @param makesFit Scales a designed stage that no longer fits. Otherwise it is left to be refused.
 */
export function keepStage(stage: Stage, rates: Rates, makesFit: boolean): MovedPart<Stage> {
  if (isRoots(stage)) return keepRoots(stage, rates);
  if (isCoefficients(stage)) {
    const note = 'is given as coefficients, so its frequencies scaled with the sample rate';
    return scaledStage(stage, rates, note);
  }
  if (!statesHz(stage) && isInSamples(stage, rates)) {
    const note = 'is set in samples, so its frequencies scaled with the sample rate';
    return scaledStage(stage, rates, note);
  }
  const part = moveStatedHz(stage, keeping(rates));
  if (makesFit && !isValidAt(part, rates.to)) {
    const scaled = scaledStage(stage, rates, doesNotFit(rates));
    if (isValidAt(scaled.part, rates.to)) return scaled;
  }
  const hasSetLength = isDesignedFir(stage as H1) && stage.order !== 'auto';
  const slopes = rates.to > rates.from ? 'gentler' : 'steeper';
  const note = `kept its frequencies and its number of taps, so its slopes are ${slopes}`;
  return { part, isScaled: false, note: hasSetLength ? note : undefined };
}
