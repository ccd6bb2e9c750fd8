import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { toSamples } from '../../engine/entries/numbers.js';
import type { Samples, SamplesLike } from '../../engine/entries/numbers.js';
import { mergeSetup } from '../../engine/entries/signals.js';
import type { AnalyserSetup, StreamFrame } from '../../engine/entries/signals.js';
import { chartStyles } from '../chart/chart.styles.js';
import { button } from '../shared/controls/controls.js';
import { followSliderDrag } from '../shared/element/design-drag.js';
import { DesignElement } from '../shared/element/design-element.js';
import { FilePicker } from '../shared/files/file-picker.js';
import { message, progressBar } from '../shared/controls/messages.js';
import type { Tone } from '../shared/controls/messages.js';
import { listenStyles } from './audio/listen.styles.js';
import { SoundController } from './audio/sound-controller.js';
import { FileLoader } from './files/file-loader.js';
import { PasteListener } from './files/paste-listener.js';
import type { LoadedFile, SignalErrorDetail, SignalLoadDetail } from './files/types.js';
import { ImportController } from './import/import-controller.js';
import { importStyles } from './import/import.styles.js';
import { LocalSetup } from './local-setup.js';
import { fileNotices, generatorNotices, runNotices } from './notices.js';
import { chainPanel } from './panels/chain-panel.js';
import { Fields } from './panels/fields.js';
import { measurePanel } from './panels/measure-panel.js';
import { renderPanel, renderPanelButtons } from './panels/panels.js';
import type { PanelName } from './panels/panels.js';
import { savePanel } from './panels/save-panel.js';
import { signalPanel } from './panels/signal-panel.js';
import { viewsPanel } from './panels/views-panel.js';
import { FrequencyPlot } from './plots/frequency-plot.js';
import { TimePlot } from './plots/time-plot.js';
import { applyPresets, PRESET_NAMES } from './presets.js';
import { BlockRun, wholeRun } from './run/block-run.js';
import { FilterDelay } from './run/filter-delay.js';
import { runConfigMaker } from './run/run-config.js';
import type { RunConfig } from './run/run-config.js';
import { StreamRun } from './run/stream-run.js';
import { TaskList } from './run/task-list.js';
import { signalAnalyserStyles } from './signal-analyser.styles.js';
import { renderLoading, renderOpenButton, renderSources, renderTransport } from './toolbar.js';
import type { ChangeSetup, Notify, ShownSignals } from './types.js';
import { zeroPhaseNotice, zeroPhaseSwitch } from './zero-phase.js';

/**
 * An oscilloscope and spectrum analyser on the design: it runs generated signals, files and live
 * data through the filter. The attributes from `sources` to `preset` give the set-up to start
 * from; once the design has an `analyser` of its own, that is used.
 *
 * @tag signal-analyser
 * @fires {CustomEvent<SignalLoadDetail>} signal-load - A file has loaded.
 * @fires {CustomEvent<SignalErrorDetail>} signal-error - A file could not be loaded. The last one stays.
 * @csspart bar - The row of controls at the top.
 * @csspart file - The name and column of each file that is played.
 * @csspart panel - The open settings.
 * @csspart listen - The controls of the sound, while it plays.
 * @csspart import - The import view.
 * @csspart message - Each warning and error.
 * @csspart time - The time chart with its measurements.
 * @csspart frequency - The frequency chart.
 * @csspart trace - Each curve.
 * @csspart mark - The peaks, troughs and crossings that were measured.
 * @csspart measurements - The measured figures.
 * @cssprop [--passband-chart-height=220px] - Height of each plot, unless the element is given one.
 */
export class SignalAnalyser extends DesignElement {
  static override styles: CSSResultGroup = [
    DesignElement.styles,
    chartStyles,
    signalAnalyserStyles,
    listenStyles,
    importStyles,
  ];

