import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Cascade } from '../../../engine/entries/filter.js';
import { clamp, formatHz } from '../../../engine/entries/numbers.js';
import { canBeAnalytic, postFilterSection } from '../../../engine/entries/signals.js';
import type { ChainSetup, FunctionName, PostFilterSetup } from '../../../engine/entries/signals.js';
import { memo } from '../../shared/scheduling/memo.js';
import type { RunConfig } from '../run/run-config.js';
import { zeroPhaseSwitch } from '../zero-phase.js';
import { fieldset, hint } from './fields.js';
import type { Fields } from './fields.js';

const FUNCTIONS: Readonly<Record<FunctionName, string>> = {
  none: 'None',
  abs: 'Abs',
  ln: 'Ln',
  angle: 'Angle',
  rms: 'RMS',
  square: 'Square',
  sqrt: 'Square root',
};

const PLOT = { left: 44, top: 6, width: 210, height: 54, depthDb: 60, points: 420 };

const responsePath = memo((settings: string): string | undefined => {
  const section = postFilterSection(JSON.parse(settings) as PostFilterSetup);
  if (!section) return undefined;
  const cascade = new Cascade([section]);
  const points = Array.from({ length: PLOT.points + 1 }, (_, k) => {
    const depth = clamp(-cascade.magnitudeDb(k / PLOT.points / 2) / PLOT.depthDb, 0, 1);
    return `${PLOT.left + (k / PLOT.points) * PLOT.width} ${(PLOT.top + depth * PLOT.height).toFixed(1)}`;
  });
  return `M${points.join('L')}`;
});

function responsePlot(setup: PostFilterSetup, fs: number): TemplateResult {
  const path = responsePath(JSON.stringify(setup));
  if (!path) return hint('A median is not linear, so it has no frequency response.');
  const { left, top, width, height, depthDb } = PLOT;
  const [right, bottom] = [left + width, top + height];
  return html`<svg class="thumbnail" viewBox="0 0 260 76" role="img" aria-label="Response of H3">
    <path class="border" d="M${left} ${top}H${right}V${bottom}H${left}Z"></path>
    <path class="trace trace-1" d=${path}></path>
    <text x=${left - 4} y=${top + 5} text-anchor="end">0 dB</text>
    <text x=${left - 4} y=${bottom + 2} text-anchor="end">−${depthDb}</text>
    <text x=${left} y=${bottom + 13}>0</text>
    <text x=${right} y=${bottom + 13} text-anchor="end">${formatHz(fs / 2, 4)}</text>
  </svg>`;
}

function postFilterFields(h3: Fields<PostFilterSetup>, fs: number): unknown {
  const { kind } = h3.values;
  if (kind === 'none') return nothing;
  const sliders = {
    iir: h3.slider('alpha', 'Alpha', { range: [-0.999, 0.999, 0.001] }),
    average: h3.slider('order', 'Order', { range: [1, 200, 1] }),
    median: h3.slider('length', 'Length', { range: [3, 195, 2] }),
  };
  return [keyed(kind, sliders[kind]), responsePlot(h3.values, fs)];
}

/** The settings of the chain, in the order in which the samples pass through it. */
export function chainPanel(chain: Fields<ChainSetup>, { filter, played }: RunConfig): unknown {
  const h3 = chain.at('h3');
  const isHilbert = canBeAnalytic(filter);
  return [
    fieldset(
      '1. Around the filter',
      chain.select('inputFunction', 'Input function', FUNCTIONS),
      chain.select('middleFunction', 'After the filter', FUNCTIONS),
      chain.check(
        'analytic',
        `Analytic signal${isHilbert ? '' : ' (Hilbert designs)'}`,
        !isHilbert,
      ),
      chain.check('steadyStart', 'Start settled at the first sample'),
      // While a file is played, this switch is in the bar.
      played.length > 0 ? nothing : zeroPhaseSwitch(chain),
    ),
    fieldset(
      '2. Post filter',
      h3.select('kind', 'H3', {
        none: 'Off',
        iir: 'IIR lowpass',
        average: 'Moving average',
        median: 'Median',
      }),
      postFilterFields(h3, filter.design.fs),
    ),
    fieldset(
      '3. Output',
      chain.slider('gain', 'Gain', { range: [-1, 1, 0.01], log: true }),
      chain.select('outputFunction', 'Output function', FUNCTIONS),
    ),
  ];
}
