/** The closed forms of IEC 61672-1 and of RIAA playback, as amplitudes before normalising. */
const c = (f: number): number => f ** 2 / ((f ** 2 + 20.6 ** 2) * (f ** 2 + 12194 ** 2));
const a = (f: number): number => (c(f) * f ** 2) / (Math.hypot(f, 107.7) * Math.hypot(f, 737.9));
const corner = (f: number, seconds: number): number => Math.hypot(1, 2 * Math.PI * f * seconds);
const riaa = (f: number): number => corner(f, 318e-6) / (corner(f, 3180e-6) * corner(f, 75e-6));

export const standardDb = (name: string, hz: number): number => {
  const amplitude = { a, c, riaa }[name]!;
  return 20 * Math.log10(amplitude(hz) / amplitude(1000));
};

/** `count` frequencies in equal ratios, with both ends. */
export const logSpaced = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => from * (to / from) ** (k / (count - 1)));

/** Whether all roots of a real polynomial are inside the unit circle, by the step-down recursion. */
export function hasRootsInside(coefficients: readonly number[]): boolean {
  let rest = coefficients;
  while (rest.length > 1) {
    const [now, last] = [rest, rest.length - 1];
    const reflection = now[last] / now[0];
    if (!(Math.abs(reflection) < 1)) return false;
    rest = now.slice(0, last).map((value, k) => value - reflection * now[last - k]);
  }
  return true;
}
