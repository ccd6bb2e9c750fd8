import { html, nothing } from 'lit';
import type { ReactiveController, ReactiveControllerHost, TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { iconButton } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { PanelMenu } from '../shared/controls/panel-menu.js';
import { setStyle } from '../shared/element/set-style.js';
import { watchSize } from '../shared/element/watch-size.js';
import { axesMenu } from './axes-menu.js';
import { ChartInput, ZOOM_STEP } from './chart-input.js';
import type { DragListener } from './drag.js';
import { drawGrid, drawLabels } from './draw-axes.js';
import { drawCursor, renderReadout } from './draw-cursor.js';
import { drawTraces, renderLegend, TraceLines } from './draw-traces.js';
import { ExportPanel } from './export/export-panel.js';
import type { Size } from './layout.js';
import type { ChartSpec, Frame, Plot } from './types.js';
import { Viewport } from './viewport.js';

/** Used until the chart is measured, and while it is hidden. */
const DEFAULT_SIZE: Size = { width: 640, height: 320 };
/** A line is dense, and slow to draw, if it rises and falls by more than this many plot widths. */
const DENSE_WIDTHS = 3;

let chartCount = 0;

/**
 * The foundation of every plot: axes, zoom, cursor, resizing and export. It draws into its host's
 * shadow root, which must include `chartStyles`. Call `render` from the host's template.
 */
export class Chart implements ReactiveController {
  readonly viewport = new Viewport();
  /** As last drawn. */
  spec!: ChartSpec;
  plot!: Plot;
  surface?: SVGSVGElement | undefined;

  private readonly id = `chart-${++chartCount}`;
  private readonly input = new ChartInput(this);
  private readonly exportMenu = new PanelMenu(
    { requestUpdate: () => this.redraw() },
    () => new ExportPanel(this),
  );
  private readonly lines = new TraceLines();
  private size = DEFAULT_SIZE;
  /** Once set, it stays set until the drag ends, so that lines do not flicker between two widths. */
  private isDense = false;
  /** Kept while a handle is held: a longer legend would otherwise push the plot from under it. */
  private barHeight = '';
  private unwatchSize?: (() => void) | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get frame(): Frame {
    return this.viewport.layout.frame;
  }

  /** Whether one of this chart's handles is pressed, even if it has not moved or edits nothing. */
  get holdsPointer(): boolean {
    return this.input.holdsPointer;
  }

  readonly redraw = (): void => this.host.requestUpdate();

  /** Call from a handle's `pointerdown`. The axes stand still until the drag ends. */
  drag(press: PointerEvent, listener: DragListener): boolean {
    const bar = this.surface?.closest('.chart')?.querySelector('.chart-bar');
    this.barHeight = bar ? getComputedStyle(bar).height : '';
    return this.input.drag(press, listener);
  }

  reset(): void {
    this.viewport.reset();
    this.redraw();
  }

  hostDisconnected(): void {
    this.input.release();
  }

  render(spec: ChartSpec): TemplateResult {
    this.spec = spec;
    this.plot = this.viewport.fit(spec, this.size, this.holdsPointer);
    const { layout } = this.viewport;
    const { frame } = layout;
    const { left, top } = frame;
    const [width, height] = [frame.right - left, frame.bottom - top];
    const { cursor, isKeyboardCursor } = this.input;
    const rows = (cursor && spec.readout?.(cursor)) ?? [];
    const spoken = rows.map(({ label, value }) => `${label} ${value}`).join(', ');
    const { isRough = false } = spec;
    const lines = this.lines.of(this.plot.traces, frame);
    this.isDense =
      isRough && (this.isDense || lines.some(({ travelPx }) => travelPx > DENSE_WIDTHS * width));

    return html`<div class="chart" part="chart">
      <div
        class="chart-bar"
        part="toolbar"
        ${setStyle({ height: this.holdsPointer ? this.barHeight : '' })}
      >
        ${spec.lead}${renderLegend(this.plot.traces)}
        <div class="tools">${spec.tools}${this.renderTools()}</div>
      </div>
      <div class="plot ${this.holdsPointer ? 'dragging' : ''}" part="plot">
        <svg
          class="surface ${isRough ? 'rough' : ''} ${this.isDense ? 'dense' : ''}"
          height=${this.size.height}
          viewBox="0 0 ${this.size.width} ${this.size.height}"
          preserveAspectRatio="none"
          tabindex="0"
          role="group"
          aria-roledescription="chart"
          aria-label=${spec.label}
          aria-description=${spec.description ?? nothing}
          ${ref(this.onSurface)}
        >
          ${guard([layout], () => [drawGrid(layout), drawLabels(layout)])}
          <svg
            class="clip"
            x=${left}
            y=${top}
            width=${width}
            height=${height}
            viewBox="${left} ${top} ${width} ${height}"
          >
            ${spec.underlay?.(frame)}${drawTraces(this.plot.traces, lines)}
          </svg>
          ${cursor && rows.length > 0 ? drawCursor(frame, cursor, rows, !spec.equalAspect) : nothing}
          ${spec.overlay?.(frame)}
        </svg>
        ${cursor && rows.length > 0 ? renderReadout(layout, cursor, rows) : nothing}
        <span class="visually-hidden" aria-live="polite">${isKeyboardCursor ? spoken : ''}</span>
      </div>
    </div>`;
  }

  private renderTools(): TemplateResult {
    const zoom = (factor: number) => (): void => {
      this.viewport.zoomBy(factor);
      this.redraw();
    };
    return html`
      ${iconButton({ label: 'Zoom in', icon: ICONS.zoomIn, onClick: zoom(ZOOM_STEP) })}
      ${iconButton({ label: 'Zoom out', icon: ICONS.zoomOut, onClick: zoom(1 / ZOOM_STEP) })}
      ${iconButton({
        label: 'Reset the view',
        icon: ICONS.fit,
        disabled: !this.viewport.canReset,
        onClick: () => this.reset(),
      })}
      ${axesMenu(this.id, this.viewport, this.redraw)}
      ${this.exportMenu.render({ id: `${this.id}-export`, label: 'Export the chart', icon: ICONS.download })}
    `;
  }

  /** Lit calls this with nothing when the chart leaves the page, and again when it returns. */
  private readonly onSurface = (element: Element | undefined): void => {
    this.unwatchSize?.();
    this.surface = element as SVGSVGElement | undefined;
    if (!this.surface?.parentElement) return;
    this.input.attach(this.surface);
    this.unwatchSize = watchSize(this.surface.parentElement, ({ width, height }) => {
      if (width < 1 || height < 1) return;
      this.size = { width, height };
      this.redraw();
    });
  };
}
