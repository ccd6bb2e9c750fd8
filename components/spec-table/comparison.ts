import { html, nothing } from 'lit';
import type { LitElement, TemplateResult } from 'lit';
import {
  bandDesignerOf,
  designsFromBands,
  methodIds,
  methodOf,
  valuesOf,
} from '../../engine/entries/design.js';
import type { Specification } from '../../engine/entries/design.js';
import {
  allowsMethod,
  changeBandMethod,
  changeSpecification,
  orderBreach,
  responseUnder,
} from '../../engine/entries/editing.js';
import type { MethodOutcome, MethodTrial } from '../../engine/entries/filter.js';
import { formatNumber, formatQuantity } from '../../engine/entries/numbers.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { runTask } from '../../src/worker/run-task.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import type { Form } from './form.js';

type Trials = Partial<Record<string, MethodTrial>>;

/** The bands must stay unchanged this long, so that a run of edits starts no work. */
const DELAY_MS = 250;

const notMadeBy = (method: string): MethodOutcome => ({
  problem: `Makes only ${new Intl.ListFormat('en-GB').format(bandDesignerOf(method).responses)}.`,
});

/** The trials ignore the chosen method, order and locks, so that picking a row repeats no work. */
function trialsOf(specification: Specification, fs: number, methods: readonly string[]): Trials {
  const bands = specification.bands.map(({ locks: _, ...band }) => band);
  const trials: Trials = {};
  for (const method of methods) {
    const response = responseUnder(method, specification);
    if (!response) continue;
    const options = valuesOf(bandDesignerOf(method).parameters, specification, fs);
    trials[method] = { design: { fs, h1: { method, response, bands, order: 'auto', ...options } } };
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

/** A disclosure that shows the page's methods side by side for the current bands. */
export class Comparison {
  private isOpen = false;
  private readonly task: BackgroundTask<void>;
  private trialsKey?: string;
  /** The outcomes of the trials that `trialsKey` stands for, as far as they have been run. */
  private outcomes: Partial<Record<string, MethodOutcome>> = {};

  constructor(
    private readonly host: LitElement,
    store: () => DesignStore,
  ) {
    const onlyWhenIdle = { element: host, store };
    this.task = new BackgroundTask(host, { delayMs: DELAY_MS, onlyWhenIdle });
  }

  render(form: Form, specification: Specification): TemplateResult {
    const onToggle = ({ target }: Event): void => {
      this.isOpen = (target as HTMLDetailsElement).open;
      if (!this.isOpen) this.task.cancel();
      this.host.requestUpdate();
    };
    return html`<details
      class="comparison"
      part="comparison"
      ?open=${this.isOpen}
      @toggle=${onToggle}
    >
      <summary>Compare methods</summary>
      ${this.isOpen ? this.renderTable(form, specification) : nothing}
    </details>`;
  }

  private requestOutcomes(trials: Trials, isBeingBuilt: boolean): void {
    const key = JSON.stringify(trials);
    if (key !== this.trialsKey) [this.trialsKey, this.outcomes] = [key, {}];
    if (isBeingBuilt) this.task.cancel();
    else this.task.request([key], ({ signal }) => this.runTrials(trials, signal));
  }

  /** Runs the trials one by one. After an interruption, it goes on with those that are left. */
  private async runTrials(trials: Trials, signal: AbortSignal): Promise<void> {
    for (const [method, trial] of Object.entries(trials)) {
      if (!trial || this.outcomes[method]) continue;
      const outcome = await runTask('compareMethod', trial, { signal }).catch((error: Error) => ({
        problem: error.message,
      }));
      if (signal.aborted) return;
      this.outcomes[method] = outcome;
      this.host.requestUpdate();
    }
  }

  private renderTable(form: Form, specification: Specification): TemplateResult {
    const { fs } = form.draft;
    if (form.held.fault && !form.held.fault.field.endsWith('.order')) {
      this.task.cancel();
      return html`<p class="hint">Correct the error to compare the methods.</p>`;
    }
    const { limits } = form;
    const methods = methodIds().filter(
      (method) => designsFromBands(method) && allowsMethod(limits, method),
    );
    const trials = trialsOf(specification, fs, methods);
    this.requestOutcomes(trials, form.snapshot.pending);
    const row = (method: string): TemplateResult => {
      const outcome = trials[method] ? this.outcomes[method] : notMadeBy(method);
      const isUsable = !outcome || !('problem' in outcome || orderBreach(outcome.order, limits));
      const canPick = isUsable && !limits.readonly;
      const pick = (): void => {
        if (!canPick) return;
        form.edit('h1.method', (design) =>
          changeSpecification(changeBandMethod(design, method), { order: 'auto' }),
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
            ${methodOf(method).label}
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
