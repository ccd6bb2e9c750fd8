import type { SampleColumn, SampleTable } from '../sample-types.js';
import type { ColumnPlan } from './table-layout.js';
import { measureTimeSteps, type TimeSteps } from './time-steps.js';
import { isUnit, secondsPerUnit } from '../cells/unit-names.js';
import { quote, type WarningList } from '../warning-list.js';

const TIME_WORD =
  /^(?:time(?:stamps?)?|times|datetime|elapsed|epoch|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|время|時間|时间|시간)$/;
const COUNT_WORD = /^(?:samples?|index|ticks?|counts?|steps?|frames?|cycles?)$/;
const PROBE_LENGTH = 10_000;

interface Candidate {
  readonly index: number;
  /**
   * How sure the name is: `called` has a word for time, `hinted` is `t` or has a unit of time, and
   * `unnamed` is a first column with no telling name.
   */
  readonly naming: 'called' | 'hinted' | 'unnamed';
  readonly unitSeconds?: number;
}

export interface ReadColumn extends SampleColumn {
  readonly plan: ColumnPlan;
}

/** Judges by a column's name whether it may be time, and in what unit. */
function asCandidate({ plan, im }: ReadColumn, index: number): Candidate | undefined {
  if (im) return undefined;
  if (plan.kind === 'timestamp') return { index, naming: 'called', unitSeconds: 1 };
  const spaced = `${plan.name} ${plan.suffix}`
    .normalize('NFKC')
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2');
  const words = spaced.toLowerCase().match(/[\p{L}°]+/gu) ?? [];
  // A capital T is as often a temperature.
  if (/^(?:x|x,value|)$/.test(words.join()) || (spaced.trim() === 'T' && index === 0)) {
    return index === 0 ? { index, naming: 'unnamed' } : undefined;
  }
  const lastWord = words[words.length - 1];
  const unitSeconds = secondsPerUnit(lastWord);
  if (COUNT_WORD.test(lastWord)) return undefined;
  if (words.some((word) => TIME_WORD.test(word))) {
    const unit = unitSeconds ?? words.map(secondsPerUnit).find(Boolean);
    return unit || !isUnit(lastWord) ? { index, naming: 'called', unitSeconds: unit } : undefined;
  }
  // A unit of time does not count in a ratio such as "speed (m/s)", or as the whole name d or h.
  const isRatio = words[0] !== 't' && spaced.includes('/');
  const byUnit = unitSeconds && !isRatio && (index === 0 || words[0] === 't');
  const hinted = /^ts?$/.test(words.join()) || (byUnit && !/^[dh]$/.test(words.join()));
  return hinted ? { index, naming: 'hinted', unitSeconds } : undefined;
}

function countSteps(values: Float64Array): { rising: number; falling: number } {
  const counts = { rising: 0, falling: 0 };
  for (let row = 1; row < Math.min(values.length, PROBE_LENGTH); row++) {
    if (values[row] > values[row - 1]) counts.rising++;
    if (values[row] < values[row - 1]) counts.falling++;
  }
  return counts;
}

/** Whether a column counts the rows. */
function isIndex({ re, im }: SampleColumn): boolean {
  return !im && Number.isInteger(re[0]) && re.every((value, row) => value === re[0] + row);
}

/** The column to show first: the first that is neither time nor a count of the rows. */
export function firstSignalColumn({ columns, timeColumn }: SampleTable): number {
  const others = [...columns.keys()].filter((index) => index !== timeColumn);
  return others.find((index) => !isIndex(columns[index])) ?? others.at(-1) ?? 0;
}

/** The unit of a Unix time, in seconds: the one that puts it between the years 2001 and 2096. */
function epochUnit(time: number): number | undefined {
  return [1, 1e-3, 1e-6, 1e-9].find((unit) => time * unit >= 1e9 && time * unit < 4e9);
}

function reportSpacing(
  { spacing, oddRows, step, rateHz }: TimeSteps,
  times: Float64Array,
  lines: Float64Array,
  warnings: WarningList,
): void {
  const short = (value: number): number => Number(value.toPrecision(6));
  if (rateHz === undefined) {
    warnings.add(lines[0], 'time does not increase from here, so it gives no sample rate.');
  } else if (spacing === 'coarse') {
    warnings.add(
      lines[0],
      'time is printed too roughly to be sure of the sample rate, or that no row is missing.',
    );
  }
  for (const row of oddRows) {
    const change = `from ${short(step)} to ${short(times[row] - times[row - 1])}`;
    const verb = spacing === 'jitter' ? 'wanders, most of all here,' : 'changes';
    const message = `the time step ${verb} ${change}. The samples are used as if evenly spaced.`;
    warnings.add(lines[row], message, 'uneven time steps');
  }
}

/** Finds the time column and the sample rate that it gives. */
export function readTime(
  columns: readonly ReadColumn[],
  lines: Float64Array,
  warnings: WarningList,
): Pick<SampleTable, 'timeColumn' | 'sampleRate'> {
  // An unnamed column of integers, such as the row labels of pandas and R, ranks below all others.
  const rank = ({ naming, index }: Candidate): number =>
    Number(naming === 'unnamed' && !columns[index].re.some((value) => value % 1));
  const [best] = columns
    .flatMap((column, index) => asCandidate(column, index) ?? [])
    .map((candidate) => ({ ...candidate, ...countSteps(columns[candidate.index].re) }))
    .filter(({ naming, rising, falling }) => naming === 'called' || rising > 4 * falling)
    .filter(({ naming }) => naming === 'called' || columns.length > 1)
    // Of a date column and a clock column, the clock rises more often, and so it wins.
    .sort((left, right) => rank(left) - rank(right) || right.rising - left.rising);
  if (!best) return {};
  const { re: times, name } = columns[best.index];
  if (times.length < 2) return { timeColumn: best.index };
  const unitSeconds = best.unitSeconds ?? epochUnit(times.find(Number.isFinite) ?? 0);
  const steps = measureTimeSteps(times, unitSeconds ?? 1);
  if (best.naming === 'unnamed') {
    const counts = !unitSeconds && !times.some((time) => time % 1);
    if (counts || times.length < 3 || steps.oddRows.length > times.length / 10) return {};
    if (steps.spacing === 'coarse' || steps.spacing === 'jitter') return {};
  }
  if (!unitSeconds && (best.naming === 'unnamed' || steps.step > 1 || /[([]/.test(name))) {
    warnings.add(
      lines[0],
      `${quote(name)} has no known unit and was read as time in seconds. ` +
        'A name such as "time (ms)" gives another unit.',
    );
  }
  reportSpacing(steps, times, lines, warnings);
  const { rateHz = NaN } = steps;
  return { timeColumn: best.index, ...(rateHz > 0 && rateHz < Infinity && { sampleRate: rateHz }) };
}
