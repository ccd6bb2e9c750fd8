import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { clamp } from '../../../engine/entries/numbers.js';
import { Chart } from '../../chart/chart.js';
import type { AxisSpec, Range, Trace } from '../../chart/types.js';
import { selectField } from '../../shared/controls/controls.js';
import type { TaskList } from '../run/task-list.js';
import type { PlotOptions, ShownSignals } from '../types.js';
import { SpectrumView } from './spectrum-view.js';
import { TransferView } from './transfer-view.js';

const STEP_DB = 20;
const DEPTHS_DB: Range = [40, 180];
/** The deepest dips say little, so this share of a trace may fall below the axis. */
const DIP_SHARE = 0.03;
const POINTER_REACH_PX = 3;
const LOG_DECADES = { shown: 3, most: 9 };

interface FrequencyPlotOptions extends PlotOptions {
  /** The part of a long signal to analyse. */
  readonly seconds: Range | undefined;
  readonly onPoint: (hz: number | undefined) => void;
}

/** The range of the level axis. It keeps `held`, a stream's current range, while that still fits. */
function levelRange(traces: readonly Trace[], held?: Range): Range {
  const sorted = traces
    .map(({ y }) => Float64Array.from(y).filter(Number.isFinite).sort())
    .filter(({ length }) => length > 0);
  if (sorted.length === 0) return [-100, 0];
  const high = Math.max(...sorted.map((levels) => levels[levels.length - 1]));
  const low = Math.min(...sorted.map((levels) => levels[Math.floor(levels.length * DIP_SHARE)]));
  const top = (Math.ceil((2 * (high + 2)) / STEP_DB) * STEP_DB) / 2;
  const bottom = Math.floor((top - clamp(top - low, ...DEPTHS_DB)) / STEP_DB) * STEP_DB;
  const isNear =
    held && Math.abs(held[0] - bottom) <= STEP_DB && held[1] >= top && held[1] - top <= STEP_DB;
  return isNear ? held : [bottom, top];
}

function frequencyAxis(fs: number, log: boolean, twoSided: boolean): AxisSpec {
  const half = fs / 2;
  const limits: Range = [log ? half / 10 ** LOG_DECADES.most : twoSided ? -half : 0, half];
  const auto: Range = log ? [half / 10 ** LOG_DECADES.shown, half] : limits;
  return { title: 'Frequency', unit: 'Hz', log, auto, limits };
}

/** Spectra, or the measured transfer function. */
export class FrequencyPlot {
  private readonly chart: Chart;
  private readonly spectrum: SpectrumView;
  private readonly transfer: TransferView;

  constructor(host: ReactiveControllerHost, tasks: TaskList) {
    this.chart = new Chart(host);
    this.spectrum = new SpectrumView(tasks);
    this.transfer = new TransferView(tasks);
  }

  render(signals: ShownSignals, options: FrequencyPlotOptions): TemplateResult {
    const { isDragged, wheelZoom, change, seconds, onPoint } = options;
    const { fs, setup } = signals.config;
    const { view, sides, scale } = setup.spectrum;
    const isTransfer = view === 'transfer';
    (isTransfer ? this.spectrum : this.transfer).clear();
    const content = isTransfer
      ? this.transfer.content(signals)
      : this.spectrum.content(signals, seconds);
    const log = scale === 'log';
    const twoSided = !log && (sides === 'auto' ? content.complex : sides === 'two');
    const chart = this.chart.render({
      label: isTransfer ? 'Transfer function' : 'Spectra',
      isRough: isDragged,
      x: frequencyAxis(fs, log, twoSided),
      plot: (visible) => {
        const traces = content.traces(visible, twoSided);
        const auto = levelRange(
          traces,
          signals.isStreaming ? this.chart.viewport.axes.y.shown : undefined,
        );
        return { y: { title: content.title, unit: 'dB', auto, keepsFitting: true }, traces };
      },
      readout: ({ x: hz }) => {
        const { x } = this.chart.frame;
        return content.read(hz, x.toValue(x.toPixel(hz) + POINTER_REACH_PX) - hz, twoSided);
      },
      lead: selectField({
        label: 'Frequency view',
        labelAt: 'hidden',
        value: view,
        options: { spectrum: 'Spectrum', transfer: 'Transfer' },
        onChange: (value) => change({ spectrum: { view: value } }),
      }),
      wheelZoom,
      onPoint: (at) => onPoint(at?.x),
    });
    return html`<section class="view" part="frequency">
      ${chart}${content.note ? html`<p class="hint">${content.note}</p>` : nothing}
    </section>`;
  }
}
