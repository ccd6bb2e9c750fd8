import { moveFrequencies } from '../../design/analyser-edits.js';
import { isChain, isRoots, specificationOf } from '../../design/bands.js';
import { isEnabled, stagesOf } from '../../design/chain.js';
import { activeH1, scriptOf } from '../../design/script-stage.js';
import type { AllpassSection, ChainStage, Design, H1 } from '../../design/types.js';
import { unlessRefused } from '../../design/unless-refused.js';
import { buildH2 } from '../../filter/build-stages.js';
import { stageName } from '../../methods/names.js';
import { formatHz } from '../../units/format.js';
import { MAX_ALLPASS_RADIUS } from '../allpass/section-delay.js';
import {
  changesOrder,
  doesNotFit,
  isFixedInHz,
  isSameData,
  isValidAt,
  keeping,
  keepRoots,
  keepStage,
  moveBands,
  moveStatedHz,
  scaling,
} from './stage-at-rate.js';
import type { MovedPart, Rates } from './stage-at-rate.js';

/** Keep the response in Hz, or scale it with fs so that the coefficients stay. */
export type RateChange = 'keep' | 'scale';

export interface DesignAtRate {
  /** It is not validated. */
  readonly design: Design;
  /** A sentence for each part that could not follow the rule. */
  readonly notes: readonly string[];
}

const SCRIPT_NOTE =
  'The script ran again: what it sets in Hz stayed, and what it sets in samples or as coefficients ' +
  'scaled with the sample rate.';

/**
 * The design at another sample rate, not validated. Under `keep`, a frequency that the design states
 * in Hz is never moved to make it fit, so validation may refuse the result.
 */
export function changeSampleRate(design: Design, fs: number, mode: RateChange): Design {
  if (fs === design.fs) return design;
  const rates = { from: design.fs, to: fs };
  return mode === 'keep' ? keepHz(design, rates, false).design : scaleAll(design, rates);
}

/** Like `changeSampleRate`, but it scales what no longer fits, and tells what it could not keep. */
export function fitToSampleRate(design: Design, fs: number, mode: RateChange): DesignAtRate {
  if (fs === design.fs) return { design, notes: [] };
  const rates = { from: design.fs, to: fs };
  if (mode === 'keep') return keepHz(design, rates, true);
  const notes = stagesOf(design.h1)
    .filter((stage) => isFixedInHz(stage, rates))
    .map((stage) => `${stageName(stage)} is defined in Hz, so it did not scale.`);
  return {
    design: scaleAll(design, rates),
    notes: scriptOf(design) ? [...notes, SCRIPT_NOTE] : notes,
  };
}

/** H1 with other stages in the place of its own. `move` is for the bands of a whole chain. */
function withStages(h1: H1 | null, stages: ChainStage[], move: (hz: number) => number): H1 | null {
  if (!isChain(h1)) return (stages.at(0) as H1 | undefined) ?? null;
  const { specification } = h1;
  const chain = { ...h1, stages };
  return specification ? { ...chain, specification: moveBands(specification, move) } : chain;
}

function scaleAll(design: Design, rates: Rates): Design {
  const { h1, allpass, analyser, lockedGain } = design;
  const move = scaling(rates);
  const stages = stagesOf(h1).map((stage) => moveStatedHz(stage, move));
  return {
    ...design,
    fs: rates.to,
    h1: withStages(h1, stages, move),
    allpass: {
      ...allpass,
      sections: allpass.sections.map((one) => ({ ...one, frequency: move(one.frequency) })),
    },
    ...(analyser && { analyser: moveFrequencies(analyser, move) }),
    ...(lockedGain && { lockedGain: { ...lockedGain, frequency: move(lockedGain.frequency) } }),
  };
}

