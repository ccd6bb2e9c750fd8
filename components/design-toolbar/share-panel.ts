import { html, nothing } from 'lit';
import type { ReactiveControllerHost } from 'lit';
import type { Design } from '../../engine/entries/design.js';
import { labelled } from '../shared/controls/controls.js';
import { copyText } from '../shared/files/copy-text.js';
import { message } from '../shared/controls/messages.js';
import type { MenuPanel } from '../shared/controls/panel-menu.js';

/** Mail and chat programs start to break links at about this length. */
const LONG_LINK_LENGTH = 8000;

interface ShareHost extends ReactiveControllerHost {
  shareLink(): Promise<string>;
}

/** Shows the link to the design, and copies it each time the menu opens. */
export class SharePanel implements MenuPanel {
  private link = '';
  private status: unknown;
  private linked?: Design;

  constructor(
    private readonly host: ShareHost,
    private readonly design: () => Design,
  ) {}

  opened(): void {
    void this.share();
  }

  render(): unknown {
    const link = this.linked === this.design() ? this.link : '';
    const select = ({ target }: Event): void => (target as HTMLInputElement).select();
    return html`${labelled({ label: 'Link to this design' }, html`<input type="text" readonly .value=${link} @focus=${select} />`)}
      <button type="button" @click=${() => this.share()}>Copy the link</button>
      <div role="status">${this.linked === this.design() ? this.status : nothing}</div>
      ${link.length > LONG_LINK_LENGTH ? message('warning', 'Some programs cut a link this long. A saved file is safer.') : nothing}
      <p class="hint">
        The link holds the design itself; nothing is uploaded. Loaded signals are not in it.
      </p>`;
  }

  private async share(): Promise<void> {
    this.linked = this.design();
    this.link = '';
    this.status = undefined;
    try {
      this.link = await this.host.shareLink();
      this.status = await copyText(this.link).then(
        () => message('good', 'Copied.'),
        () => message('info', 'Select the link to copy it.'),
      );
    } catch (error) {
      this.status = message('error', (error as Error).message);
    }
    this.host.requestUpdate();
  }
}
