import type { Warning } from '../design/design-error.js';
import type { ScriptReport } from '../design/script-stage.js';
import type { Design } from '../design/types.js';
import type { ProgressListener } from '../methods/types.js';
import type { Compliance } from '../response/compliance.js';
import { runScript } from '../script/run-script.js';
import { allpassBiquad } from '../sections/allpass-section.js';
import { buildH1 } from './build-h1.js';
import { buildRoots } from './build-roots.js';
import { lockGain } from './lock-gain.js';
import { StageCache } from './stage-cache.js';
import type { BuiltStage, Stages } from './types.js';

export interface BuiltStages {
  readonly stages: Stages;
  /** H1 as its method or its chain gave it, before the gain was locked. */
  readonly h1: BuiltStage;
  readonly script?: ScriptReport;
  readonly warnings: readonly Warning[];
  /** Present when H1 is the whole cascade, and its designer has measured it. */
  readonly compliance?: Compliance | undefined;
}

/** The whole cascade in double precision, before any quantisation. */
export function buildStages(
  design: Design,
  cache = new StageCache(),
  onProgress?: ProgressListener,
): BuiltStages {
  const { fs, allpass, lockedGain } = design;
  // H2 first, so that a fault in its script does not wait for a long H1.
  const h2 = buildH2(design, cache);
  const h1 = buildH1(design, cache, onProgress);
  const stages = {
    h1: h1.sections,
    h2: h2.sections,
    allpass: allpass.enabled ? allpass.sections.map((one) => allpassBiquad(one, fs)) : [],
  };
  const isH1Alone = !lockedGain && stages.h2.length + stages.allpass.length === 0;
  return {
    compliance: isH1Alone ? h1.compliance : undefined,
    stages: lockedGain ? lockGain(stages, lockedGain, fs) : stages,
    h1,
    script: h2.report,
    warnings: [...h1.warnings, ...h2.warnings],
  };
}

/** H2 in double precision: one section, unless it asks for biquads or its script designs several. */
export function buildH2({ h2, fs }: Design, cache = new StageCache()): BuiltStage {
  if (!h2) return { sections: [], warnings: [] };
  return 'script' in h2
    ? cache.build(h2, fs, () => runScript(h2, fs))
    : buildRoots(h2, 'h2', h2.biquads ?? false);
}
