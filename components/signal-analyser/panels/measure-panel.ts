import { nothing } from 'lit';
import type { MeasureSetup } from '../../../engine/entries/signals.js';
import { fieldset, hint } from './fields.js';
import type { Fields } from './fields.js';

// prettier-ignore
const METHODS: Readonly<Record<MeasureSetup['method'], readonly [label: string, about: string]>> = {
  none: ['Off', 'Measurements cover what the time chart shows, so zoom in to leave out a transient.'],
  range: ['Min, max and ΔY', 'The extremes of what the time chart shows.'],
  differences: ['Peaks by differences', 'For clean signals and flat tops. A turn counts once the signal has come back by the hysteresis, as a share of ΔY.'],
  'savitzky-golay': ['Peaks by Savitzky-Golay', 'For noisy signals: the zero crossings of a smoothed derivative. The hysteresis is a share of its largest size.'],
  'zero-crossings': ['Zero crossings', 'For signals without an offset. The hysteresis is a share of the largest size.'],
  'phase-slope': ['Phase slope', 'The most exact for one tone: the slope of the analytic signal’s phase.'],
};

export function measurePanel(measure: Fields<MeasureSetup>): unknown {
  const { method } = measure.values;
  const labels = Object.fromEntries(
    Object.entries(METHODS).map(([name, [label]]) => [name, label]),
  );
  const findsEvents = ['differences', 'savitzky-golay', 'zero-crossings'].includes(method);
  const derivative = [
    measure.number('order', 'Derivative order'),
    measure.number('fit', 'Fit degree'),
    measure.number('length', 'Window length'),
  ];
  return fieldset(
    'Measurement',
    measure.select('method', 'Method', labels as Record<typeof method, string>),
    measure.select('of', 'Trace', { output: 'Output', input: 'Input' }),
    findsEvents ? measure.slider('hysteresis', 'Hysteresis', { range: [0, 0.9, 0.01] }) : nothing,
    method === 'savitzky-golay' ? derivative : nothing,
    hint(METHODS[method][1]),
  );
}
