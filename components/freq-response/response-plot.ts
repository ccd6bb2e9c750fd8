import { requirementOfDesign } from '../../engine/entries/design.js';
import type { Section } from '../../engine/entries/design.js';
import { peakDelayOf } from '../../engine/entries/editing.js';
import {
  Cascade,
  idealStages,
  sampleCurve,
  sectionsOf,
  sectionsWithZeros,
  violations,
} from '../../engine/entries/filter.js';
import type { Curve, CurveView, Filter } from '../../engine/entries/filter.js';
import {
  extent,
  formatDb,
  formatHz,
  formatNumber,
  fromDb,
  valuesOn,
} from '../../engine/entries/numbers.js';
import type { Plot, ReadoutRow, Trace } from '../chart/types.js';
import { magnitudeAxis, secondaryRange } from './auto-ranges.js';
import { magnitudeAxisOf } from './display.js';
import type { Display } from './display.js';
import { QUANTITIES } from './secondary.js';
import type { ShownStage } from './shown-stage.js';

/** Unless the view has a floor, nulls are followed down to here, which is below any view of use. */
const NULL_FLOOR_DB = -320;
/** Delay spikes this far under the peak carry no signal, so the right axis does not fit them. */
const RELEVANT_DEPTH_DB = 40;

/** A magnitude to draw. */
export interface Source extends Pick<Trace, 'colour' | 'style'> {
  readonly name: string;
  readonly sections: readonly Section[];
  readonly fs: number;
}

/** The pins come first, then the selected stage, and the filter itself last, on top. */
function sourcesOf(filter: Filter, pinned: readonly Source[], stage?: ShownStage): Source[] {
  const { ideal, design } = filter;
  const sections = sectionsWithZeros(filter);
  const { fs } = design;
  const beside: readonly Source[] = stage
    ? [
        ...pinned,
        { name: stage.name, sections: stage.filter.sections, fs, colour: 'trace-4', style: 'thin' },
      ]
    : pinned;
  const name = filter.chain ? 'Total' : 'Magnitude';
  if (!ideal) return [...beside, { name, sections, fs, colour: 'trace-1' }];
  return [
    ...beside,
    {
      name: 'Ideal',
      sections: sectionsOf(idealStages(filter)),
      fs,
      colour: 'muted',
      style: 'dotted',
    },
    { name: 'Quantised', sections, fs, colour: 'trace-1' },
  ];
}

function magnitudeCurve({ sections, fs }: Source, view: CurveView): Curve {
  const [from, to] = [Math.max(view.from, -fs / 2), Math.min(view.to, fs / 2)];
  if (from >= to) return { x: new Float64Array(), y: new Float64Array() };
  const cascade = new Cascade(sections);
  return sampleCurve(
    cascade,
    (at) => cascade.magnitudeDb(at),
    fs,
    { ...view, from, to },
    NULL_FLOOR_DB,
  );
}

/** Without `magnitude`, only the axis is shown. */
function secondaryPlot(
  filter: Filter,
  view: CurveView,
  display: Display,
  magnitude: Curve | undefined,
): Pick<Plot, 'y2' | 'traces'> {
  const quantity = QUANTITIES[display.secondary];
  if (!quantity) return { traces: [] };
  const { title, unit } = quantity;
  if (!magnitude) return { y2: { title, unit, auto: secondaryRange([], unit) }, traces: [] };
  const { fs } = filter.design;
  const cascade = new Cascade(sectionsWithZeros(filter));
  const curve = sampleCurve(cascade, quantity.of(cascade, display.unwrap, filter.design), fs, view);

  const floorDb = (extent(magnitude.y)?.[1] ?? 0) - RELEVANT_DEPTH_DB;
  // A phase delay grows without bound towards 0 Hz unless the phase starts at 0.
  const nearZeroHz = display.secondary === 'phase-delay' ? (view.to - view.from) / 50 : 0;
  const isRelevant = (hz: number): boolean =>
    Math.abs(hz) >= nearZeroHz && cascade.magnitudeDb(hz / fs) >= floorDb;
  const isWrapped = unit === '°' && display.unwrap === 'none';
  const markers = display.secondary === 'group-delay' ? filter.design.allpass.sections : [];
  const fitted = [
    ...(extent(unit === '°' ? curve.y : curve.y.filter((_, i) => isRelevant(curve.x[i]))) ?? []),
    ...markers
      .filter(({ frequency }) => frequency >= view.from && frequency <= view.to)
      .map((section) => peakDelayOf(section, fs)),
  ];
  return {
    y2: {
      title,
      unit,
      keepsFitting: true,
      auto: isWrapped ? [-200, 200] : secondaryRange(fitted, unit),
    },
    traces: [{ name: title, ...curve, axis: 'y2', colour: 'trace-2', style: 'dashed' }],
  };
}