function keepH2(design: Design, rates: Rates): MovedPart<Design['h2']> {
  const { h2 } = design;
  if (isRoots(h2)) return keepRoots(h2, rates, specificationOf(design));
  // A script may be slow, so it is run only where it is the whole filter and others must follow it.
  const isFollowed = !activeH1(design) && (design.allpass.sections.length > 0 || design.lockedGain);
  if (!h2 || !isFollowed) return { part: h2, isScaled: false };
  const sectionsAt = (fs: number): unknown =>
    unlessRefused(() => buildH2({ ...design, fs }).sections);
  return { part: h2, isScaled: isSameData(sectionsAt(rates.from), sectionsAt(rates.to)) };
}

/** The same pole in the s-plane, which gives the same peak of delay in seconds. */
function keepSection(section: AllpassSection, rates: Rates): AllpassSection {
  const radius = section.radius ** (rates.from / rates.to);
  return {
    ...section,
    frequency: keeping(rates)(section.frequency),
    radius: section.radius < 1 ? Math.min(radius, MAX_ALLPASS_RADIUS) : radius,
  };
}

function keepHz(design: Design, rates: Rates, makesFit: boolean): DesignAtRate {
  const { h1, allpass, analyser, lockedGain } = design;
  const [keep, scale] = [keeping(rates), scaling(rates)];
  const notes = new Set<string>();
  const stages = stagesOf(h1).map((stage) => keepStage(stage, rates, makesFit));
  const h2 = keepH2(design, rates);
  for (const { part, note } of stages) {
    if (note) notes.add(`${isChain(h1) ? stageName(part) : 'The filter'} ${note}.`);
  }
  if (h2.note) notes.add(`The stage of extra poles and zeros ${h2.note}.`);
  if (scriptOf(design)) notes.add(SCRIPT_NOTE);

  // The all-pass sections, the locked gain and a chain's bands belong to the filter, and go with it.
  const running = activeH1(design) ? stages.filter(({ part }) => isEnabled(part)) : [];
  const isFilterScaled = (running.length > 0 ? running : [h2]).every(({ isScaled }) => isScaled);
  const isOutside = (hz: number): boolean =>
    makesFit && Math.abs(hz) < rates.from / 2 && Math.abs(hz) > rates.to / 2;
  const isScaled = (hz: number, what: string, followsFilter = isFilterScaled): boolean => {
    if (scale(hz) === keep(hz)) return followsFilter;
    if (followsFilter) notes.add(`${what} moved with the filter.`);
    else if (isOutside(hz)) notes.add(`${what} above ${formatHz(rates.to / 2)} scaled to fit.`);
    return followsFilter || isOutside(hz);
  };

  const sections = allpass.sections.map((section) =>
    isScaled(section.frequency, 'The all-pass sections')
      ? { ...section, frequency: scale(section.frequency) }
      : keepSection(section, rates),
  );
  const isReshaped = (): boolean =>
    [...running, h2].some((one) => one.isScaled) ||
    stagesOf(activeH1(design)).some((stage) => isEnabled(stage) && changesOrder(stage, rates));
  if (sections.length > 0 && !isFilterScaled && isReshaped()) {
    notes.add(
      'The all-pass sections stayed in Hz, but the filter changed. Equalise the delay again.',
    );
  }
  const bands = isChain(h1) ? h1.specification : undefined;
  const areBandsOutside = makesFit && bands && !isValidAt(moveBands(bands, keep), rates.to);
  if (areBandsOutside && !isFilterScaled) {
    notes.add(`The specification of the whole chain ${doesNotFit(rates)}.`);
  }
  const moveLock = (hz: number): number => (isScaled(hz, 'The locked gain') ? scale : keep)(hz);
  const moveTone = (hz: number): number =>
    (isScaled(hz, "The analyser's tones", false) ? scale : keep)(hz);
  const parts = stages.map(({ part }) => part);
  const moved = {
    ...design,
    fs: rates.to,
    h1: withStages(h1, parts, isFilterScaled || areBandsOutside ? scale : keep),
    h2: h2.part,
    allpass: { ...allpass, sections },
    ...(lockedGain && { lockedGain: { ...lockedGain, frequency: moveLock(lockedGain.frequency) } }),
    ...(analyser && { analyser: moveFrequencies(analyser, moveTone) }),
  };
  return { design: moved, notes: [...notes] };
}
