import { html } from 'lit';
import type { TemplateResult } from 'lit';

/** The designer's attributes that it hands to its panes. */
export interface PaneSettings {
  readonly readonly: boolean;
  readonly formats?: string | undefined;
}

export interface Pane {
  readonly id: string;
  readonly label: string;
  /** Where it lies on a wide screen: beside the response, or under it. */
  readonly region: 'side' | 'lower';
  readonly render: (settings: PaneSettings) => TemplateResult;
}

export const PANES: readonly Pane[] = [
  {
    id: 'specification',
    label: 'Specification',
    region: 'side',
    render: ({ readonly }) => html`<spec-table ?readonly=${readonly}></spec-table>`,
  },
  {
    id: 'roots',
    label: 'Poles and zeros',
    region: 'lower',
    render: ({ readonly }) => html`<pz-editor ?readonly=${readonly}></pz-editor>`,
  },
  {
    id: 'signals',
    label: 'Signals',
    region: 'lower',
    render: ({ readonly }) => html`<signal-analyser ?readonly=${readonly}></signal-analyser>`,
  },
  {
    id: 'arithmetic',
    label: 'Arithmetic',
    region: 'side',
    render: ({ readonly }) => html`<quantisation-panel ?readonly=${readonly}></quantisation-panel>`,
  },
  {
    id: 'script',
    label: 'Script',
    region: 'lower',
    render: ({ readonly }) => html`<filter-script ?readonly=${readonly}></filter-script>`,
  },
  {
    id: 'export',
    label: 'Export',
    region: 'lower',
    render: ({ readonly, formats = '' }) =>
      html`<filter-summary ?readonly=${readonly} formats=${formats}></filter-summary>`,
  },
  {
    id: 'notes',
    label: 'Notes',
    region: 'side',
    render: ({ readonly }) => html`<design-notes ?readonly=${readonly}></design-notes>`,
  },
];
