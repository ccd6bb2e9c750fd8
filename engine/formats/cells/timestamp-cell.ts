const DAY_SECONDS = 86_400;
const DATE = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?:[T _]+(?=\d)|$)/;
const CLOCK =
  /^(\d{1,3}):([0-5]\d)(?::([0-5]\d|60))?(?:[.,](\d+))? ?([AP]M)? ?(?:Z|UTC|([-+])(\d\d):?(\d\d)?)?$/i;

interface Timestamp {
  /**
   * Days since 1970 for each way to read the date, day first and month first. An impossible reading
   * is undefined, and the list is empty if there is no date.
   */
  readonly days: readonly (number | undefined)[];
  readonly wholeSeconds: number;
  /** Kept apart from the seconds, because one double cannot hold a date to the nanosecond. */
  readonly nanoseconds: number;
  /** The time is like 12:30, which may be hours and minutes, or minutes and seconds. */
  readonly twoFields: boolean;
}

function dayNumber(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year < 100 ? year + 2000 : year, month - 1, day));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real ? date.getTime() / 1000 / DAY_SECONDS : undefined;
}

function possibleDays([, first, separator, second, third]: string[]): (number | undefined)[] {
  if (first.length === 4) return [dayNumber(+first, +second, +third)];
  if (third.length === 1) return [];
  const dayFirst = dayNumber(+third, +second, +first);
  return separator === '.' ? [dayFirst] : [dayFirst, dayNumber(+third, +first, +second)];
}

export function parseTimestamp(cell: string): Timestamp | undefined {
  const text = cell.replace(/^'?\[?(.*?)\]?'?$/, '$1');
  const date = DATE.exec(text);
  const days = date ? possibleDays(date) : [];
  if (date && days.every((day) => day === undefined)) return undefined;
  const rest = text.slice(date?.[0].length ?? 0);
  if (date && rest === '') return { days, wholeSeconds: 0, nanoseconds: 0, twoFields: false };
  const clock = CLOCK.exec(rest);
  if (!clock) return undefined;
  const [, first, second, third, digits, halfDay, sign, zoneHours = 0, zoneMinutes = 0] = clock;
  const hours = halfDay ? (+first % 12) + (/p/i.test(halfDay) ? 12 : 0) : +first;
  const zoneSeconds = (sign === '-' ? -60 : 60) * (+zoneHours * 60 + +zoneMinutes);
  const minutesFirst = third === undefined && digits !== undefined;
  const seconds = minutesFirst
    ? +first * 60 + +second
    : hours * 3600 + +second * 60 + +(third ?? 0);
  return {
    days,
    wholeSeconds: seconds - zoneSeconds,
    nanoseconds: Number(`0.${digits ?? 0}e9`),
    twoFields: !date && !halfDay && third === undefined && digits === undefined,
  };
}

/** Reads a column of timestamps as seconds since its first. */
export class ElapsedTimeReader {
  private first?: Timestamp;
  private previous?: Timestamp;
  private elapsedDays = 0;

  /** @param onGuess Called with a warning whenever a cell could be read in two ways. */
  constructor(private readonly onGuess: (message: string) => void) {}

  read(cell: string): number {
    const stamp = parseTimestamp(cell);
    if (!stamp) return NaN;
    if (!this.first && stamp.twoFields) this.onGuess(`"${cell}" was read as hours and minutes.`);
    const first = (this.first ??= stamp);
    this.elapsedDays += this.daysBetween(this.previous ?? stamp, stamp, cell);
    this.previous = stamp;
    const seconds = this.elapsedDays * DAY_SECONDS + stamp.wholeSeconds - first.wholeSeconds;
    return (seconds * 1e9 + (stamp.nanoseconds - first.nanoseconds)) / 1e9;
  }

  private daysBetween(from: Timestamp, to: Timestamp, cell: string): number {
    const gaps = to.days
      .map((day, order) => (day ?? NaN) - (from.days[order] ?? NaN))
      .filter(Number.isFinite)
      .sort((left, right) => Math.abs(left) - Math.abs(right));
    // A time without a date that goes back by over half a day has passed midnight.
    if (gaps.length === 0) return from.wholeSeconds - to.wholeSeconds > DAY_SECONDS / 2 ? 1 : 0;
    if (gaps.length > 1 && gaps[0] !== gaps[1]) {
      this.onGuess(
        `"${cell}" may have the day or the month first, and was read as the date nearer to the ` +
          'row before. Write dates as 2024-01-31 to be sure.',
      );
    }
    return gaps[0];
  }
}
