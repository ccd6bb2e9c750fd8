import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkbox, labelled, selectField } from '../../shared/controls/controls.js';
import { icon, ICONS } from '../../shared/controls/icons.js';
import { message } from '../../shared/controls/messages.js';
import type { MenuPanel } from '../../shared/controls/panel-menu.js';
import type { Chart } from '../chart.js';
import type { AxisName } from '../types.js';
import { copyPicture, saveData, savePicture } from './actions.js';
import type { ExportMessage } from './actions.js';
import { captureScene, namedTraceCount } from './capture.js';
import { PICTURE_FORMATS } from './formats.js';
import type { PictureFormat } from './formats.js';
import type { Scene } from './scene.js';

const LONGEST_TITLE = 200;
const FORMATS = Object.fromEntries(
  Object.entries(PICTURE_FORMATS).map(([key, { label }]) => [key, label]),
);
const RESOLUTIONS = { 96: '96 dpi (1×)', 192: '192 dpi (2×)', 300: '300 dpi', 600: '600 dpi' };
const COLOURS = { white: 'On white', screen: 'As on screen' };
const TITLE_LABELS = { x: 'Bottom axis title', y: 'Left axis title', y2: 'Right axis title' };

interface Settings {
  readonly format: keyof typeof PICTURE_FORMATS;
  readonly dpi: `${keyof typeof RESOLUTIONS}`;
  readonly colours: keyof typeof COLOURS;
  readonly legend?: boolean;
}

/** The content of a chart's export menu. */
export class ExportPanel implements MenuPanel {
  private settings: Settings = { format: 'png', dpi: '300', colours: 'white' };
  /** The key is the title that was replaced, so that one typed for kHz never labels Hz. */
  private readonly typedTitles = new Map<string, string>();
  private lastMessage?: ExportMessage | undefined;

  constructor(private readonly chart: Chart) {}

  opened(): void {
    this.lastMessage = undefined;
  }

  render(): TemplateResult {
    const { chart, lastMessage } = this;
    const format: PictureFormat = PICTURE_FORMATS[this.settings.format];
    const dpi = Number(this.settings.dpi);
    const button = (
      label: string,
      action: () => ExportMessage | Promise<ExportMessage>,
      path?: string,
    ): TemplateResult =>
      html`<button type="button" part="button" @click=${() => this.run(action)}>
        ${path ? icon(path) : nothing}${label}
      </button>`;
    return html`<div class="export-choices">
        ${this.renderChoice('Format', 'format', FORMATS)}
        ${this.renderChoice('Resolution', 'dpi', RESOLUTIONS, format.isVector)}
        ${this.renderChoice('Colours', 'colours', COLOURS)} ${this.renderLegend()}
      </div>
      ${chart.viewport.names.map((name) => this.renderTitle(name))}
      <div class="row">
        ${button('Save picture', () => savePicture(this.capture(), format, dpi), ICONS.download)}
        ${button('Copy', () => copyPicture(this.capture(), dpi), ICONS.copy)}
        ${button('Save CSV', () => saveData(chart))}
      </div>
      <div class="export-message" role="status">
        ${lastMessage ? message(lastMessage.tone, lastMessage.text) : nothing}
      </div>`;
  }

  private renderChoice(
    label: string,
    key: 'format' | 'dpi' | 'colours',
    options: Record<string, string>,
    disabled = false,
  ): TemplateResult {
    const onChange = (value: string): void => this.change({ [key]: value });
    return selectField<string>({ label, options, value: this.settings[key], disabled, onChange });
  }

  private renderTitle(name: AxisName): TemplateResult {
    const { key, text } = this.titleOf(name);
    const onInput = ({ target }: Event): unknown =>
      this.typedTitles.set(key, (target as HTMLInputElement).value);
    return labelled(
      { label: TITLE_LABELS[name] },
      html`<input type="text" maxlength=${LONGEST_TITLE} .value=${live(text)} @input=${onInput} />`,
    );
  }

  private renderLegend(): unknown {
    const count = namedTraceCount(this.chart);
    const checked = this.settings.legend ?? count > 1;
    const onChange = (legend: boolean): void => this.change({ legend });
    return count > 0 ? checkbox({ label: 'Legend', checked, onChange }) : nothing;
  }

  private titleOf(name: AxisName): { key: string; text: string } {
    const shown = this.chart.viewport.layout.ticks[name]?.title ?? '';
    const key = `${name} ${shown}`;
    return { key, text: this.typedTitles.get(key) ?? shown };
  }

  private capture(): Scene {
    const { colours, legend } = this.settings;
    const titles = this.chart.viewport.names.map((name) => [name, this.titleOf(name).text]);
    return captureScene(this.chart, { colours, legend, titles: Object.fromEntries(titles) });
  }

  private change(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    this.lastMessage = undefined;
    this.chart.redraw();
  }

  private async run(action: () => ExportMessage | Promise<ExportMessage>): Promise<void> {
    try {
      this.lastMessage = await action();
    } catch (error) {
      this.lastMessage = { tone: 'error', text: `The export failed. ${(error as Error).message}` };
    }
    this.chart.redraw();
  }
}
