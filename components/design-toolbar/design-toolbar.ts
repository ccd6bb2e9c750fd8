import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { createDesign } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { fitDefault } from '../../engine/entries/editing.js';
import { serializeProject } from '../../engine/entries/files.js';
import { pageStore } from '../../src/context/page.js';
import { linkTo } from '../../src/projects/link-address.js';
import { PageWork } from '../../src/projects/page-work.js';
import { encodeDesign } from '../../src/projects/share-link.js';
import { isTextField } from '../shared/element/command-keys.js';
import type { Command } from '../shared/element/command-keys.js';
import { iconButton, labelled } from '../shared/controls/controls.js';
import { DesignElement } from '../shared/element/design-element.js';
import { FilePicker } from '../shared/files/file-picker.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import { menu } from '../shared/controls/menu.js';
import { message } from '../shared/controls/messages.js';
import { openProject } from '../shared/files/open-project.js';
import { PanelMenu } from '../shared/controls/panel-menu.js';
import { saveFile } from '../shared/files/save-file.js';
import { designToolbarStyles } from './design-toolbar.styles.js';
import { presetsPanel } from './presets-panel.js';
import { SharePanel } from './share-panel.js';
import { Shortcuts } from './shortcuts.js';

const DISK = 'M2.5 2.5h9l2 2v9h-11Zm2.5 0v3.3h5V2.5';
const TOOLBAR_ICONS = {
  new: 'M3.5 1.8h5.7l3.3 3.3v9.1h-9ZM8 6.8v4.4M5.8 9h4.4',
  save: `${DISK}M5 13.5V9h6v4.5`,
  saveAs: `${DISK}M5.5 10h.1M8 10h.1m2.3 0h.1`,
  presets: 'M2.5 2.5h4.3v4.3H2.5Zm6.7 0h4.3v4.3H9.2ZM2.5 9.2h4.3v4.3H2.5Zm6.7 0h4.3v4.3H9.2Z',
  share: 'm6.5 9.5 3-3M7.3 4.3l1-1a3.1 3.1 0 0 1 4.4 4.4l-1 1m-3 3-1 1a3.1 3.1 0 0 1-4.4-4.4l1-1',
};

const withoutEnding = (name: string): string => name.replace(/(\.passband)?\.[a-z0-9]{1,4}$/i, '');

/** Commits the field that is being typed in, by taking its focus away and giving it back. */
function commitTyping(): void {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  if (!isTextField(focused)) return;
  focused.blur();
  focused.focus({ preventScroll: true });
}

/**
 * New, open, save, undo, redo, presets and a share link. It takes Ctrl or ⌘ with Z, Y, S and O while
 * the reader works on its design.
 *
 * @tag design-toolbar
 * @csspart toolbar - The row of buttons.
 * @csspart button - Each button.
 */
export class DesignToolbar extends DesignElement {
  static override styles: CSSResultGroup = [DesignElement.styles, designToolbarStyles];

  /** The name that the project is saved under, without `.json`. Opening a file changes it. */
  @property() filename = 'filter';

  @state() private savedDesign?: Design;
  @state() private linkProblem?: string | undefined;

  private readonly picker = new FilePicker(this, {
    open: (file) => void this.open(file),
    label: 'Project file',
    dropText: 'Drop a project',
    acceptsDrop: () => !this.isReadonly,
  });
  /** The page-wide design has no `<design-context>`, so the toolbar opens its share links. */
  private readonly pageWork = new PageWork(pageStore, (_, problem) => (this.linkProblem = problem));
  private isOnPageDesign = false;
  private readonly presets = new PanelMenu(this, (close) =>
    presetsPanel(
      () => this.store.restrictions,
      (design) => {
        close();
        this.edit(design);
      },
    ),
  );
  private readonly sharing = new PanelMenu(this, () => new SharePanel(this, () => this.design));

  constructor() {
    super();
    new Shortcuts(
      this,
      () => this.store,
      (command) => this.run(command),
    );
  }

