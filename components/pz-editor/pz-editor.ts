import { html, nothing, svg } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { allowsMethod, polarOf } from '../../engine/entries/editing.js';
import { summariseCascade } from '../../engine/entries/filter.js';
import { complex, formatHz, formatNumber } from '../../engine/entries/numbers.js';
import { selectedStage } from '../../src/store/view-state.js';
import { Chart } from '../chart/chart.js';
import { chartStyles } from '../chart/chart.styles.js';
import type { Frame, Point, ReadoutRow } from '../chart/types.js';
import { DesignElement } from '../shared/element/design-element.js';
import { lockableStyles } from '../shared/controls/lockable.js';
import { memo } from '../shared/scheduling/memo.js';
import { designProgress } from '../shared/controls/messages.js';
import { Actions } from './controls/actions.js';
import { drawLockGuide, drawPointed, drawVectors } from './drawing/draw-guides.js';
import { drawPlane } from './drawing/draw-plane.js';
import { drawRoots, drawRounded } from './drawing/draw-roots.js';
import { frameKey } from './drawing/geometry.js';
import type { EditorHost, Settings } from './host.js';
import { Placing } from './editing/placing.js';
import { planeAxes } from './drawing/plane-axes.js';
import { planeStyles } from './drawing/plane.styles.js';
import { renderProperties } from './controls/properties.js';
import { pzEditorStyles } from './pz-editor.styles.js';
import { RootEdits } from './editing/root-edits.js';
import { RootFinder } from './finding/root-finder.js';
import { RootHandles } from './editing/root-handles.js';
import { rootsTable } from './roots-table.js';
import { ifScripted, ScriptNotice } from './editing/script-notice.js';
import { Selection } from './editing/selection.js';
import { renderLegend, rootStatus } from './controls/status.js';
import { renderTools, sectionPicker } from './controls/toolbar.js';

/**
 * The filter's poles and zeros in the z-plane, to be dragged, added and deleted.
 *
 * @tag pz-editor
 * @csspart chart - The toolbar and the plot.
 * @csspart toolbar - The row of controls above the plot.
 * @csspart history - The undo and redo buttons.
 * @csspart plot - The plot with its axes.
 * @csspart unit-circle - The circle with its frequencies.
 * @csspart zero - The circles of the zeros.
 * @csspart pole - The crosses of the poles.
 * @csspart quantised-zero - The squares of the zeros after rounding.
 * @csspart quantised-pole - The upright crosses of the poles after rounding.
 * @csspart count - The number beside roots that overlap.
 * @csspart selection - The ring around the selected root.
 * @csspart guide - The circle or ray that a locked root moves along.
 * @csspart pointed - The frequency that is pointed at in `<freq-response>`.
 * @csspart vectors - The lines from the roots to it.
 * @csspart properties - The selected root's fields.
 * @csspart actions - The buttons that act on the whole filter.
 * @csspart status - The line on the roots and their stability.
 * @cssprop --passband-chart-height - Height of the plot, unless the element is given one. By default it follows the width, from 260 to 400 px.
 */
export class PzEditor extends DesignElement implements Settings {
  static override styles: CSSResultGroup = [
    DesignElement.styles,
    chartStyles,
    lockableStyles,
    planeStyles,
    pzEditorStyles,
  ];

  /** Add, move and delete roots singly instead of as conjugate pairs, which makes the filter complex. */
  @property({ type: Boolean }) unpaired = false;
  /** Do not snap to the unit circle and the real axis. */
  @property({ type: Boolean, attribute: 'no-snap' }) noSnap = false;
  /** Draw a line from each root to the frequency that is pointed at in `<freq-response>`. */
  @property({ type: Boolean }) vectors = false;
  /** Let the wheel zoom without Ctrl or focus. */
  @property({ type: Boolean, attribute: 'wheel-zoom' }) wheelZoom = false;

  @state() private fitsAll = false;

  protected override readonly watchedView = ['pointedHz', 'isDragged', 'stageIndex'] as const;
  protected override readonly startsNearViewport = true;
  private readonly chart = new Chart(this);
  private readonly finder = new RootFinder(this);
  private readonly selection = new Selection(
    () => this.requestUpdate(),
    (index) => this.store.view.set('stageIndex', index),
  );
  private readonly scriptNotice = new ScriptNotice(
    () => this.store,
    (design) => {
      this.edit(design);
      // The button that had the focus is about to go.
      this.chart.surface?.focus({ preventScroll: true });
    },
  );
  private readonly host: EditorHost = {
    element: this,
    chart: this.chart,
    selection: this.selection,
    settings: this,
    store: () => this.store,
    limits: () => this.limits,
    edit: (change) => this.scriptNotice.watch(() => this.edit(change)),
    tryEdit: (change) => this.scriptNotice.watch(() => this.tryEdit(change)),
  };
  private readonly edits = new RootEdits(this.host);
  private readonly handles = new RootHandles(this.host, this.edits);
  private readonly placing = new Placing(this.host, this.edits, () => this.handles.focus());
  private readonly actions = new Actions(this.host);
  private readonly axes = memo(planeAxes);

