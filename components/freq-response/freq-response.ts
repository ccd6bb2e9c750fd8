import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { isChain, isSpecification } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { enabledStageDesign } from '../../engine/entries/editing.js';
import { isComplex, summariseCascade } from '../../engine/entries/filter.js';
import type { CurveView, Filter, Unwrap } from '../../engine/entries/filter.js';
import { selectedStage } from '../../src/store/view-state.js';
import { Chart } from '../chart/chart.js';
import { chartStyles } from '../chart/chart.styles.js';
import type { Frame } from '../chart/types.js';
import { iconButton } from '../shared/controls/controls.js';
import { DesignElement } from '../shared/element/design-element.js';
import { FilePicker } from '../shared/files/file-picker.js';
import { ICONS } from '../shared/controls/icons.js';
import { lockableStyles } from '../shared/controls/lockable.js';
import { memo } from '../shared/scheduling/memo.js';
import { designProgress, message, progressBar } from '../shared/controls/messages.js';
import { openProject } from '../shared/files/open-project.js';
import { PanelMenu } from '../shared/controls/panel-menu.js';
import type { TaskState } from '../shared/scheduling/background-task.js';
import { AllpassMarkers } from './allpass-markers.js';
import { AllpassPanel } from './allpass-panel.js';
import { frequencyAxis } from './auto-ranges.js';
import { BandMarkers } from './band-markers.js';
import { displayMenu, logAxisButton, secondaryPicker } from './display-controls.js';
import { magnitudeAxisOf } from './display.js';
import type { Display } from './display.js';
import { drawScriptEdges } from './draw-script-edges.js';
import { drawMisses, drawSpecification } from './draw-specification.js';
import type { LineState } from './draw-specification.js';
import { freqResponseStyles } from './freq-response.styles.js';
import { GainMarker } from './gain-marker.js';
import type { Layer, LayerHost } from './layer.js';
import { ParameterMarkers } from './parameter-markers.js';
import { PhaseRoots } from './phase-roots.js';
import { plotResponse, readResponse } from './response-plot.js';
import type { Source } from './response-plot.js';
import { QUANTITIES } from './secondary.js';
import type { Secondary } from './secondary.js';
import { shownStage } from './shown-stage.js';
import type { ShownStage } from './shown-stage.js';
import { filterStatus } from './status.js';

const ALLPASS_ICON = 'M1.5 12.5c4 0 4-9 6.5-9s2.5 9 6.5 9';
const PIN_STYLES = [
  { colour: 'trace-3', style: 'thin' },
  { colour: 'trace-4', style: 'dotted' },
  { colour: 'muted', style: 'dashed' },
] as const;

/**
 * The filter's response, with markers that move the bands, the stages' parameters, the all-pass
 * sections and the locked gain. Of a chain it shows the total and the selected stage.
 *
 * @tag freq-response
 * @csspart chart - The toolbar and the plot.
 * @csspart toolbar - The row of controls above the plot.
 * @csspart plot - The plot with its axes.
 * @csspart trace - Each curve.
 * @csspart specification - The limit lines and the shading beyond them.
 * @csspart script-edges - The band edges of a script with `ShowH2DM`.
 * @csspart marker - Each handle.
 * @csspart violation - The cross on the worst point of a missed band.
 * @csspart readout - The values under the pointer.
 * @csspart status - The row under the plot.
 * @cssprop [--passband-chart-height=320px] - Height of the plot, unless the element is given one.
 */
export class FreqResponse extends DesignElement implements Display {
  static override styles: CSSResultGroup = [
    DesignElement.styles,
    chartStyles,
    lockableStyles,
    freqResponseStyles,
  ];

