/**
 * (1 + 0.9·z⁻¹)^20 as H2. H1 is 1, and is there because its scaling has to be done in the worker.
 */
export const REPEATED_ZEROS = {
  fs: 360,
  h1: { method: 'coefficients', sections: [{ b: [1], a: [1] }] },
  h2: { method: 'roots', zeros: Array(20).fill({ re: -0.9, im: 0 }), poles: [], gain: 1 },
  implementation: { arithmetic: 'fixed', structure: 'df2', scaling: 'l2' },
};

/** Degrees. */
export function repeatedZerosPhase(hz) {
  const omega = (2 * Math.PI * hz) / 360;
  return (-20 * Math.atan2(0.9 * Math.sin(omega), 1 + 0.9 * Math.cos(omega)) * 180) / Math.PI;
}
