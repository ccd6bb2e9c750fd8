import { html, nothing } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { hasFeedback } from '../../engine/entries/filter.js';
import type { LimitCycleSearch, Snr, TestSignalName } from '../../engine/entries/filter.js';
import { selectField } from '../shared/controls/controls.js';
import { measuredFact } from './measured-fact.js';
import type { Reading } from './measured-fact.js';
import type { MeasurementTasks } from './measurement-tasks.js';
import type { Panel } from './panel.js';
import { cells, fact, snrText } from './pieces.js';

const SIGNALS: Record<TestSignalName, string> = {
  noise: 'Noise, ¼ of full scale',
  loudNoise: 'Noise, full scale',
  sweep: 'Sweep, full scale',
};
const UNSTABLE: Reading = ['Not measured', 'the filter is unstable'];
/**
 * The SNR of the arithmetic alone is shown too when rounding the coefficients costs more than this.
 */
const NOTABLE_DB = 1;

function describeSnr(snr: Snr | null): Reading {
  if (!snr) return UNSTABLE;
  const { snrDb, arithmeticSnrDb, overflows } = snr;
  if (overflows > 0) return [snrText(snrDb), 'overflows included'];
  const isSplit = Number.isFinite(arithmeticSnrDb) && arithmeticSnrDb - snrDb > NOTABLE_DB;
  const alone = `; ${snrText(arithmeticSnrDb)} from the arithmetic alone`;
  return [snrText(snrDb), `against double precision${isSplit ? alone : ''}`];
}

function describeOverflows(snr: Snr | null, sectionCount: number): Reading {
  if (!snr) return UNSTABLE;
  if (snr.overflows === 0) return ['None', sectionCount > 1 ? 'in any section' : nothing];
  const counts = snr.sectionOverflows.slice(0, sectionCount);
  return [cells(counts.map((count, k) => [`Section ${k + 1}`, count]))];
}

function describeCycle({ cycle, complete }: LimitCycleSearch): Reading {
  if (!cycle) {
    return complete
      ? ['None found', 'in the silence after test bursts']
      : ['Unknown', 'the filter rings for too long to tell'];
  }
  const { steps, period, overflows } = cycle;
  const repeat = period === null ? 'of no short period' : `repeating every ${period} samples`;
  return [
    `${steps} ${steps === 1 ? 'step' : 'steps'}`,
    `${period === 1 ? 'constant' : repeat}, kept up by ${overflows ? 'overflow' : 'rounding'}`,
  ];
}

/** What the arithmetic does to a signal: noise, overflows and limit cycles. */
export class NoiseFacts {
  private signal: TestSignalName = 'noise';

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly measurements: MeasurementTasks,
  ) {}

  render(panel: Panel): TemplateResult {
    const { signal } = this;
    const { filter } = panel;
    const count = filter.fixedPoint?.sections.length;
    const snr = this.measurements.read('measureSnr', { filter, signal }, signal);
    const chooser = selectField({
      label: 'Test signal',
      labelAt: 'hidden',
      value: signal,
      options: SIGNALS,
      onChange: (chosen) => {
        this.signal = chosen;
        this.host.requestUpdate();
      },
    });
    return html`${fact('Test signal', chooser)} ${measuredFact('Signal to noise', snr, describeSnr)}
    ${count ? measuredFact('Overflows', snr, (value) => describeOverflows(value, count)) : nothing}
    ${count ? this.limitCycle(panel) : nothing}`;
  }

  private limitCycle({ filter, pending }: Panel): TemplateResult {
    const name = 'Limit cycle';
    if (!pending && !filter.stable) return fact(name, ...UNSTABLE);
    if (!pending && !filter.stages.h1.some(hasFeedback)) {
      return fact(name, 'None', 'there is no feedback');
    }
    return measuredFact(name, this.measurements.read('findLimitCycle', filter), describeCycle);
  }
}