  /** The URL of a table or a sound. */
  @property() src?: string;
  /** The column or channel of `src` to play, by name or from 1. A time column is not counted. */
  @property() column?: string;
  /** What is summed, such as `sine-a noise`. */
  @property() sources?: string;
  /** `block` or `stream`. */
  @property() mode?: string;
  /** Samples in a frame, from 100 to 65,536. */
  @property() frame?: string;
  /** The frequency chart: `spectrum` or `transfer`. */
  @property() view?: string;
  /** The spectrum's window, such as `flat-top`. */
  @property() window?: string;
  /** `range`, `differences`, `savitzky-golay`, `zero-crossings` or `phase-slope`. */
  @property() measure?: string;
  /** Any part of the set-up as JSON, such as `{"chain": {"gain": 2}}`. */
  @property() preset?: string;
  /** `both`, `time` or `frequency`. */
  @property() charts: 'both' | 'time' | 'frequency' = 'both';
  /** Let the wheel zoom without Ctrl or focus. */
  @property({ type: Boolean, attribute: 'wheel-zoom' }) wheelZoom = false;

  @state() private note?: { readonly tone: Tone; readonly text: string } | undefined;
  @state() private openPanel?: PanelName | undefined;

  private readonly notify: Notify = (tone, text) => (this.note = { tone, text });
  private presets = applyPresets({});
  private readonly localSetup = new LocalSetup();
  private readonly makeConfig = runConfigMaker();
  private readonly tasks = new TaskList(this);
  private readonly block = new BlockRun(this.tasks);
  private readonly stream = new StreamRun(this, this.tasks);
  private readonly filterDelay = new FilterDelay(this.tasks);
  private readonly loader = new FileLoader(this, this.tasks, {
    loaded: (file, isChosen) => this.onLoaded(file, isChosen),
    failed: (detail) => this.fire('signal-error', detail),
  });
  private readonly picker = new FilePicker(this, {
    open: (file) => void this.openFile(file),
    label: 'Data or audio file',
    dropText: 'Drop a table or a sound',
  });
  private readonly importer = new ImportController(this, this.loader, this.tasks, this.notify);
  private readonly sound = new SoundController(this, this.notify);
  private readonly timePlot = new TimePlot(this, this.tasks);
  private readonly frequencyPlot = new FrequencyPlot(this, this.tasks);
  private shownFrame?: StreamFrame | undefined;

  constructor() {
    super();
    this.addController(new PasteListener(this, (file) => void this.openFile(file)));
  }

  /** The set-up in use, with every default filled in. */
  get setup(): AnalyserSetup {
    return this.chosenSetup ?? this.presets.setup;
  }

  /** The frame that goes into the chain: in block mode, by default, all of a file. Do not change it. */
  get input(): Samples | undefined {
    return this.currentFrame()?.input;
  }

  /** What comes out for `input`. It is undefined, never stale, while there is none: see `settled`. */
  get output(): Samples | undefined {
    return this.currentFrame()?.output;
  }

  /** Whether a stream is running. */
  get playing(): boolean {
    return this.isStreaming && this.stream.isPlaying;
  }

  /** Resolves once the design is built and the file is loaded, filtered and drawn. */
  get settled(): Promise<void> {
    return (async (): Promise<void> => {
      for (;;) {
        await this.store.settled;
        if (this.isConnected && !(await this.updateComplete)) continue;
        // These tasks are held back while the element is out of the page.
        const isComputing = this.isConnected && (this.tasks.isBusy || this.importer.isReading);
        if (!this.loader.loading && !isComputing && !this.store.snapshot.pending) return;
        await new Promise((resolve) => setTimeout(resolve));
      }
    })();
  }

  private get chosenSetup(): AnalyserSetup | undefined {
    return this.isReadonly ? this.localSetup.over(this.design.analyser) : this.design.analyser;
  }

  private get isStreaming(): boolean {
    return this.stream.isLive || this.setup.run.mode === 'stream';
  }

  private get config(): RunConfig {
    const { files, latest } = this.loader;
    return this.makeConfig(this.filter, this.setup, files, this.stream.isLive ? 'live' : latest);
  }

  private get fields(): Fields<AnalyserSetup> {
    return Fields.of(this.setup, this.change, (press) => followSliderDrag(this.store, press));
  }