  override connectedCallback(): void {
    super.connectedCallback();
    // A search for roots was dropped if the element left the page.
    this.requestUpdate();
  }

  protected override renderDesign(): TemplateResult {
    const { design, filter, selection, placing } = this;
    const { isDragged } = this.store.view.current;
    const found = this.isConnected
      ? this.finder.find(design, filter, this.store.cache)
      : selection.found;
    selection.update(found, selectedStage(design, this.store.view.current));
    const { x, y } = this.axes(found.roots, this.fitsAll);
    if (this.isReadonly) placing.kind = undefined;
    const adding = html`<span class="row add"
      >${placing.button('pole')}${placing.button('zero')}</span
    >`;
    const chart = this.chart.render({
      label: 'Poles and zeros',
      description: summariseCascade(filter),
      x,
      plot: () => ({ y, traces: [] }),
      equalAspect: true,
      isRough: isDragged,
      underlay: (frame) => this.drawScene(frame),
      overlay: (frame) => this.handles.draw(frame, !placing.kind),
      readout: (at) => this.read(at),
      table: () => rootsTable(found, design.fs),
      lead: html`${this.isReadonly ? nothing : adding}${sectionPicker(selection)}`,
      tools: renderTools(this.host),
      wheelZoom: this.wheelZoom,
      onPoint: (at) => placing.point(at),
      onClick: (at, event) => placing.click(event, at) || selection.select(undefined),
      onDoubleClick: () => this.rescale(),
    });
    return html`<div class="editor" @keydown=${(event: KeyboardEvent) => placing.onKeyDown(event)}>
      ${chart}
      <div class="side">
        ${this.scriptNotice.render()} ${renderProperties(this.host, this.edits, this.hint)}
        <div class="footer">
          ${this.actions.render()}${renderLegend(found, filter, selection.stageIndex)}
          <div part="status">${this.renderStatus()}</div>
        </div>
      </div>
    </div>`;
  }

  private get hint(): string {
    if (this.placing.kind) {
      const warning = ifScripted(this.design, ' That replaces the script by its roots.');
      return `Click or tap the plane to place the ${this.placing.kind}.${warning}`;
    }
    if (this.isReadonly) return 'Select a pole (×) or a zero (○) to read its position.';
    const mayDragH1 = allowsMethod(this.limits, 'roots');
    return this.selection.roots.some(({ stage }) => mayDragH1 || stage === 'h2')
      ? 'Drag a pole (×) or a zero (○) to reshape the filter, or select one to type its position.'
      : 'Add a pole to lift the frequencies near it, or a zero to lower them.';
  }

  private drawScene(frame: Frame): unknown {
    const { found, root, section, stageIndex, isSectionLocked: dimsOthers } = this.selection;
    const { roots, rounded } = found;
    const [{ fs }, { stable }] = [this.design, this.filter];
    const { pointedHz } = this.store.view.current;
    const view = frameKey(frame);
    const isPointed = pointedHz !== undefined;
    return svg`
      ${guard([view, fs, stable, pointedHz], () => drawPlane(frame, fs, stable, pointedHz))}
      ${isPointed && this.vectors ? drawVectors(frame, this.selection.reachable, pointedHz, fs) : nothing}
      ${drawLockGuide(frame, root)}
      <g class=${found.state === 'stale' ? 'stale' : nothing}>
        ${guard([view, roots, section, dimsOthers, stageIndex], () => drawRoots(frame, roots, { section, dimsOthers, stageIndex }))}
      </g>
      ${guard([view, rounded], () => rounded && drawRounded(frame, rounded))}
      ${isPointed ? drawPointed(frame, pointedHz, fs) : nothing}${this.placing.drawPreview(frame)}`;
  }

  private read({ x, y }: Point): ReadoutRow[] {
    const { kind } = this.placing;
    const at = kind ? this.edits.snapped(kind, complex(x, y)) : complex(x, y);
    const { radius, frequency } = polarOf(at, this.design.fs);
    const digits = Math.min(
      Math.max(-Math.round(Math.log10(this.chart.frame.x.resolution(x))), 3),
      15,
    );
    return [
      { label: 'Radius', value: formatNumber(radius, digits) },
      { label: 'Frequency', value: formatHz(frequency, digits), dot: kind ? undefined : { y } },
    ];
  }

  /** Leaves a zoom, or else goes between the roots near the unit circle and all of them. */
  private rescale(): void {
    this.fitsAll = !this.chart.viewport.canReset && !this.fitsAll;
    this.chart.reset();
  }

  private renderStatus(): unknown {
    const { progress } = this.store.snapshot;
    if (this.ownError) return this.renderError();
    return progress ? designProgress(progress) : rootStatus(this.selection.found, this.filter);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pz-editor': PzEditor;
  }
}
