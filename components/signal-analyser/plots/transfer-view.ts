import { Cascade, sampleCurve } from '../../../engine/entries/filter.js';
import type { Filter } from '../../../engine/entries/filter.js';
import { formatHz, formatNumber } from '../../../engine/entries/numbers.js';
import {
  filterSteps,
  generateSteps,
  transferSteps,
  welchLength,
} from '../../../engine/entries/signals.js';
import type { TransferEstimate } from '../../../engine/entries/signals.js';
import type { ReadoutRow, Trace, XView } from '../../chart/types.js';
import { memo } from '../../shared/scheduling/memo.js';
import { formatCount } from '../labels.js';
import type { Computation } from '../run/computation.js';
import type { RunConfig } from '../run/run-config.js';
import type { TaskList } from '../run/task-list.js';
import type { ShownSignals } from '../types.js';
import { formatLevel } from './sides.js';
import type { FrequencyContent } from './spectrum-view.js';

/** Well above the steps of a fixed-point word, with room for overshoot below its limit. */
const NOISE_AMPLITUDE = 0.25;

function* fromNoise({
  plan,
  fs,
  filter,
  setup,
  isZeroPhase,
}: RunConfig): Generator<number, TransferEstimate> {
  const { generator } = plan;
  const noise = {
    ...generator,
    sources: ['noise' as const],
    noise: { ...generator.noise, amplitude: NOISE_AMPLITUDE },
    carrier: { ...generator.carrier, enabled: false },
  };
  const input = yield* generateSteps(noise, fs, {}, welchLength(setup.transfer));
  const { output } = yield* filterSteps(filter, { ...setup.chain, zeroPhase: isZeroPhase }, input);
  return yield* transferSteps(input, output, fs, setup.transfer);
}

function designedTrace({ sections, design }: Filter, passes: number, view: string): Trace {
  const cascade = new Cascade(sections);
  const level = (cycles: number): number => passes * cascade.magnitudeDb(cycles);
  const curve = sampleCurve(cascade, level, design.fs, JSON.parse(view) as XView);
  const name = passes > 1 ? 'Designed, both ways' : 'Designed';
  return { name, colour: 'muted', style: 'dashed', ...curve };
}

function readEstimate(
  estimate: TransferEstimate,
  pointedHz: number,
  filter: Filter,
  passes: number,
): ReadoutRow[] {
  const { hz, magnitudeDb, phase, coherence } = estimate;
  const wanted = hz[0] < 0 ? pointedHz : Math.abs(pointedHz);
  const bin = Math.min(
    Math.max(Math.round((wanted - hz[0]) / (hz[1] - hz[0] || 1)), 0),
    hz.length - 1,
  );
  const x = wanted === pointedHz ? hz[bin] : -hz[bin];
  const designed = passes * new Cascade(filter.sections).magnitudeDb(x / filter.design.fs);
  return [
    { label: 'Frequency', value: formatHz(x, 6) },
    {
      label: 'Estimate',
      value: formatLevel(magnitudeDb[bin]),
      colour: 'trace-1',
      dot: { x, y: magnitudeDb[bin] },
    },
    { label: 'Designed', value: formatLevel(designed), colour: 'muted', dot: { x, y: designed } },
    { label: 'Phase', value: `${formatNumber(x === hz[bin] ? phase[bin] : -phase[bin], 4)}°` },
    { label: 'Coherence', value: formatNumber(coherence[bin], 3) },
  ];
}

/** The bins in view and one more on each side. A real system's are mirrored below 0 Hz. */
function estimateTrace({ hz, magnitudeDb }: TransferEstimate, viewText: string): Trace {
  const { from, to, log } = JSON.parse(viewText) as XView;
  const mirrored = hz[0] === 0 && from < 0 ? hz.length - 1 : 0;
  const x = new Float64Array(mirrored + hz.length).map(
    (_, k) => Math.sign(k - mirrored + 0.5) * hz[Math.abs(k - mirrored)],
  );
  const y = x.map((_, k) => (log && x[k] <= 0 ? NaN : magnitudeDb[Math.abs(k - mirrored)]));
  const start = Math.max(
    x.findLastIndex((at) => at <= from),
    0,
  );
  const end = x.findIndex((at) => at >= to) + 1 || x.length;
  return {
    name: 'Estimate',
    colour: 'trace-1',
    style: 'thin',
    x: x.slice(start, end),
    y: y.slice(start, end),
  };
}

/** The whole chain's measured transfer function, over the filter's designed response. */
export class TransferView {
  private readonly estimate: Computation<TransferEstimate>;
  private readonly designed = memo(designedTrace);
  private readonly estimated = memo(estimateTrace);

  constructor(tasks: TaskList) {
    this.estimate = tasks.addComputation('Estimating…');
  }

  clear(): void {
    this.estimate.clear();
  }

  content(signals: ShownSignals): FrequencyContent {
    const { filter, setup, isZeroPhase } = signals.config;
    const passes = isZeroPhase ? 2 : 1;
    const estimate = this.estimateFor(signals);
    const stimulus = setup.transfer.stimulus === 'noise' ? 'white noise' : 'the signal';
    return {
      title: 'Magnitude',
      complex: (estimate?.hz[0] ?? 0) < 0,
      note: estimate && `Sxy / Sxx from ${formatCount(estimate.frames, 'frame')} of ${stimulus}.`,
      traces: (view) => [
        this.designed(filter, passes, JSON.stringify(view)),
        ...(estimate ? [this.estimated(estimate, JSON.stringify(view))] : []),
      ],
      read: (hz) => (estimate ? readEstimate(estimate, hz, filter, passes) : []),
    };
  }

  private estimateFor({ config, frame }: ShownSignals): TransferEstimate | undefined {
    const { setup, fs, filter, chainKey, isZeroPhase } = config;
    const { noise, quadrature } = setup.generator;
    const settings = JSON.stringify([setup.transfer, noise.seed, quadrature, fs, isZeroPhase]);
    if (setup.transfer.stimulus === 'noise' && filter.stable) {
      return this.estimate.get([settings, chainKey], () => fromNoise(config));
    }
    const { input, output } = frame ?? {};
    if (!input || !output?.re.length) return this.estimate.clear();
    return this.estimate.get([settings, output], () =>
      transferSteps(input, output, fs, setup.transfer),
    );
  }
}