  /** Loads a table or a sound, as the Open button does. Resolves to whether it could. */
  load(file: Blob): Promise<boolean> {
    return this.loader.open(file);
  }

  /** Runs all of the played file through the chain, whatever the mode and the frame are. */
  async filterAll(): Promise<{ input: Samples; output: Samples }> {
    await this.settled;
    if (!this.config.canFilter) {
      throw new Error(
        'There is no output while the filter is unstable or the file has bad samples.',
      );
    }
    const { input, output } = await this.tasks.run('Filtering…', wholeRun(this.config));
    return { input, output };
  }

  /**
   * Streams live samples through the chain, in place of the automatic signal.
   * @throws RangeError when one is not finite; none of them is then taken.
   */
  push(samples: SamplesLike): void {
    const checked = toSamples(samples);
    this.flush();
    if (!this.stream.isLive) {
      this.stream.isLive = true;
      this.stream.restart();
    }
    this.stream.frame(this.config);
    this.stream.push(checked);
  }

  /** Starts or resumes streaming. */
  play(): void {
    this.flush();
    if (!this.isStreaming) this.change({ run: { mode: 'stream' } });
    this.stream.play();
  }

  pause(): void {
    this.stream.pause();
  }

  /** Takes a stream back to its first sample, with the chain at rest. */
  restart(): void {
    this.stream.restart();
  }

  /** Rendering also brings the signals and the sound up to date, so it must go on while hidden. */
  protected override readonly pausesWhileHidden = false;
  protected override readonly watchedView = ['isDragged'] as const;

  protected override willUpdate(changed: PropertyValues): void {
    const edited = PRESET_NAMES.filter((name) => changed.has(name));
    if (edited.length > 0) this.presets = applyPresets(this);
    if (edited.length > 0 && this.hasUpdated && this.chosenSetup) {
      const attributes = Object.fromEntries(edited.map((name) => [name, this[name]]));
      this.change(applyPresets(attributes, this.chosenSetup).setup);
    }
    if (this.src && (changed.has('src') || changed.has('column'))) {
      void this.loader.open(this.src, this.column);
    } else if (changed.get('src')) {
      this.loader.cancel();
      if (this.loader.latest) this.loader.close(this.loader.latest);
    }
    this.shownFrame = undefined;
  }

  protected override renderDesign(): unknown {
    const { config, isStreaming, loader, stream } = this;
    (isStreaming ? this.block : stream).clear();
    // Until the file that `src` names is there, the test signal could be mistaken for it.
    const awaitsFile =
      this.src && (loader.loading ?? loader.failure) && !loader.latest && !stream.isLive;
    this.shownFrame = awaitsFile ? undefined : (isStreaming ? stream : this.block).frame(config);
    const filterDelay = this.filterDelay.of(config, this.shownFrame);
    const signals = { config, isStreaming, filterDelay, frame: this.shownFrame };
    const plots = this.renderPlots(signals);
    return html`${this.renderBar(signals)}${this.renderSettings(signals)}
    ${this.sound.renderBar(config, stream.isLive)}${this.importer.render()}
    ${this.renderNotices(signals)}${plots}${this.picker.render()}`;
  }

  private renderBar(signals: ShownSignals): unknown {
    const { loader, stream } = this;
    const source = loader.loading
      ? renderLoading(loader.loading.name, loader.fraction, () => loader.cancel())
      : renderSources(signals, stream.isLive, {
          selectColumn: (file, column) => void loader.take(file, column),
          openImportView: (file) => this.importer.open(file),
          close: (file) => this.closeFile(file),
        });
    return html`<div class="bar" part="bar">
      ${renderOpenButton(this.picker.pick)}${this.sound.renderButton(signals.config.fs)}
      <div class="source">${source}</div>
      ${signals.config.played.length > 0 ? zeroPhaseSwitch(this.fields.at('chain')) : nothing}
      <div class="transport">${renderTransport(signals, stream, this.change)}</div>
      ${renderPanelButtons(this.openPanel, (name) => (this.openPanel = name))}
    </div>`;
  }

