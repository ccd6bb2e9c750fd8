import { scaleLog } from 'd3-scale';
import {
  formatNumber,
  formatQuantity,
  prefixFor,
  roundToDigits,
  withMinusSign,
} from '../../engine/entries/numbers.js';
import type { Scale } from './scale.js';
import type { AxisSpec, Range } from './types.js';

/** An upper estimate of the width of a digit in a 12 px font. */
export const CHARACTER_PX = 7.4;
const LABEL_GAP_PX = 18;
/** Labels with more significant digits are written as offsets from a round base. */
const MOST_DIGITS = 6;
const PREFIXED_UNITS = ['Hz', 's'];

export interface Tick {
  readonly value: number;
  /** Absent on a minor grid line. */
  readonly label?: string | undefined;
}

export interface Ticks {
  readonly ticks: readonly Tick[];
  /** The axis's title with the unit of the labels. */
  readonly title: string;
  /** Absent where ticks are spaced by decades. */
  readonly step?: number;
}

/** The smallest round step of at least `least`. */
export function roundStep(least: number, unit?: string): number {
  if (unit === '°' && least > 10) {
    return (
      [15, 30, 45, 90, 180].find((step) => step >= least) ?? 360 * roundStep(least / 360 + 1e-9)
    );
  }
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10;
  return roundToDigits(step * decade, 3);
}

/** Widens a range to whole steps. */
export function roundOutwards([from, to]: Range, step: number): Range {
  return [Math.floor(from / step + 1e-9) * step, Math.ceil(to / step - 1e-9) * step];
}

/** Round ticks at least `spacingPx` apart. On a horizontal axis, labels never overlap. */
export function ticksFor(
  scale: Scale,
  spec: AxisSpec,
  spacingPx: number,
  horizontal = false,
): Ticks {
  const [from, to] = scale.range;
  if (scale.log && to / from >= 10) return logTicks(scale, spec);
  // A short logarithmic axis is tightest at its upper end.
  const span = scale.log ? to * Math.log(to / from) : to - from;
  for (let step = roundStep((span * spacingPx) / scale.length, spec.unit); ;) {
    const found = linearTicks(scale.range, spec, step);
    const neededPx = widestLabel(found) + LABEL_GAP_PX;
    if (!horizontal || found.ticks.length < 2 || (step / span) * scale.length >= neededPx)
      return found;
    step = roundStep(step * 1.01, spec.unit);
  }
}

export function widestLabel({ ticks }: Ticks): number {
  return CHARACTER_PX * Math.max(0, ...ticks.map(({ label = '' }) => label.length));
}

/** d3's linear ticks cannot be given a step, which angles and the spacing of labels need. */
function linearTicks([from, to]: Range, { title, unit = '' }: AxisSpec, step: number): Ticks {
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  const size = Math.max(Math.abs(from), Math.abs(to));
  const baseStep = 10 ** Math.ceil(Math.log10(to - from));
  const base =
    size / step >= 10 ** MOST_DIGITS ? Math.round((from + to) / 2 / baseStep) * baseStep : 0;

  const largest = Math.max(Math.abs(from - base), Math.abs(to - base));
  const isPrefixed = PREFIXED_UNITS.includes(unit);
  const isExtreme = largest >= 1e6 || largest < 1e-3;
  const power = isExtreme ? 3 * Math.floor(Math.log10(largest) / 3) : 0;
  const { symbol, factor } = isPrefixed
    ? prefixFor(largest)
    : { symbol: power ? withMinusSign(`×1e${power} `) : '', factor: 10 ** power };
  const decimals = Math.min(Math.max(0, -Math.floor(Math.log10(step / factor) + 1e-9)), 20);

  const ticks = Array.from({ length: count }, (_, i): Tick => {
    const value = (first + i) * step;
    return { value, label: withMinusSign(((value - base) / factor).toFixed(decimals)) };
  });
  const baseText = isPrefixed ? formatQuantity(base, unit, 15) : formatNumber(base, 15);
  const note = `${symbol}${unit}${base ? ` from ${baseText}` : ''}`.trim();
  return { ticks, step, title: note ? `${title} (${note})` : title };
}

function logTicks(scale: Scale, { title, unit }: AxisSpec): Ticks {
  const [from, to] = scale.range;
  const decades = Math.log10(to / from);
  const decadePx = scale.length / decades;
  const labelled = decadePx > 150 ? [1, 2, 5] : decadePx > 90 ? [1, 3] : [1];
  const decadesPerLabel = Math.ceil(48 / decadePx);
  // A tick within half a pixel of an end still belongs to the axis.
  const slack = 10 ** (0.5 / decadePx);
  // Given a count above the number of decades, d3 lists every digit of every decade.
  const ticks = scaleLog()
    .domain([from / slack, to * slack])
    .ticks(decades + 1)
    .flatMap((value): Tick[] => {
      const [digit, power] = value.toExponential(0).split('e').map(Number);
      if (digit > 1 && decadePx <= 40) return [];
      const hasLabel = labelled.includes(digit) && power % decadesPerLabel === 0;
      return [{ value, label: hasLabel ? formatQuantity(value, '').replace(' ', '') : undefined }];
    });
  return { ticks, title: unit ? `${title} (${unit})` : title };
}
