import { html } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { menu, placeMenu } from './menu.js';
import type { MenuOptions } from './menu.js';
import { watchSize } from '../element/watch-size.js';

export interface MenuPanel {
  render(): unknown;
  /** Called each time the menu opens. */
  opened?(): void;
}

/**
 * A menu whose content has state of its own. The panel is made when the menu first opens, and the
 * menu is placed again whenever the panel changes size.
 */
export class PanelMenu {
  private panel?: MenuPanel;
  private popover?: HTMLElement | null | undefined;
  private unwatchSize?: (() => void) | undefined;

  constructor(
    private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>,
    private readonly createPanel: (close: () => void) => MenuPanel,
  ) {}

  render(options: Omit<MenuOptions, 'content' | 'onOpen'>): TemplateResult {
    const content = html`<div class="menu-panel" ${ref(this.watchPanel)}>
      ${this.panel?.render()}
    </div>`;
    return menu({ ...options, content, onOpen: () => this.open() });
  }

  private open(): void {
    this.panel ??= this.createPanel(() => this.popover?.hidePopover());
    this.panel.opened?.();
    this.host.requestUpdate();
  }

  private readonly watchPanel = (element: Element | undefined): void => {
    this.unwatchSize?.();
    this.unwatchSize =
      element &&
      watchSize(element, () => {
        this.popover = element.parentElement;
        if (this.popover) placeMenu(this.popover);
      });
  };
}