  /** The left axis: `db` or `linear`. */
  @property() magnitude: Display['magnitude'] = 'db';
  /** The right axis: `phase`, `group-delay`, `phase-delay` or `none`. */
  @property() secondary: Secondary = 'phase';
  /** `360` keeps the 180° jump at each null, `180` removes it, and `none` wraps to ±180°. */
  @property() unwrap: Unwrap = '360';
  /** The frequency axis: `linear` or `log`. */
  @property() scale: Display['scale'] = 'linear';
  /** Show −fs/2 to fs/2. It is switched on when the filter turns complex. */
  @property({ type: Boolean, attribute: 'two-sided' }) twoSided = false;
  /** Hide the limit lines and their markers. */
  @property({ type: Boolean, attribute: 'hide-specification' }) hideSpecification = false;
  /** Let the wheel zoom without Ctrl or focus. */
  @property({ type: Boolean, attribute: 'wheel-zoom' }) wheelZoom = false;

  @state() private pinned: readonly Source[] = [];
  /** The selected handle. It lapses while another stage is selected. */
  @state() private selected?: { key: string | undefined; stageIndex: number } | undefined;

  protected override readonly watchedView = ['draft', 'isDragged', 'stageIndex'] as const;
  protected override readonly startsNearViewport = true;
  private readonly chart = new Chart(this);
  private readonly filePicker = new FilePicker(this, {
    open: (file) => void openProject(this.store, this, file),
    dropText: 'Drop a project',
    acceptsDrop: () => !this.isReadonly,
  });
  private readonly phaseRoots = new PhaseRoots(this);
  private readonly layerHost: LayerHost = {
    element: this,
    chart: this.chart,
    display: this,
    store: () => this.store,
    edit: (change) => this.edit(change),
    tryEdit: (change) => this.tryEdit(change),
    stageIndex: () => this.stageIndex,
    selected: () => (this.selected?.stageIndex === this.stageIndex ? this.selected.key : undefined),
    select: (key) => (this.selected = { key, stageIndex: this.stageIndex }),
  };
  private readonly layers: readonly Layer[] = [
    new BandMarkers(this.layerHost),
    new ParameterMarkers(this.layerHost),
    new GainMarker(this.layerHost),
    new AllpassMarkers(this.layerHost),
  ];
  private readonly allpassMenu = new PanelMenu(
    this,
    (close) => new AllpassPanel(this.layerHost, close),
  );
  /** While the filter is complex: whether both sides were shown before it turned so. */
  private wasTwoSided?: boolean | undefined;
  private pinCount = 0;
  private isRough = false;

  private readonly shownStage = memo(shownStage);
  private readonly plot = memo(
    (
      filter: Filter,
      stage: ShownStage | undefined,
      pinned: readonly Source[],
      settings: string,
    ) => {
      const [view, hasSecondary] = JSON.parse(settings) as [CurveView, boolean];
      return plotResponse(filter, pinned, view, this, hasSecondary, stage);
    },
  );

  private get stageIndex(): number {
    return selectedStage(this.design, this.store.view.current);
  }

  /** Keeps the current curve on the chart, to compare with later ones. The latest three stay. */
  pin(): void {
    const { sections, design, order } = this.filter;
    const look = PIN_STYLES[this.pinCount % PIN_STYLES.length];
    const name = `Pin ${++this.pinCount}, order ${order}`;
    this.pinned = [...this.pinned, { name, sections, fs: design.fs, ...look }].slice(
      -PIN_STYLES.length,
    );
  }

  clearPins(): void {
    this.pinned = [];
    this.pinCount = 0;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.followComplexity();
    if (changed.has('twoSided')) this.chart.viewport.axes.x.reset();
    if (changed.has('unwrap')) this.chart.viewport.axes.y2.reset();
  }

