import type { PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { mergeSetup } from '../../engine/design/analyser-edits.js';
import type { AnalyserSetup, PartialAnalyserSetup } from '../../engine/design/analyser.js';
import { toSamples } from '../../engine/math/samples.js';
import type { Samples, SamplesLike } from '../../engine/math/samples.js';
import type { StreamFrame } from '../../engine/signals/signal-stream.js';
import { DesignElement } from '../shared/design-element.js';
import { LazyPart } from '../shared/lazy-part.js';
import type { Tone } from '../shared/messages.js';
import { scheduleDrawing } from '../shared/take-turn.js';
import type { Face, Running } from './face.js';
import { FileIntake } from './files/file-intake.js';
import { FileShelf } from './files/file-shelf.js';
import type { LoadedFile, SignalErrorDetail, SignalLoadDetail } from './files/types.js';
import { LocalSetup } from './local-setup.js';
import { applyPresets, PRESET_NAMES } from './presets.js';
import { BlockRun, wholeRun } from './run/block-run.js';
import { experimentMaker } from './run/experiment.js';
import type { Experiment } from './run/experiment.js';
import { Pacer } from './run/pacer.js';
import { StreamRun } from './run/stream-run.js';
import { Workbench } from './run/workbench.js';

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

  private presets = applyPresets({});
  private readonly bench = new Workbench(this);
  private readonly block = new BlockRun(this.bench);
  private readonly stream = new StreamRun(this, this.bench);
  private readonly face = new LazyPart<Face>(this, async () => {
    const { Face } = await import('./face.js');
    return new Face(this, this.shelf, this.bench, (text) => (this.note = { tone: 'error', text }));
  });
  private readonly intake = new FileIntake(this, (file) => {
    void this.load(file).then((isLoaded) => this.face.part?.importer.offer(isLoaded));
  });
  private readonly shelf = new FileShelf(this.bench, {
    changed: () => this.requestUpdate(),
    loaded: (file, isChosen) => this.onLoaded(file, isChosen),
    failed: (detail) => this.fire('signal-error', detail),
  });
  private readonly local = new LocalSetup();
  private readonly pacer = new Pacer();
  private readonly makeExperiment = experimentMaker();
  private shown?: StreamFrame | undefined;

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
        if (!this.shelf.loading && !this.bench.isBusy && !this.store.snapshot.pending) return;
        await new Promise((resolve) => setTimeout(resolve));
      }
    })();
  }

  private get chosenSetup(): AnalyserSetup | undefined {
    return this.isReadonly ? this.local.over(this.design.analyser) : this.design.analyser;
  }

  private get isStreaming(): boolean {
    return this.stream.isLive || this.setup.run.mode === 'stream';
  }

  private get experiment(): Experiment {
    const { files, latest } = this.shelf;
    return this.makeExperiment(
      this.filter,
      this.setup,
      files,
      this.stream.isLive ? 'live' : latest,
    );
  }

  /** Loads a table or a sound, as the Open button does. Resolves to whether it could. */
  load(file: Blob): Promise<boolean> {
    return this.shelf.open(file);
  }

  /** Runs all of the played file through the chain from rest, whatever the mode and the frame are. */
  async filterAll(): Promise<{ input: Samples; output: Samples }> {
    await this.settled;
    if (!this.experiment.canFilter) {
      throw new Error(
        'There is no output while the filter is unstable or the file has bad samples.',
      );
    }
    const { input, output } = await this.bench.run('Filtering…', wholeRun(this.experiment));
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
    this.stream.frame(this.experiment);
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

  /** Its signals, sound and streams follow the design as it draws. */
  protected override readonly restsWhileHidden = false;
  protected override readonly watchedView = ['isDragged'] as const;

  protected override scheduleUpdate(): Promise<void> | void {
    return this.pacer.pace(
      () => this.filter,
      () => this.performUpdate(),
      (run) => scheduleDrawing(this, this.store, run),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    void this.face.request();
    const edited = PRESET_NAMES.filter((name) => changed.has(name));
    if (edited.length > 0) this.presets = applyPresets(this);
    if (edited.length > 0 && this.hasUpdated && this.chosenSetup) {
      const attributes = Object.fromEntries(edited.map((name) => [name, this[name]]));
      this.change(applyPresets(attributes, this.chosenSetup).setup);
    }
    if (this.src && (changed.has('src') || changed.has('column'))) {
      void this.shelf.open(this.src, this.column);
    } else if (changed.get('src')) {
      this.shelf.cancel();
      if (this.shelf.latest) this.shelf.close(this.shelf.latest);
    }
    this.shown = undefined;
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.face.drawn(() => super.getUpdateComplete());
  }

  protected override renderDesign(): unknown {
    // The signals run whether or not there is yet anything to draw them.
    const desk = this.prepareDesk();
    const { charts, note } = this;
    const dismiss = (): void => (this.note = undefined);
    const shown = { charts, note, dismiss, errors: this.presets.errors };
    return this.face.part?.render(desk, shown) ?? this.face.standIn;
  }

  private prepareDesk(): Running {
    const { experiment, isStreaming, store, shelf, intake, stream, bench, wheelZoom } = this;
    bench.beginSlice();
    (isStreaming ? this.block : stream).clear();
    // The test signal must not pass for the file that the page names.
    const isAwaited =
      this.src && (shelf.loading ?? shelf.failure) && !shelf.latest && !stream.isLive;
    this.shown = isAwaited ? undefined : (isStreaming ? stream : this.block).frame(experiment);
    return {
      ...{ experiment, isStreaming, store, shelf, intake, stream, bench, wheelZoom },
      frame: this.shown,
      limits: this.limits,
      change: (settings) => this.change(settings),
      tryEdit: (edit) => this.tryEdit(edit),
      notify: (tone, text) => (this.note = { tone, text }),
    };
  }

  /** Applies what was changed since the last drawing. */
  private flush(): void {
    if (this.isConnected) this.performUpdate();
  }

  private currentFrame(): StreamFrame | undefined {
    this.flush();
    if (this.isStreaming) return this.stream.latest;
    return this.block.isCurrent && !this.store.snapshot.pending ? this.shown : undefined;
  }

  private change(settings: PartialAnalyserSetup): string | undefined {
    const analyser = mergeSetup(this.setup, settings);
    if (!this.isReadonly) return this.tryEdit((design) => ({ ...design, analyser }));
    this.requestUpdate();
    return this.local.set(this.design.analyser, analyser);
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
