import type { Samples } from '../../../engine/entries/numbers.js';
import { envelopeSteps, timeQuantitySteps } from '../../../engine/entries/signals.js';
import type { Envelope, TimeQuantity, TimeSetup } from '../../../engine/entries/signals.js';
import type { Trace, TraceColour, XView } from '../../chart/types.js';
import { SIDE_STYLES } from './sides.js';
import type { Side } from './sides.js';

/** Stems that stand closer than this merge into a block, so a line is drawn instead. */
const LEAST_STEM_SPACING_PX = 2;

/** One signal's quantity, ready to draw at any zoom. */
export interface Series {
  readonly quantity: TimeQuantity;
  readonly samples: Samples;
  readonly re: Envelope;
  readonly im: Envelope | undefined;
}

/** The real or imaginary part of a series, as it is placed on the chart. */
export interface Line {
  readonly side: Side;
  readonly name: string;
  readonly colour: TraceColour;
  readonly isImaginary: boolean;
  readonly envelope: Envelope;
  /** Samples by which it is drawn late. */
  readonly delay: number;
  readonly scale: number;
}

export function* seriesSteps(signal: Samples, quantity: TimeQuantity): Generator<number, Series> {
  const samples = yield* timeQuantitySteps(signal, quantity);
  const re = yield* envelopeSteps(samples.re);
  return { quantity, samples, re, im: samples.im && (yield* envelopeSteps(samples.im)) };
}

export function linesOf(side: Side, series: Series, setup: TimeSetup, delay: number): Line[] {
  const { re, im, quantity } = series;
  const peak = Math.max(...[...re.extremes(), ...(im?.extremes() ?? [])].map(Math.abs));
  const scale = setup.normalise && quantity !== 'phase' && peak > 0 ? 1 / peak : 1;
  const isDelayed = side === 'input' && (quantity === 'samples' || quantity === 'phase');
  const common = { side, scale, delay: isDelayed ? delay : 0 };
  const style = SIDE_STYLES[side];
  const name = common.delay > 0 ? `${style.name}, delayed` : style.name;
  const real = { ...common, name, colour: style.re, isImaginary: false, envelope: re };
  if (!im) return [real];
  return [
    { ...common, name: `${name} Im`, colour: style.im, isImaginary: true, envelope: im },
    { ...real, name: `${name} Re` },
  ].filter(({ isImaginary }) => (isImaginary ? setup.imaginary : setup.real));
}

export function traceOf(line: Line, view: XView, fs: number, style: TimeSetup['style']): Trace {
  const { envelope, delay, scale, name, colour } = line;
  const { x, y, isPlain } = envelope.curve(
    view.from * fs - delay,
    view.to * fs - delay,
    view.columns,
  );
  const spacingPx = view.columns / ((view.to - view.from) * fs);
  const isSparse = isPlain && spacingPx >= 1;
  const lineStyle = line.isImaginary ? 'dashed' : line.side === 'output' ? 'solid' : 'thin';
  return {
    name,
    colour,
    x: x.map((position) => (position + delay) / fs),
    y: y.map((value) => value * scale),
    style:
      style === 'stem' && spacingPx >= LEAST_STEM_SPACING_PX
        ? 'stem'
        : isSparse
          ? lineStyle
          : 'thin',
  };
}
