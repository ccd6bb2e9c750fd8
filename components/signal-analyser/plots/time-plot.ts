import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import type { CsvColumn } from '../../../engine/entries/files.js';
import { clamp, formatNumber } from '../../../engine/entries/numbers.js';
import { MAX_FRAME_LENGTH } from '../../../engine/entries/signals.js';
import type { TimeQuantity } from '../../../engine/entries/signals.js';
import { Chart } from '../../chart/chart.js';
import type { Plot, Range, ReadoutRow, XView } from '../../chart/types.js';
import { selectField } from '../../shared/controls/controls.js';
import { memo } from '../../shared/scheduling/memo.js';
import { formatCount, formatSeconds } from '../labels.js';
import type { Computation } from '../run/computation.js';
import type { TaskList } from '../run/task-list.js';
import type { PlotOptions, ShownSignals } from '../types.js';
import { fitRange, SIDES } from './sides.js';
import type { Side } from './sides.js';
import { MeasurementView } from './measurement-view.js';
import { linesOf, seriesSteps, traceOf } from './time-lines.js';
import type { Line, Series } from './time-lines.js';

const QUANTITIES: Readonly<Record<TimeQuantity, { label: string; x: string; y: string }>> = {
  samples: { label: 'Samples', x: 'Time', y: 'Amplitude' },
  phase: { label: 'Phase', x: 'Time', y: 'Phase' },
  autocorrelation: { label: 'Autocorrelation', x: 'Lag', y: 'Correlation' },
  cepstrum: { label: 'Cepstrum', x: 'Quefrency', y: 'Cepstrum' },
};

/** Input and output against time. */
export class TimePlot {
  private readonly chart: Chart;
  private readonly series: Record<Side, Computation<Series>>;
  private readonly measurement: MeasurementView;
  private readonly traces = Array.from({ length: 4 }, () =>
    memo((...keys: [Line['envelope'], string]) => {
      const [line, ...rest] = JSON.parse(keys[1]) as Parameters<typeof traceOf>;
      return traceOf({ ...line, envelope: keys[0] }, ...rest);
    }),
  );

  constructor(host: ReactiveControllerHost, tasks: TaskList) {
    this.chart = new Chart(host);
    this.series = {
      input: tasks.addComputation('Drawing…'),
      output: tasks.addComputation('Drawing…'),
    };
    this.measurement = new MeasurementView(tasks);
  }

  /** The seconds that are in view, if the axis is one of time. */
  get visible(): Range | undefined {
    const { spec, shown } = this.chart.viewport.axes.x;
    return spec.title === 'Time' ? shown : undefined;
  }

  render(signals: ShownSignals, { isDragged, wheelZoom, change }: PlotOptions): TemplateResult {
    const { frame, config, isStreaming, filterDelay } = signals;
    const { fs, setup, plan } = config;
    const { quantity, inputDelay } = setup.time;
    const series = {
      input: this.seriesOf('input', signals),
      output: this.seriesOf('output', signals),
    };
    const delay = inputDelay === 'auto' ? filterDelay : inputDelay;
    const lines = SIDES.flatMap((side) =>
      series[side] && setup.time[side] ? linesOf(side, series[side], setup.time, delay) : [],
    );
    const held = (series.input ?? series.output)?.samples.re.length;
    const length = isStreaming ? plan.length : (held ?? plan.length);
    const span: Range = [0, Math.max(length - 1, 1) / fs];
    const isCut = frame && held === MAX_FRAME_LENGTH && frame.input.re.length > held;
    const chart = this.chart.render({
      label: 'Signals in time',
      isRough: isDragged,
      x: { title: QUANTITIES[quantity].x, unit: 's', auto: span, limits: span },
      plot: (view) => {
        this.measurement.update(config, series[setup.measure.of], lines, view);
        return this.plot(lines, view, signals);
      },
      underlay: (area) => this.measurement.drawLevels(area),
      overlay: (area) => this.measurement.drawMarks(area),
      readout: ({ x }) => readLines(lines, x, fs, length, QUANTITIES[quantity].x),
      table: (range) => tableOf(lines, range, fs, length),
      lead: selectField({
        label: 'Time view',
        labelAt: 'hidden',
        value: quantity,
        options: Object.fromEntries(
          Object.entries(QUANTITIES).map(([key, { label }]) => [key, label]),
        ),
        onChange: (value) => change({ time: { quantity: value } }),
      }),
      wheelZoom,
    });
    return html`<section class="view" part="time">
      ${chart}
      <div>
        ${this.measurement.render()}
        ${isCut ? html`<p class="hint">Of the first ${formatCount(held, 'sample')}.</p>` : nothing}
      </div>
    </section>`;
  }

  private seriesOf(side: Side, { frame, config }: ShownSignals): Series | undefined {
    const signal = frame?.[side];
    const { quantity } = config.setup.time;
    if (!signal) return this.series[side].clear();
    const series = this.series[side].get([signal, quantity], () => seriesSteps(signal, quantity));
    return series?.quantity === quantity ? series : undefined;
  }

  private plot(lines: readonly Line[], view: XView, { config, isStreaming }: ShownSignals): Plot {
    const { fs, setup } = config;
    const { quantity, style, normalise } = setup.time;
    const traces = lines.map(({ envelope, ...line }, index) =>
      this.traces[index](envelope, JSON.stringify([line, view, fs, style])),
    );
    if (quantity === 'phase') {
      return { y: { title: 'Phase', unit: '°', auto: [-200, 200], keepsFitting: true }, traces };
    }
    const extremes = lines.map(({ envelope, delay, scale }) =>
      envelope
        .extremes(Math.floor(view.from * fs - delay), Math.ceil(view.to * fs - delay) + 1)
        .map((value) => value * scale),
    );
    if (style === 'stem') extremes.push([0, 0]);
    const low = Math.min(...extremes.map(([value]) => value));
    const high = Math.max(...extremes.map(([, value]) => value));
    const auto = fitRange([low, high], isStreaming ? this.chart.viewport.axes.y.shown : undefined);
    const title = normalise ? 'Normalised' : QUANTITIES[quantity].y;
    return { y: { title, auto, keepsFitting: true }, traces };
  }
}

/** The readout: the nearest sample of each line, before any normalising. */
function readLines(
  lines: readonly Line[],
  seconds: number,
  fs: number,
  length: number,
  title: string,
): ReadoutRow[] {
  const index = clamp(Math.round(seconds * fs), 0, length - 1);
  const rows = [...lines].reverse().flatMap(({ name, colour, envelope, delay, scale }) => {
    const own = Math.round(index - delay);
    const value = envelope.values[own];
    if (value === undefined) return [];
    const dot = { x: (own + delay) / fs, y: value * scale };
    return { label: name, colour, value: formatNumber(value), dot };
  });
  const time = formatSeconds(index / fs, String(index).length + 2);
  return [{ label: title, value: time }, { label: 'Sample', value: String(index) }, ...rows];
}

/** The table for a CSV export. It has every sample in view, even where only extremes are drawn. */
function tableOf(
  lines: readonly Line[],
  [from, to]: Range,
  fs: number,
  length: number,
): CsvColumn[] {
  const start = Math.ceil(from * fs - 1e-6);
  const end = Math.min(Math.floor(to * fs + 1e-6) + 1, length);
  const times = new Float64Array(Math.max(end - start, 0)).map((_, n) => (start + n) / fs);
  const columns = lines.map(({ name, envelope, delay, scale }) => ({
    name,
    re: times.map((_, n) => envelope.values[Math.round(start + n - delay)] * scale),
  }));
  return [{ name: 'time (s)', re: times }, ...columns];
}
