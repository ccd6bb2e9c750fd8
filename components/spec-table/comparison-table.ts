import { html } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import type { MethodOutcome } from '../../engine/analysis/compare-methods.js';
import { METHOD_INFO } from '../../engine/design/methods.js';
import { METHODS } from '../../engine/design/types.js';
import type { Method, Specification } from '../../engine/design/types.js';
import { allowsMethod, orderBreach } from '../../engine/editing/restrictions.js';
import {
  basicResponseOf,
  changeMethod,
  changeSpecification,
} from '../../engine/editing/specification/specification.js';
import { formatNumber, formatQuantity } from '../../engine/units/format.js';
import { ComparisonRunner } from './comparison-runner.js';
import type { Trials } from './comparison-runner.js';
import { comparisonStyles } from './comparison.styles.js';
import type { Form } from './form.js';

const NOT_IIR = { problem: 'Makes only lowpass, highpass, bandpass and bandstop.' };

/** The same whichever method, order and locks are set, so that picking a row repeats no work. */
function trialsOf(specification: Specification, fs: number, methods: readonly Method[]): Trials {
  const { orderMargin, gridDensity, quadrature, spendSlack } = specification;
  const bands = specification.bands.map(({ locks: _, ...band }) => band);
  const options = {
    bands,
    order: 'auto',
    orderMargin,
    gridDensity,
    quadrature,
    spendSlack,
  } as const;
  const basic = basicResponseOf(specification);
  const trials: Trials = {};
  for (const method of methods) {
    const response = method === 'equiripple' ? specification.response : basic;
    if (response) trials[method] = { fs, specification: { ...options, method, response } };
  }
  return trials;
}

function cells(outcome: MethodOutcome | undefined, fs: number): TemplateResult {
  if (!outcome)
    return html`<td>…</td>
      <td>…</td>
      <td>…</td>`;
  if ('problem' in outcome) return html`<td colspan="3" class="hint">${outcome.problem}</td>`;
  const { order, multiplies, delay } = outcome;
  return html`<td>${order}</td>
    <td>${multiplies}</td>
    <td>
      ${formatQuantity(delay / fs, 's', 3)}
      <span class="samples label">${formatNumber(Number(delay.toFixed(1)))} samples</span>
    </td>`;
}

/** The page's methods side by side for the current bands. */
export class ComparisonTable {
  readonly styles = comparisonStyles;
  private readonly runner: ComparisonRunner;

  constructor(host: ReactiveControllerHost & Element) {
    this.runner = new ComparisonRunner(host);
  }

  render(form: Form, specification: Specification): TemplateResult {
    const { fs } = form.draft;
    if (form.held.fault && form.held.fault.field !== 'h1.order') {
      return html`<p class="hint">Correct the error to compare the methods.</p>`;
    }
    const { limits } = form;
    const methods = METHODS.filter((method) => allowsMethod(limits, method));
    const trials = trialsOf(specification, fs, methods);
    this.runner.request(trials, form.snapshot.pending);
    const row = (method: Method): TemplateResult => {
      const outcome = trials[method] ? this.runner.outcomes[method] : NOT_IIR;
      const isUsable = !outcome || !('problem' in outcome || orderBreach(outcome.order, limits));
      const canPick = isUsable && !limits.readonly;
      const pick = (): void => {
        if (!canPick) return;
        form.edit('h1.method', (design) =>
          changeSpecification(changeMethod(design, method), { order: 'auto' }),
        );
      };
      return html`<tr class=${canPick ? 'pickable' : ''} @click=${pick}>
        <th scope="row">
          <button
            type="button"
            class="quiet"
            part="button"
            aria-pressed=${method === specification.method}
            ?disabled=${!canPick}
          >
            ${METHOD_INFO[method].label}
          </button>
        </th>
        ${cells(outcome, fs)}
      </tr>`;
    };
    return html`<table>
        <thead class="label">
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Order</th>
            <th scope="col">Multiplies</th>
            <th scope="col">Delay</th>
          </tr>
        </thead>
        <tbody>
          ${methods.map(row)}
        </tbody>
      </table>
      <p class="hint">
        At automatic order: multiplies per sample, and the longest group delay in a passband.
      </p>`;
  }
}
