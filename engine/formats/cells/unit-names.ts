const TIME_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(?:s|secs?|seconds?|sek|sekunden?|secondes?|segundos?|秒)$/, 1],
  [/^(?:ms|msecs?|millis|milliseconds?)$/, 1e-3],
  [/^(?:[uµμ]s|[uµμ]secs?|micros|microseconds?)$/, 1e-6],
  [/^(?:ns|nsecs?|nanos|nanoseconds?)$/, 1e-9],
  [/^(?:ps|picoseconds?)$/, 1e-12],
  [/^(?:mins?|minutes?)$/, 60],
  [/^(?:h|hrs?|hours?)$/, 3600],
  [/^(?:d|days?)$/, 86_400],
];

const OTHER_UNIT =
  /^(?:[pnuµμmckKMG]?(?:V|A|W|Hz|Pa|N|Nm|g|m|T|Ω|Ohm|bar|m\/s[²2]?)|dB\w{0,3}|°[CF]?|deg|rad|rpm|psi|mmHg|K|%|[Vv]olts?|Amperes?|counts?|LSB)$/;

/** Seconds in one of the unit, or undefined when it is not a unit of time. */
export function secondsPerUnit(unit: string): number | undefined {
  const lowerCase = unit.toLowerCase();
  return TIME_UNITS.find(([names]) => names.test(lowerCase))?.[1];
}

export function isUnit(text: string): boolean {
  return OTHER_UNIT.test(text) || secondsPerUnit(text) !== undefined;
}

/** The unit typed beside a number, as in `1.5 mV`; otherwise an empty string. */
export function unitSuffix(cell: string): string {
  const suffix = /\d\s?([^\d\s.,]\S{0,11})$/.exec(cell.slice(-16))?.[1] ?? '';
  return isUnit(suffix) ? suffix : '';
}

export function withoutSuffix(cell: string, suffix: string): string {
  return suffix !== '' && cell.endsWith(suffix) ? cell.slice(0, -suffix.length).trimEnd() : cell;
}
