import type { Filter } from '../../../engine/entries/filter.js';
import { planSignal, probeFilter } from '../../../engine/entries/signals.js';
import type {
  AnalyserSetup,
  Recordings,
  SignalPlan,
  SourceName,
} from '../../../engine/entries/signals.js';
import { memo } from '../../shared/scheduling/memo.js';
import type { LoadedFile, LoadedFiles } from '../files/types.js';

/** Everything that decides the samples. */
export interface RunConfig {
  readonly filter: Filter;
  readonly fs: number;
  readonly setup: AnalyserSetup;
  readonly plan: SignalPlan;
  /** Whether what is shown has zero phase. A stream cannot, whatever the set-up asks for. */
  readonly isZeroPhase: boolean;
  readonly recordings: Recordings;
  /** The loaded files that the generator plays. */
  readonly played: readonly LoadedFile[];
  /** False while the filter is unstable, or a played file has samples that are not numbers. */
  readonly canFilter: boolean;
  /**
   * These change only when the generator's samples do, and when the chain's effect on them does.
   */
  readonly generatorKey: object;
  readonly chainKey: string;
}

/** Makes a memoised builder. Every edit copies the design, so its keys compare by content. */
export function runConfigMaker(): (
  filter: Filter,
  setup: AnalyserSetup,
  files: LoadedFiles,
  automatic: SourceName | 'live' | undefined,
) => RunConfig {
  const identity = memo((...parts: unknown[]) => parts);
  return memo((filter, setup, files, automatic) => {
    const { fs } = filter.design;
    const probe = probeFilter(filter);
    const recordings = { data: files.data?.samples, audio: files.audio?.samples };
    const sources = automatic === 'live' ? [] : automatic && [automatic];
    const plan = planSignal(setup, { fs, probe, files: recordings, automatic: sources });
    const { generator } = plan;
    const played = Object.values(files).filter(({ slot }) => generator.sources.includes(slot));
    const { quadrature, carrier } = generator;
    const sourceSettings = generator.sources.map((name) => [name, generator[name]]);
    const settings = JSON.stringify([fs, sourceSettings, quadrature, carrier.enabled && carrier]);
    const isBlock = automatic !== 'live' && setup.run.mode === 'block';
    const isZeroPhase = isBlock && setup.chain.zeroPhase === true;
    return {
      filter,
      fs,
      setup,
      plan,
      isZeroPhase,
      recordings,
      played,
      canFilter: filter.stable && played.every(({ invalidCount }) => invalidCount === 0),
      generatorKey: identity(settings, recordings.data, recordings.audio),
      chainKey: JSON.stringify([{ ...filter.design, analyser: null, notes: '' }, setup.chain]),
    };
  });
}