  /** Opens a project, or a file that was exported from one. Resolves to whether it was accepted. */
  async open(file: File): Promise<boolean> {
    if (!(await openProject(this.store, this, file))) return false;
    this.filename = withoutEnding(file.name);
    this.savedDesign = this.design;
    return true;
  }

  /** Downloads the project. */
  save(): void {
    commitTyping();
    this.savedDesign = this.design;
    saveFile(`${this.filename}.json`, serializeProject(this.design), 'application/json');
  }

  /** The address of this page, with the design in its fragment. */
  async shareLink(): Promise<string> {
    const { store, design } = this;
    return linkTo(store, await encodeDesign(design));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.followPageDesign(false);
  }

  protected override updated(): void {
    this.followPageDesign(this.isConnected && !this.context.problem && this.store === pageStore());
  }

  protected override renderDesign(): TemplateResult {
    const { isReadonly, savedDesign, design, linkProblem } = this;
    const { canUndo, canRedo } = this.store;
    const button = (label: string, path: string, onClick: () => void): TemplateResult =>
      html`<button type="button" part="button" title=${label} @click=${onClick}>
        ${icon(path)}${label}
      </button>`;
    const isChanged = savedDesign ? savedDesign !== design : canUndo;
    const starting = html`${button('New', TOOLBAR_ICONS.new, () => this.startAfresh())}
    ${button('Open', ICONS.open, () => this.run('open'))}
    ${this.presets.render({ id: 'presets', label: 'Presets', icon: TOOLBAR_ICONS.presets, showLabel: true })}`;
    const history = html`<span class="rule"></span>
      ${iconButton({ label: 'Undo', icon: ICONS.undo, disabled: !canUndo, onClick: () => this.run('undo') })}
      ${iconButton({ label: 'Redo', icon: ICONS.redo, disabled: !canRedo, onClick: () => this.run('redo') })}`;

    return html`<div class="bar row" part="toolbar" role="group" aria-label="Project">
        ${isReadonly ? nothing : starting} ${button('Save', TOOLBAR_ICONS.save, () => this.save())}
        ${this.renderSaveAs()}
        ${this.sharing.render({ id: 'share', label: 'Share', icon: TOOLBAR_ICONS.share, showLabel: true })}
        ${isReadonly ? nothing : history}
        <span class="name hint">${this.filename}.json${isChanged ? ', edited' : ''}</span>
      </div>
      ${this.store.author === this ? this.renderError() : nothing}
      ${linkProblem ? message('error', linkProblem) : nothing} ${this.picker.render()}`;
  }

  private renderSaveAs(): TemplateResult {
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      this.filename =
        (form.elements[0] as HTMLInputElement).value.trim().replace(/\.json$/i, '') ||
        this.filename;
      form.parentElement?.hidePopover();
      this.save();
    };
    const content = html`<form @submit=${onSubmit}>
      ${labelled({ label: 'File name' }, html`<input type="text" autofocus .value=${this.filename} />`)}
      <button class="primary">Download</button>
    </form>`;
    return menu({
      id: 'save-as',
      label: 'Save as',
      icon: TOOLBAR_ICONS.saveAs,
      showLabel: true,
      content,
    });
  }

  private run(command: Command): void {
    const saveAs = this.renderRoot.querySelector<HTMLElement>('[popovertarget="save-as"]');
    if (command === 'save') this.save();
    else if (command === 'save-as') saveAs?.click();
    else if (this.isReadonly) return;
    else if (command === 'open') this.picker.pick();
    else this.store[command]();
  }

  private startAfresh(): void {
    const { restrictions } = this.store;
    if (this.edit(fitDefault(createDesign({ fs: restrictions.fs }), restrictions)))
      this.savedDesign = this.design;
  }

  private followPageDesign(isOnPageDesign: boolean): void {
    if (isOnPageDesign === this.isOnPageDesign) return;
    this.isOnPageDesign = isOnPageDesign;
    if (isOnPageDesign) this.pageWork.connect(null);
    else this.pageWork.disconnect();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'design-toolbar': DesignToolbar;
  }
}
