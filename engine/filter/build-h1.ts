import { DesignError } from '../design/design-error.js';
import type { Warning } from '../design/design-error.js';
import { activeH1 } from '../design/script-stage.js';
import type { Design, Implementation, Section, Specification } from '../design/types.js';
import { designEquiripple } from '../fir/equiripple.js';
import { designIir } from '../iir/design-iir.js';
import type { Compliance } from '../response/compliance.js';
import { noiseGrowthOf } from '../sections/arrange.js';
import { mergeSections, normaliseSection, orderOf } from '../sections/section.js';
import { buildRoots } from './build-roots.js';
import { checkSections } from './check-sections.js';
import { recallFir, rememberFir } from './fir-memory.js';
import type { ProgressListener } from './types.js';

/** Lifts the round-off of each arithmetic to about 1% of the signal. */
const LOUD_GROWTH_DB = { single: 100, double: 275 };
/** The check takes time with the square of their number. */
const MOST_CHECKED_SECTIONS = 256;

export interface BuiltStage {
  readonly sections: readonly Section[];
  readonly prototypeOrder?: number;
  readonly warnings: readonly Warning[];
  /** Of these sections alone, if building them measured it. */
  readonly compliance?: Compliance | undefined;
}

/** H1 in double precision. */
export function buildH1(design: Design, onProgress?: ProgressListener): BuiltStage {
  const { fs, implementation } = design;
  const h1 = activeH1(design);
  if (h1 === null) return { sections: [], warnings: [] };
  if (h1.method === 'coefficients') {
    const sections = checkSections(h1.sections.map(normaliseSection), 'h1');
    return { sections, warnings: noisyOrder(sections, implementation) };
  }
  if (h1.method === 'roots') return buildRoots(h1, 'h1', implementation.biquads);
  if (h1.method === 'equiripple') return buildFir(h1, fs, onProgress);

  const iir = designIir(h1, fs);
  return implementation.biquads
    ? iir
    : { ...iir, sections: [asOneSection(iir.sections)], compliance: undefined };
}

/** Given sections keep their order, even one that drowns the signal. Fixed point has its own check. */
function noisyOrder(sections: readonly Section[], { arithmetic }: Implementation): Warning[] {
  if (arithmetic === 'fixed' || sections.length > MOST_CHECKED_SECTIONS) return [];
  if (sections.some((section) => orderOf([section]) > 2)) return [];
  const growthDb = noiseGrowthOf(sections);
  if (!(growthDb > LOUD_GROWTH_DB[arithmetic])) return [];
  const message =
    `In this order the sections amplify round-off by about ${Math.round(growthDb)} dB, which ` +
    `shows in the output in ${arithmetic} precision, though not in the response. Re-optimise to reorder them.`;
  return [{ code: 'section-order', message }];
}

function buildFir(h1: Specification, fs: number, onProgress?: ProgressListener): BuiltStage {
  const known = recallFir({ fs, h1 });
  if (known) return rememberFir({ fs, h1 }, known);
  const { taps, warnings } = designEquiripple(h1, fs, onProgress);
  return rememberFir({ fs, h1 }, { sections: [{ b: taps, a: [1] }], warnings });
}

function asOneSection(sections: readonly Section[]): Section {
  const merged = mergeSections(sections);
  if (Math.abs(merged.b[0]) > 1e-300) return merged;
  throw new DesignError(
    'implementation.biquads',
    "As one section this filter's gain is too small for a double. Use biquads.",
  );
}