  protected override renderDesign(): TemplateResult {
    const { filter, design, pinned, magnitude, secondary, unwrap, hideSpecification } = this;
    const needsRoots = QUANTITIES[secondary]?.needsRoots && this.isConnected;
    const phase = this.phaseRoots.prepare(filter, Boolean(needsRoots));
    const plotted = phase.result ?? filter;
    const stage = this.shownStage(filter, this.stageIndex);
    const judged = stage ? [filter, stage.filter] : [filter];
    const hasSecondary = phase.result !== undefined && this.isConnected;
    const layers = this.isReadonly ? [] : this.layers;
    const { isDragged = false } = this.store.view.current;
    // The curve stays rough after the release until the drag's last filter has been built.
    this.isRough = isDragged || (this.isRough && this.store.snapshot.pending);
    const { isRough } = this;
    const chart = this.chart.render({
      label: 'Frequency response',
      description: summariseCascade(filter),
      x: frequencyAxis(filter.design, this, filter.sections),
      plot: (view) =>
        this.plot(
          plotted,
          stage,
          pinned,
          JSON.stringify([
            { ...view, isRough },
            hasSecondary,
            magnitude,
            secondary,
            unwrap,
            hideSpecification,
          ]),
        ),
      underlay: (frame) => this.drawLimits(frame),
      overlay: (frame) => [
        hideSpecification
          ? nothing
          : judged.map((one) => drawMisses(one, frame, magnitudeAxisOf(this))),
        layers.map((layer) => layer.draw(design, frame)),
      ],
      readout: ({ x }) => readResponse(plotted, pinned, x, this, hasSecondary, stage),
      isRough,
      lead: secondaryPicker(this),
      tools: this.renderTools(),
      wheelZoom: this.wheelZoom,
      onPoint: (at) => this.store.view.set('pointedHz', at?.x),
      onClick: () => (this.selected = undefined),
    });
    return html`${chart}
      <div class="footer row" part="status">
        ${this.renderStatus(phase)}${layers.map((layer) => layer.inspect(design))}
      </div>
      ${this.filePicker.render()}`;
  }

  /** A complex filter's two sides differ, so both are shown for as long as it is complex. */
  private followComplexity(): void {
    if (isComplex(this.filter.sections) === (this.wasTwoSided !== undefined)) return;
    const { twoSided, wasTwoSided } = this;
    this.wasTwoSided = wasTwoSided === undefined ? twoSided : undefined;
    this.twoSided = wasTwoSided ?? true;
  }

  private drawLimits(frame: Frame): unknown {
    if (this.hideSpecification) return nothing;
    const { snapshot, view } = this.store;
    const axis = magnitudeAxisOf(this);
    const { draft } = view.current;
    // A chain may have bands of its own, besides those of its selected stage.
    const withBands = (design: Design): Design[] =>
      isChain(design.h1) ? [design, enabledStageDesign(design, this.stageIndex)] : [design];
    const stateOf = ({ h1 }: Design): LineState =>
      snapshot.progress ? 'pending' : isSpecification(h1) || isChain(h1) ? 'applied' : 'faint';
    return [
      withBands(snapshot.design).map((one) => drawSpecification(one, stateOf(one), frame, axis)),
      (draft ? withBands(draft) : []).map((one) => drawSpecification(one, 'pending', frame, axis)),
      drawScriptEdges(snapshot.filter, frame),
    ];
  }

  private renderTools(): TemplateResult {
    const clear = iconButton({
      label: 'Remove pinned curves',
      icon: ICONS.remove,
      onClick: () => this.clearPins(),
    });
    return html`${this.pinned.length > 0 ? clear : nothing}
    ${iconButton({ label: 'Pin this curve', icon: ICONS.pin, onClick: () => this.pin() })}
    ${this.isReadonly ? nothing : this.allpassMenu.render({ id: 'allpass', label: 'All-pass equaliser', icon: ALLPASS_ICON })}
    ${logAxisButton(this)}${displayMenu(this)}`;
  }

  private renderStatus(phase: TaskState<Filter>): unknown {
    const { progress } = this.store.snapshot;
    if (progress) return designProgress(progress);
    if (this.ownError) return this.renderError();
    if (phase.error) return message('warning', `The phase cannot be drawn. ${phase.error.message}`);
    return phase.result ? filterStatus(this.filter) : progressBar('Unwrapping the phase…');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'freq-response': FreqResponse;
  }
}
