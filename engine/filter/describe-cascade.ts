import { isChain, isScript, isSpecification } from '../design/bands.js';
import { isEnabled, stagesOf } from '../design/chain.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design, H1 } from '../design/types.js';
import { methodLabel, stageName, USER_DEFINED_LABEL } from '../methods/names.js';
import type { Filter } from './types.js';

/** Each stage in use. Neighbours with one name are counted, as in "3 × Peaking". */
function namesOfStages(h1: H1 | null): string[] {
  const runs: { name: string; count: number }[] = [];
  for (const name of stagesOf(h1).filter(isEnabled).map(stageName)) {
    if (runs.at(-1)?.name === name) runs[runs.length - 1].count++;
    else runs.push({ name, count: 1 });
  }
  return runs.map(({ name, count }) => (count === 1 ? name : `${count} × ${name}`));
}

function nameOfH2({ h2 }: Design, isAlone: boolean): string {
  if (isScript(h2)) return 'Script';
  if (isAlone) return USER_DEFINED_LABEL;
  const kinds = [h2?.poles.length && 'poles', h2?.zeros.length && 'zeros'].filter(Boolean);
  return `Extra ${kinds.join(' and ') || 'gain'}`;
}

/**
 * Everything that the signal passes through, in order, such as "Butterworth highpass + Notch +
 * 2 all-pass sections". It holds the names that users gave their stages, so escape it for code.
 */
export function describeCascade({ design, stages }: Pick<Filter, 'design' | 'stages'>): string {
  const names = namesOfStages(activeH1(design));
  // A script that only clears H1 or draws edges adds nothing to the cascade.
  if (stages.h2.length > 0) names.push(nameOfH2(design, names.length === 0));
  const { length } = stages.allpass;
  if (length > 0) names.push(`${length} all-pass section${length === 1 ? '' : 's'}`);
  return names.join(' + ') || (stages.h1.length > 0 ? 'Gain' : 'Blank filter');
}

/** Whether the cascade is one stage of H1, outside a chain, and nothing else. */
export function isLoneStage({ design, stages }: Filter): boolean {
  return !isChain(design.h1) && stages.h2.length + stages.allpass.length === 0;
}

/** The cascade with its order, such as "Notch + Script, order 5, 1 stage bypassed". */
export function summariseCascade(filter: Filter): string {
  const h1 = activeH1(filter.design);
  // The bands that are drawn beside it already show the response of a lone specification.
  const name =
    isSpecification(h1) && isLoneStage(filter) ? methodLabel(h1) : describeCascade(filter);
  const bypassed = countBypassed(filter);
  const note = bypassed > 0 ? `, ${bypassed} stage${bypassed === 1 ? '' : 's'} bypassed` : '';
  return `${name}, order ${filter.order}${note}`;
}

/** How many bands the cascade and the stages of its chain are measured against, and miss. */
export function countBands({ compliance, chain = [] }: Filter): { all: number; missed: number } {
  const bands = [compliance, ...chain.map((stage) => stage.compliance)].flatMap((one) => one.bands);
  return { all: bands.length, missed: bands.filter(({ met }) => !met).length };
}

/** How many stages of the chain are bypassed. */
export function countBypassed({ design }: Pick<Filter, 'design'>): number {
  const h1 = activeH1(design);
  return isChain(h1) ? h1.stages.filter((stage) => !isEnabled(stage)).length : 0;
}
