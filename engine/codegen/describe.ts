import { isChain, isParameterStage, isPassband, specificationOf } from '../design/bands.js';
import { RESPONSE_INFO } from '../design/responses.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design } from '../design/types.js';
import { sectionStructures } from '../filter/section-structures.js';
import type { Filter } from '../filter/types.js';
import { qFormat } from '../fixed/format.js';
import { methodLabel, responseWords, stageTitle, USER_DEFINED_LABEL } from '../methods/names.js';
import { STRUCTURES } from '../structures/structures.js';
import { formatDb, formatHz } from '../units/format.js';

export function methodName(design: Design): string {
  const h1 = activeH1(design);
  if (h1) return methodLabel(h1);
  return design.h2 ? USER_DEFINED_LABEL : 'None';
}

export function responseName(design: Design): string | undefined {
  const specification = specificationOf(design);
  return specification && RESPONSE_INFO[specification.response].label;
}

/** Such as "Elliptic lowpass". */
export function filterTitle(filter: Filter): string {
  const { design, sections } = filter;
  if (sections.length === 0) return 'Blank filter';
  if (!design.h1 && !design.h2) return 'All-pass filter';
  const h1 = activeH1(design);
  if (isParameterStage(h1)) return stageTitle(h1);
  if (isChain(h1)) return `Chain of ${h1.stages.length} stage${h1.stages.length === 1 ? '' : 's'}`;
  const response = specificationOf(design)?.response;
  return `${methodName(design)} ${response ? responseWords(response) : 'filter'}`;
}

export function structureName(filter: Filter): string {
  const used = [...new Set(sectionStructures(filter))];
  return used.map((structure) => STRUCTURES[structure].label).join(' and ') || 'None';
}

export function arithmeticName({ design: { implementation }, fixedPoint }: Filter): string {
  const { arithmetic, wordLength, accumulatorLength, overflow, rounding } = implementation;
  if (!fixedPoint)
    return `${arithmetic === 'single' ? 'Single' : 'Double'}-precision floating point`;
  return (
    `Fixed point ${qFormat(implementation)}, ${wordLength}-bit words, ` +
    `${accumulatorLength}-bit accumulator, ${overflow}, ${rounding}`
  );
}

/** One sentence for each band: what was asked, and what was measured. */
export function bandSentences({ design, compliance }: Filter): string[] {
  return (specificationOf(design)?.bands ?? []).map((band, k) => {
    const { achieved, met } = compliance.bands[k];
    const range = `${formatHz(band.from)} to ${formatHz(band.to)}`;
    const asked = isPassband(band)
      ? `Pass ${range}${band.gain ? ` at ${formatDb(band.gain)}` : ''}: ripple ${formatDb(band.ripple)}`
      : `Stop ${range}: attenuation ${formatDb(band.attenuation)}`;
    // A near miss must not round to what was required.
    const measured = formatDb(achieved, met ? 4 : 9);
    return `${asked} required, ${measured} achieved${met ? '' : ', NOT MET'}`;
  });
}

/**
 * What must not go unnoticed, the worst first. A stage goes by its number here, because its name is
 * the user's text, which only `quoted` makes safe at the start of a comment's line.
 */
export function warningSentences({ stable, compliance, warnings, chain = [] }: Filter): string[] {
  return [
    ...(stable ? [] : ['This filter is UNSTABLE: its output can grow without limit.']),
    ...(stable && !compliance.met ? ['This filter does NOT meet its specification.'] : []),
    ...warnings.filter(({ stage }) => stage === undefined).map(({ message }) => message),
    ...chain.flatMap((stage, k) =>
      stage.warnings.map(({ message }) => `Stage ${k + 1}: ${message}`),
    ),
  ];
}
