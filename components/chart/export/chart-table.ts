import type { CsvColumn } from '../../../engine/entries/files.js';
import type { Chart } from '../chart.js';
import type { AxisSpec, Trace } from '../types.js';

/** Rounding may put the points at the ends just outside the range. */
const SLACK_OF_RANGE = 1e-12;

interface Group {
  readonly x: number[];
  readonly names: string[];
  readonly columns: CsvColumn[];
}

const heading = (name: string, { unit }: AxisSpec): string => (unit ? `${name} (${unit})` : name);

/** The chart's own table, or its named traces in the visible range, topmost first. */
export function chartTable({ spec, plot, frame }: Chart): readonly CsvColumn[] {
  if (spec.table) return spec.table(frame.x.range);
  const [from, to] = frame.x.range;
  const slack = SLACK_OF_RANGE * (to - from);
  const visible = ({ x }: Trace, values: ArrayLike<number>): number[] =>
    Array.from(values).filter((_, i) => x[i] >= from - slack && x[i] <= to + slack);

  // Traces share an x column only if their points agree, since nothing is interpolated.
  const groups: Group[] = [];
  for (const trace of [...plot.traces].reverse()) {
    const x = visible(trace, trace.x);
    if (!trace.name || x.length === 0) continue;
    let group = groups.find(
      (other) => other.x.length === x.length && other.x.every((value, i) => value === x[i]),
    );
    if (!group) groups.push((group = { x, names: [], columns: [] }));
    const axis = plot[trace.axis ?? 'y'] ?? plot.y;
    group.names.push(trace.name);
    group.columns.push({ name: heading(trace.name, axis), re: visible(trace, trace.y) });
  }
  return groups.flatMap(({ x, names, columns }) => {
    const name = groups.length > 1 ? `${spec.x.title} for ${names.join(' and ')}` : spec.x.title;
    return [{ name: heading(name, spec.x), re: x }, ...columns];
  });
}
