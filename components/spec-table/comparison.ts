import { html, nothing } from 'lit';
import type { LitElement, TemplateResult } from 'lit';
import type { Specification } from '../../engine/design/types.js';
import { LazyPart } from '../shared/lazy-part.js';
import type { ComparisonTable } from './comparison-table.js';
import type { Form } from './form.js';

/** The disclosure that holds the comparison of the methods, which is fetched when it first opens. */
export class Comparison {
  readonly table: LazyPart<ComparisonTable>;
  private isOpen = false;

  constructor(private readonly host: LitElement) {
    this.table = new LazyPart(
      host,
      async () => new (await import('./comparison-table.js')).ComparisonTable(host),
    );
  }

  render(form: Form, specification: Specification): TemplateResult {
    const { table } = this;
    const onToggle = ({ target }: Event): void => {
      this.isOpen = (target as HTMLDetailsElement).open;
      void table.request();
      this.host.requestUpdate();
    };
    return html`<details
      class="comparison"
      part="comparison"
      ?open=${this.isOpen}
      @toggle=${onToggle}
    >
      <summary>Compare methods</summary>
      ${this.isOpen ? (table.part?.render(form, specification) ?? table.standIn) : nothing}
    </details>`;
  }
}
