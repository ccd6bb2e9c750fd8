import { html, nothing, svg } from 'lit';
import { formatHz, formatNumber, formatQuantity, partOf } from '../../../engine/entries/numbers.js';
import type { Samples } from '../../../engine/entries/numbers.js';
import { MAX_FRAME_LENGTH, measureSteps } from '../../../engine/entries/signals.js';
import type { Mark, Measurement, MeasureSetup } from '../../../engine/entries/signals.js';
import type { Frame, XView } from '../../chart/types.js';
import { formatCount } from '../labels.js';
import type { Computation } from '../run/computation.js';
import type { RunConfig } from '../run/run-config.js';
import type { TaskList } from '../run/task-list.js';
import { SIDE_STYLES } from './sides.js';
import type { Line, Series } from './time-lines.js';

/** More marks than this would hide the trace; they are still counted. */
const MOST_MARKS = 600;
const SHAPES = {
  peaks: 'm0 -3l-4 -7h8Z',
  troughs: 'm0 3l-4 7h8Z',
  crossings: 'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0',
} as const;

interface Measured extends Measurement {
  readonly setup: MeasureSetup;
  /** Seconds from the frame's start to the first sample measured. */
  readonly from: number;
  readonly isCut: boolean;
}

function* measure(
  samples: Samples,
  [start, end]: readonly number[],
  fs: number,
  setup: MeasureSetup,
): Generator<number, Measured> {
  const part = partOf(samples, start, Math.min(end, start + MAX_FRAME_LENGTH));
  const result = yield* measureSteps(part, fs, setup);
  return { ...result, setup, from: start / fs, isCut: end - start > MAX_FRAME_LENGTH };
}

/** Measures the samples in view, and marks the results on their trace. */
export class MeasurementView {
  private readonly measured: Computation<Measured>;
  private result?: Measured | undefined;
  private place = { delayS: 0, scale: 1, isShown: false };

  constructor(tasks: TaskList) {
    this.measured = tasks.addComputation('Measuring…');
  }

  update(
    { fs, setup, played }: RunConfig,
    series: Series | undefined,
    lines: readonly Line[],
    view: XView,
  ): void {
    const line = lines.find(({ side, isImaginary }) => side === setup.measure.of && !isImaginary);
    const { delay = 0, scale = 1 } = line ?? {};
    this.place = { delayS: delay / fs, scale, isShown: line !== undefined };
    const start = Math.max(Math.ceil(view.from * fs - delay - 1e-6), 0);
    const end = Math.min(
      Math.floor(view.to * fs - delay + 1e-6) + 1,
      series?.samples.re.length ?? 0,
    );
    const isValid = played.every(({ invalidCount }) => invalidCount === 0);
    this.result =
      series && end > start && isValid && setup.measure.method !== 'none'
        ? this.measured.get([series, start, end, fs, JSON.stringify(setup.measure)], () =>
            measure(series.samples, [start, end], fs, setup.measure),
          )
        : this.measured.clear();
  }

  drawLevels({ left, right, y }: Frame): unknown {
    const { result, place } = this;
    if (!result || !place.isShown) return nothing;
    const level = ({ value }: Mark): string =>
      `M${left} ${y.toPixel(value * place.scale)}H${right}`;
    return svg`<path class="level" part="level" d=${level(result.min) + level(result.max)}></path>`;
  }

  drawMarks({ x, y }: Frame): unknown {
    const { result, place } = this;
    if (!result || !place.isShown) return nothing;
    const isRange = result.setup.method === 'range';
    const marks = isRange ? { ...result, peaks: [result.max], troughs: [result.min] } : result;
    return (['peaks', 'troughs', 'crossings'] as const).map((kind) => {
      const path = (marks[kind].length > MOST_MARKS ? [] : marks[kind])
        .map(({ time, value }) => [result.from + time + place.delayS, value * place.scale])
        .filter(([time, value]) => x.contains(time) && y.contains(value))
        .map(
          ([time, value]) =>
            `M${x.toPixel(time).toFixed(1)} ${y.toPixel(value).toFixed(1)}${SHAPES[kind]}`,
        );
      return svg`<path class="mark ${kind}" part="mark" d=${path.join('')}></path>`;
    });
  }

  render(): unknown {
    const { result } = this;
    if (!result) return nothing;
    const { setup, period, frequency } = result;
    const findsTurns = setup.method === 'differences' || setup.method === 'savitzky-golay';
    const findsPeriod = setup.method !== 'range';
    const figures = {
      Min: formatNumber(result.min.value, 5),
      Max: formatNumber(result.max.value, 5),
      ΔY: formatNumber(result.range, 5),
      Peaks: findsTurns && String(result.peaks.length),
      Troughs: findsTurns && String(result.troughs.length),
      Crossings: setup.method === 'zero-crossings' && String(result.crossings.length),
      Period: findsPeriod && (period ? formatQuantity(period, 's', 5) : 'none found'),
      Frequency: frequency !== undefined && formatHz(frequency, 5),
    };
    const items = Object.entries(figures).map(([label, value]) =>
      value
        ? html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`
        : nothing,
    );
    const extent = result.isCut ? `, first ${formatCount(MAX_FRAME_LENGTH, 'sample')}` : '';
    return html`<dl class="figures" part="measurements">
      <div>
        <dt>Of</dt>
        <dd>${SIDE_STYLES[setup.of].name.toLowerCase()} in view${extent}</dd>
      </div>
      ${items}
    </dl>`;
  }
}
