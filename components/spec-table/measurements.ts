import { html, nothing } from 'lit';
import type { LitElement } from 'lit';
import { specificationOf, stagesOf } from '../../engine/entries/design.js';
import { measureShape } from '../../engine/entries/filter.js';
import type { Level, Shape } from '../../engine/entries/filter.js';
import { formatNumber, formatQuantity, withMinusSign } from '../../engine/entries/numbers.js';
import type { DesignStore } from '../../src/store/design-store.js';
import { counted } from '../shared/controls/messages.js';
import { numberText, plainHz, plainNotation } from '../shared/controls/number-field.js';
import { BackgroundTask } from '../shared/scheduling/background-task.js';
import { memo } from '../shared/scheduling/memo.js';
import type { Form } from './form.js';

type Line = readonly [name: string, text: string];

/** Above this order a measurement can take longer than a frame, so it waits for a pause. */
const HIGHEST_QUICK_ORDER = 128;
const DELAY_MS = 150;
const MOST_POINTS = 4;
/** The depth of a notch under this level is only that of the round-off. */
const DEEPEST_DB = 120;
/** A lower peak is a passband's ripple, and its frequency says nothing. */
const LEAST_PEAK_DB = 0.1;

const twoDecimals = (value: number): number => Number(value.toFixed(2)) + 0;
const levelText = (db: number): string => `${formatNumber(twoDecimals(db))} dB`;
const at = (hz: number): string => ` at ${plainHz(hz, 4)}`;
/** Keeps each number on one line with its unit. */
const withUnitsJoined = (text: string): string => text.replace(/(?<=\d) /g, '\u00a0');

function pointsText(frequencies: readonly number[]): string {
  const shown = frequencies.slice(0, MOST_POINTS).map((hz) => plainHz(hz, 5));
  const more = frequencies.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const depthText = ({ hz, db }: Level): string =>
  (db < -DEEPEST_DB ? `Over ${DEEPEST_DB} dB` : levelText(-db)) + at(hz);

function delayText({ hz, samples }: NonNullable<Shape['delay']>, fs: number): string {
  const rounded = twoDecimals(samples);
  const time = formatQuantity(rounded === 0 ? 0 : samples / fs, 's', 3);
  return `${time} (${withMinusSign(counted(rounded, 'sample'))})${at(hz)}`;
}

function linesOf(shape: Shape, fs: number): Line[] {
  const { peak, halfPowerHz, isFromPeak, notch, stopband, delay } = shape;
  const lines: [string, string | undefined][] = [
    [isFromPeak ? '3 dB under peak' : '−3 dB at', pointsText(halfPowerHz)],
    ['Notch depth', notch && depthText(notch)],
    ['Stopband level', stopband && levelText(stopband.db) + at(stopband.hz)],
    ['Peak gain', levelText(peak.db) + (Math.abs(peak.db) < LEAST_PEAK_DB ? '' : at(peak.hz))],
    ['Delay', delay && delayText(delay, fs)],
  ];
  return lines.filter((line): line is [string, string] => Boolean(line[1]));
}

/** What was measured of a filter that has no bands, and the numbers that its method worked out. */
export class Measurements {
  private readonly task: BackgroundTask<Shape | undefined>;
  private readonly measure = memo(measureShape);
  /** The lines last shown. They keep their room while the next are awaited, so nothing jumps. */
  private lines: readonly Line[] = [];

  constructor(host: LitElement, store: () => DesignStore) {
    const onlyWhenIdle = { element: host, store };
    this.task = new BackgroundTask(host, { delayMs: DELAY_MS, onlyWhenIdle });
  }

  render(form: Form): unknown {
    const { filter, pending } = form.snapshot;
    const facts = (filter.facts ?? []).map(({ name, value, unit }): Line => [
      name,
      numberText({ value, ...plainNotation(unit, unit === 'dB' ? 3 : 6) }),
    ]);
    const lines = [...this.measuredLines(form), ...facts];
    if (lines.length === 0) return nothing;
    const isAwaited = pending || this.task.isPending;
    const row = ([name, text]: Line): unknown =>
      html`<div>
        <dt class="label">${name}</dt>
        <dd>${isAwaited ? '…' : withUnitsJoined(text)}</dd>
      </div>`;
    const isOneOfSeveral = form !== form.whole && stagesOf(form.whole.draft.h1).length > 1;
    return html`${isOneOfSeveral ? html`<p class="hint">This stage alone:</p>` : nothing}
      <dl class="measured" part="measured">${lines.map(row)}</dl>`;
  }

  private measuredLines({ draft, snapshot }: Form): readonly Line[] {
    const { sections, stable, order, design } = snapshot.filter;
    const { fs } = design;
    const isMeasured = stable && sections.length > 0 && !specificationOf(draft);
    const isDeferred = isMeasured && order > HIGHEST_QUICK_ORDER;
    if (isDeferred) this.task.request([sections, fs], () => this.measure(sections, fs));
    else this.task.cancel();
    if (this.task.isPending) return this.lines;
    const shape = isMeasured ? this.measure(sections, fs) : undefined;
    return (this.lines = shape ? linesOf(shape, fs) : []);
  }
}