/** The stretches of a filter's curve that lie outside the bands that it misses. */
function missedStretches({ design, compliance }: Filter, curve: Curve): Curve[] {
  const requirement = requirementOfDesign(design);
  const missed = requirement?.bands.filter((_, i) => !compliance.bands[i].met) ?? [];
  return requirement && missed.length > 0
    ? [violations(curve, requirement, missed, design.fs)]
    : [];
}

/** Everything that is drawn from the filter, evaluated for the visible range. */
export function plotResponse(
  filter: Filter,
  pinned: readonly Source[],
  view: CurveView,
  display: Display,
  hasSecondary: boolean,
  stage?: ShownStage,
): Plot {
  const axis = magnitudeAxisOf(display);
  const onAxis = ({ x, y }: Curve): Curve => ({ x, y: valuesOn(y, axis.fromDb) });
  const sources = sourcesOf(filter, pinned, stage);
  const curves = sources.map((source) => magnitudeCurve(source, view));
  const own = curves[curves.length - 1];
  const secondary = secondaryPlot(filter, view, display, hasSecondary ? own : undefined);

  const traces: Trace[] = [
    ...secondary.traces,
    ...sources.map(({ name, colour, style }, i) => ({ name, colour, style, ...onAxis(curves[i]) })),
  ];
  const judged = [{ filter, curve: own }];
  if (stage) judged.push({ filter: stage.filter, curve: curves[pinned.length] });
  if (!display.hideSpecification) {
    for (const outside of judged.flatMap((one) => missedStretches(one.filter, one.curve)))
      traces.push({ ...onAxis(outside), colour: 'danger', style: 'thick' });
  }
  const fitted = judged.map(({ curve }) => curve);
  return { y: magnitudeAxis(filter.design, fitted, display), y2: secondary.y2, traces };
}

/** Exact values at one frequency, not read off the drawn curve. */
export function readResponse(
  filter: Filter,
  pinned: readonly Source[],
  hz: number,
  display: Display,
  hasSecondary: boolean,
  stage?: ShownStage,
): ReadoutRow[] {
  const rows: ReadoutRow[] = [{ label: 'Frequency', value: formatHz(hz, 14) }];
  for (const { name, sections, fs, colour } of sourcesOf(filter, pinned, stage).reverse()) {
    if (Math.abs(hz) > fs / 2) continue;
    const db = new Cascade(sections).magnitudeDb(hz / fs);
    // Round-off of a level that is exactly 0 dB is not worth five digits.
    const shownDb = Math.abs(db) < 1e-10 ? 0 : db;
    const value =
      display.magnitude === 'linear' ? formatNumber(fromDb(db), 6) : formatDb(shownDb, 5);
    rows.push({ label: name, value, colour, dot: { y: magnitudeAxisOf(display).fromDb(db) } });
  }
  const quantity = QUANTITIES[display.secondary];
  if (!quantity || !hasSecondary) return rows;
  const { fs } = filter.design;
  const y = quantity.of(
    new Cascade(sectionsWithZeros(filter)),
    display.unwrap,
    filter.design,
  )(hz / fs);
  const value = quantity.describe(y, fs);
  return [...rows, { label: quantity.title, value, colour: 'trace-2', dot: { y, axis: 'y2' } }];
}
