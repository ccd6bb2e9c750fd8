import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { SOURCE_NAMES } from '../../../engine/entries/signals.js';
import type {
  AnalyserSetup,
  GeneratorPlan,
  GeneratorSetup,
  SignalPlan,
  SourceName,
  Wave,
} from '../../../engine/entries/signals.js';
import { button, checkbox } from '../../shared/controls/controls.js';
import { SOURCE_LABELS } from '../labels.js';
import { fieldset, hint } from './fields.js';
import type { Fields } from './fields.js';

const DEGREES = { unit: '°' };

function waveFields(fields: Pick<Fields<Wave>, 'number'>, automatic: number): unknown[] {
  return [
    fields.number('amplitude', 'Amplitude'),
    fields.number('frequency', 'Frequency', { unit: 'Hz', automatic }),
    fields.number('phase', 'Phase', DEGREES),
  ];
}

function sourceFields(
  name: SourceName,
  all: Fields<GeneratorSetup>,
  plan: GeneratorPlan,
): unknown[] {
  switch (name) {
    case 'noise':
      return [all.at(name).number('amplitude', 'Amplitude'), all.at(name).number('seed', 'Seed')];
    case 'impulse':
    case 'step':
      return [
        all.at(name).number('amplitude', 'Amplitude'),
        all.at(name).number('delay', 'At sample'),
      ];
    case 'sweep':
      return [
        all.at(name).number('amplitude', 'Amplitude'),
        all.at(name).number('from', 'From', { unit: 'Hz' }),
        all.at(name).number('to', 'To', { unit: 'Hz', automatic: plan.sweep.to }),
        all.at(name).number('length', 'Samples', { automatic: plan.sweep.length }),
        all.at(name).number('phase', 'Phase', DEGREES),
      ];
    case 'data':
    case 'audio':
      return [
        all.at(name).number('amplitude', 'Scale'),
        all.at(name).number('offset', 'Start at sample'),
        all
          .at(name)
          .select('atEnd', 'At the end', { stop: 'Stop', repeat: 'Repeat', continue: 'Continue' }),
      ];
    default:
      return waveFields(all.at(name), plan[name].frequency);
  }
}

/** @param hasSpeed Whether the analyser streams by its own clock. */
export function signalPanel(
  all: Fields<AnalyserSetup>,
  plan: SignalPlan,
  hasSpeed: boolean,
): unknown {
  const { sources } = plan.generator;
  const [generator, run] = [all.at('generator'), all.at('run')];
  const carrier = generator.at('carrier');
  const toggles = SOURCE_NAMES.map((name) =>
    checkbox({
      label: SOURCE_LABELS[name],
      checked: sources.includes(name),
      onChange: (isOn) =>
        generator.set(
          'sources',
          SOURCE_NAMES.filter((one) => (one === name ? isOn : sources.includes(one))),
        ),
    }),
  );
  const automatic = button('Automatic', () => generator.set('sources', 'auto'));
  const settings = repeat(
    sources,
    (name) => name,
    (name) => fieldset(SOURCE_LABELS[name], sourceFields(name, generator, plan.generator)),
  );
  return html`<div class="wide">
      ${fieldset('Sum of', toggles, generator.values.sources === 'auto' ? nothing : automatic)}
    </div>
    ${settings}
    ${
      carrier.values.enabled
        ? fieldset('Carrier', waveFields(carrier, plan.generator.carrier.frequency))
        : nothing
    }
    ${fieldset(
      'Frame',
      run.number('frameLength', 'Frame length', { automatic: plan.length }),
      hasSpeed ? run.number('speed', 'Speed', { unit: '×', automatic: plan.speed }) : nothing,
      generator.check('quadrature', 'Quadrature'),
      carrier.check('enabled', 'AM carrier'),
    )}
    <div class="wide">
      ${hint('Values marked auto follow the filter and the file. Empty a field to make it automatic again.')}
    </div>`;
}
