import { clamp, formatHz, partOf } from '../../../engine/entries/numbers.js';
import {
  MAX_FRAME_LENGTH,
  peakBetween,
  spectrumCurve,
  spectrumSteps,
} from '../../../engine/entries/signals.js';
import type { Spectrum } from '../../../engine/entries/signals.js';
import type { Range, ReadoutRow, Trace, XView } from '../../chart/types.js';
import { memo } from '../../shared/scheduling/memo.js';
import { formatCount, formatSeconds } from '../labels.js';
import type { Computation } from '../run/computation.js';
import type { TaskList } from '../run/task-list.js';
import type { ShownSignals } from '../types.js';
import { formatLevel, SIDE_STYLES, SIDES } from './sides.js';
import type { Side } from './sides.js';

/** What the frequency chart shows. */
export interface FrequencyContent {
  readonly title: string;
  readonly complex: boolean;
  readonly note?: string | undefined;
  traces(view: XView, twoSided: boolean): Trace[];
  /** The readout at `hz`. `reachHz` is the width of a few pixels there. */
  read(hz: number, reachHz: number, twoSided: boolean): ReadoutRow[];
}

/**
 * The samples to analyse: all of a short signal. Of a longer one it is what the time chart shows,
 * widened to at least MAX_FRAME_LENGTH.
 */
function analysedRange(length: number, seconds: Range | undefined, fs: number): Range {
  if (length <= MAX_FRAME_LENGTH || !seconds) return [0, length];
  const count = clamp(Math.round((seconds[1] - seconds[0]) * fs) + 1, MAX_FRAME_LENGTH, length);
  const start = clamp(
    Math.round(((seconds[0] + seconds[1]) * fs + 1 - count) / 2),
    0,
    length - count,
  );
  return [start, start + count];
}

/** The spectra of input and output. */
export class SpectrumView {
  private readonly spectra: Record<Side, Computation<Spectrum>>;
  private readonly curves = { input: memo(curveOf), output: memo(curveOf) };

  constructor(tasks: TaskList) {
    this.spectra = {
      input: tasks.addComputation('Analysing…'),
      output: tasks.addComputation('Analysing…'),
    };
  }

  clear(): void {
    for (const side of SIDES) this.spectra[side].clear();
  }

  content({ frame, config }: ShownSignals, seconds: Range | undefined): FrequencyContent {
    const { fs, setup, plan, played } = config;
    const { detrend } = setup.spectrum;
    const { window } = plan;
    const length = frame?.input.re.length ?? 0;
    const [start, end] = analysedRange(length, seconds, fs);
    const isValid = length > 0 && played.every(({ invalidCount }) => invalidCount === 0);
    const shown = SIDES.flatMap((side) => {
      const signal = isValid && setup.time[side] && frame?.[side];
      const spectrum = signal
        ? this.spectra[side].get([signal, start, end, window, detrend], () =>
            spectrumSteps(partOf(signal, start, end), { window, detrend }),
          )
        : this.spectra[side].clear();
      return spectrum
        ? [{ side, spectrum, name: SIDE_STYLES[side].name, colour: SIDE_STYLES[side].re }]
        : [];
    });
    const frames = shown[0]?.spectrum.frameCount ?? 1;
    const [from, to] = [start, end].map((index) => formatSeconds(index / fs, 4));
    const averaged = `Mean power of ${frames} frames of ${formatCount(MAX_FRAME_LENGTH, 'sample')}, spread from`;
    const rangeNote =
      length > MAX_FRAME_LENGTH
        ? `${frames > 1 ? averaged : 'From'} ${from} to ${to}. It follows the time view.`
        : undefined;
    return {
      title: 'Amplitude',
      complex: shown.some(({ spectrum }) => spectrum.complex),
      note: isValid
        ? rangeNote
        : length > 0
          ? 'Mend the bad samples to see the spectrum.'
          : undefined,
      traces: (view, twoSided) =>
        shown.map(({ side, spectrum, name, colour }) => ({
          name,
          colour,
          style: 'thin',
          ...this.curves[side](spectrum, fs, JSON.stringify(view), twoSided),
        })),
      read: (pointedHz, reachHz, twoSided) => {
        const [low, high] = [-1, 1].map((way) =>
          clamp((pointedHz + way * reachHz) / fs, twoSided ? -0.5 : 0, 0.5),
        );
        // Where a few pixels hold many bins, the readout snaps to the highest peak among them.
        const [first] = shown;
        const isCrowded = first && (high - low) * first.spectrum.size > 2;
        const cycles = isCrowded ? peakBetween(first.spectrum, low, high) : pointedHz / fs;
        const rows = shown.map(({ spectrum, name, colour }) => {
          const y = spectrum.levelDb(cycles, twoSided);
          return { label: name, colour, value: formatLevel(y), dot: { x: cycles * fs, y } };
        });
        const change = rows.length > 1 ? rows[1].dot.y - rows[0].dot.y : NaN;
        return [
          { label: 'Frequency', value: formatHz(cycles * fs, isCrowded ? 6 : 12) },
          ...rows.reverse(),
          ...(Number.isNaN(change) ? [] : [{ label: 'Change', value: formatLevel(change) }]),
        ];
      },
    };
  }
}

function curveOf(
  spectrum: Spectrum,
  fs: number,
  view: string,
  twoSided: boolean,
): Pick<Trace, 'x' | 'y'> {
  return spectrumCurve(spectrum, fs, JSON.parse(view) as XView, twoSided);
}