  private renderSettings(signals: ShownSignals): unknown {
    const { plan } = signals.config;
    const { fields } = this;
    return renderPanel(this.openPanel, {
      signal: () => signalPanel(fields, plan, signals.isStreaming && !this.stream.isLive),
      chain: () => chainPanel(fields.at('chain'), signals.config),
      views: () => viewsPanel(fields, signals),
      measure: () => measurePanel(fields.at('measure')),
      save: () => savePanel(signals, { tasks: this.tasks, notify: this.notify }),
    });
  }

  private renderNotices(signals: ShownSignals): unknown {
    const { note, limits } = this;
    const dismiss = button('Dismiss', () => (this.note = undefined));
    const notices = [
      this.presets.errors.map((text) => message('error', text)),
      note ? message(note.tone, html`${note.text} ${dismiss}`) : nothing,
      fileNotices(signals.config.played, this.loader, this.importer, {
        fs: this.store.design.fs,
        isLocked: this.isReadonly || limits.fs !== undefined,
        tryEdit: (edit) => this.tryEdit(edit),
        notify: this.notify,
      }),
      generatorNotices(signals.config, this.picker.pick),
      zeroPhaseNotice(signals.config),
      runNotices(signals, this.tasks.error),
    ];
    return html`<div class="notices">${notices}</div>`;
  }

  private renderPlots(signals: ShownSignals): unknown {
    const { charts, wheelZoom, change, store } = this;
    const options = { isDragged: store.view.current.isDragged, wheelZoom, change };
    const time = charts === 'frequency' ? nothing : this.timePlot.render(signals, options);
    const frequency =
      charts === 'time'
        ? nothing
        : this.frequencyPlot.render(signals, {
            ...options,
            seconds: charts === 'frequency' ? undefined : this.timePlot.visible,
            onPoint: (hz) => store.view.set('pointedHz', hz),
          });
    const busy = this.loader.loading ? undefined : this.tasks.progress;
    return html`<div class="views">
      ${time}${frequency}
      ${busy ? html`<div class="busy">${progressBar(busy.label, busy.fraction)}</div>` : nothing}
    </div>`;
  }

  /** Applies what was changed since the last drawing. */
  private flush(): void {
    if (this.isConnected) this.performUpdate();
  }

  private currentFrame(): StreamFrame | undefined {
    this.flush();
    if (this.isStreaming) return this.stream.latest;
    return this.block.isCurrent && !this.store.snapshot.pending ? this.shownFrame : undefined;
  }

  private readonly change: ChangeSetup = (settings) => {
    const analyser = mergeSetup(this.setup, settings);
    if (!this.isReadonly) return this.tryEdit((design) => ({ ...design, analyser }));
    this.requestUpdate();
    return this.localSetup.set(this.design.analyser, analyser);
  };

  /** Loads a file that the user has given, and opens the import view if it has faults. */
  private async openFile(file: File): Promise<void> {
    this.importer.offer(await this.load(file));
  }

  private closeFile({ slot }: LoadedFile): void {
    const { sources } = this.setup.generator;
    const others = sources === 'auto' ? undefined : sources.filter((source) => source !== slot);
    if (others) this.change({ generator: { sources: others.length > 0 ? others : 'auto' } });
    this.loader.close(slot);
  }

  private onLoaded(file: LoadedFile, isChosen: boolean): void {
    const { sources } = this.setup.generator;
    if (isChosen && sources !== 'auto' && !sources.includes(file.slot)) {
      this.change({ generator: { sources: [file.slot] } });
    }
    this.stream.isLive = false;
    this.stream.restart();
    this.note = undefined;
    const { name, sampleRate, warnings, invalidCount } = file;
    const columns = file.columns.map((column) => column.name);
    const [column, length] = [columns[file.column], file.samples.re.length];
    this.fire('signal-load', { name, columns, column, length, sampleRate, warnings, invalidCount });
  }

  private fire(type: string, detail: SignalLoadDetail | SignalErrorDetail): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'signal-analyser': SignalAnalyser;
  }
  interface HTMLElementEventMap {
    'signal-load': CustomEvent<SignalLoadDetail>;
    'signal-error': CustomEvent<SignalErrorDetail>;
  }
}
