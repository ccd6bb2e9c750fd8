import { css, html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

export interface TabsOptions {
  readonly label: string;
  /** `panel` is the id of what the tab shows, once that exists. */
  readonly tabs: readonly { readonly label: string; readonly panel?: string | undefined }[];
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

/** A row of tabs. Arrow keys, Home and End move along it. */
export function tabList({ label, tabs, selected, onSelect }: TabsOptions): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const moves = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    const index = (moves[event.key as keyof typeof moves] + tabs.length) % tabs.length;
    onSelect(index);
    ((event.currentTarget as HTMLElement).children[index] as HTMLElement).focus();
  };
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${label} @keydown=${onKey}>
    ${tabs.map(
      (tab, index) =>
        html`<button
          type="button"
          role="tab"
          aria-controls=${tab.panel ?? nothing}
          aria-selected=${index === selected}
          tabindex=${index === selected ? 0 : -1}
          @click=${() => onSelect(index)}
        >
          ${tab.label}
        </button>`,
    )}
  </div>`;
}

export const tabStyles = css`
  .tabs {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--_border);
  }
  .tabs button {
    margin-bottom: -1px;
    padding-block: 4px;
    border: 0;
    border-radius: var(--_radius) var(--_radius) 0 0;
    color: var(--_muted);
    outline-offset: -2px;
  }
  .tabs button[aria-selected='true'] {
    padding-bottom: 2px;
    border-bottom: 2px solid var(--_accent);
    color: inherit;
  }
`;
