import type { AnalyserSetup, WindowName } from '../../../engine/entries/signals.js';
import { checkbox } from '../../shared/controls/controls.js';
import type { ShownSignals } from '../types.js';
import { fieldset } from './fields.js';
import type { Fields } from './fields.js';

const WINDOWS: Readonly<Record<WindowName, string>> = {
  rectangular: 'Rectangular',
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
  'blackman-harris': 'Blackman-Harris',
  'flat-top': 'Flat top',
  lanczos: 'Lanczos',
  gaussian: 'Gaussian',
  chebyshev: 'Chebyshev, 100 dB',
};

export function viewsPanel(
  all: Fields<AnalyserSetup>,
  { filterDelay, frame }: ShownSignals,
): unknown {
  const [time, spectrum, transfer] = [all.at('time'), all.at('spectrum'), all.at('transfer')];
  const isReal = !frame?.input.im && !frame?.output?.im;
  const axis = [
    spectrum.select('sides', 'Sides', { auto: 'Automatic', one: 'One', two: 'Two' }),
    spectrum.select('scale', 'Frequency axis', { linear: 'Linear', log: 'Logarithmic' }),
  ];
  return [
    fieldset(
      'Traces',
      time.check('input', 'Input'),
      time.check('output', 'Output'),
      time.check('real', 'Real', isReal),
      time.check('imaginary', 'Imaginary', isReal),
    ),
    fieldset(
      'Time',
      time.select('style', 'Style', { line: 'Line', stem: 'Stem' }),
      time.number('inputDelay', 'Input delay, samples', { automatic: filterDelay }),
      checkbox({
        label: 'By the filter’s delay',
        checked: time.values.inputDelay === 'auto',
        onChange: (isOn) => time.set('inputDelay', isOn ? 'auto' : 0),
      }),
      time.check('normalise', 'Normalise'),
    ),
    spectrum.values.view === 'spectrum'
      ? fieldset(
          'Spectrum',
          spectrum.select('window', 'Window', { auto: 'Automatic', ...WINDOWS }),
          spectrum.select('detrend', 'Detrend', { none: 'None', mean: 'Mean', linear: 'Line' }),
          axis,
        )
      : fieldset(
          'Transfer function',
          transfer.select('stimulus', 'Stimulus', { noise: 'White noise', signal: 'The signal' }),
          transfer.select('window', 'Window', WINDOWS),
          transfer.number('frames', 'Frames'),
          transfer.number('frameLength', 'Samples each'),
          axis,
        ),
  ];
}
