import type { Requirement } from '../../design/bands.js';
import {
  checkFrequencies,
  checkKnownOptions,
  checkOneOf,
  checkRange,
} from '../../design/check-options.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { Section } from '../../design/types.js';
import { IGNORE_STEPS } from '../../math/step-counter.js';
import type { StepCounter } from '../../math/step-counter.js';
import { measureCompliance } from '../../response/compliance.js';
import { spansOf, windowedTaps } from './ideal-responses.js';
import type { Shape } from './ideal-responses.js';
import { betaFor, kaiserOrder } from './kaiser-formulas.js';
import { kaiserWindow } from './symmetric-window.js';

interface Kind {
  readonly shape: Shape;
  /** Whether the band from 0 Hz passes, for each number of edges that the kind takes. */
  readonly passesZero: Readonly<Partial<Record<number, boolean>>>;
  /** The required value of order % 2, if there is one. */
  readonly parity?: 0 | 1;
}

const KINDS = {
  lowpass: { shape: 'flat', passesZero: { 2: true } },
  highpass: { shape: 'flat', passesZero: { 2: false }, parity: 0 },
  bandpass: { shape: 'flat', passesZero: { 4: false } },
  bandstop: { shape: 'flat', passesZero: { 4: true }, parity: 0 },
  hilbert3: { shape: 'hilbert', passesZero: { 2: false, 4: false }, parity: 0 },
  hilbert4: { shape: 'hilbert', passesZero: { 2: false, 4: false }, parity: 1 },
  differentiator3: { shape: 'differentiator', passesZero: { 2: true, 4: false }, parity: 0 },
  differentiator4: { shape: 'differentiator', passesZero: { 2: true, 4: false }, parity: 1 },
  integrator3: { shape: 'integrator', passesZero: { 2: false, 4: false }, parity: 0 },
  integrator4: { shape: 'integrator', passesZero: { 2: false, 4: false }, parity: 1 },
} satisfies Record<string, Kind>;

export type KaiserResponse = keyof typeof KINDS;
export const KAISER_RESPONSES = Object.keys(KINDS) as KaiserResponse[];

const MAX_ATTENUATION_DB = 250;
const LEAST_RAISE_DB = 0.1;
const MEASURING_STEPS_PER_TAP_SQUARED = 30;
const STEPS_PER_TAP = 4000;

export interface KaiserOptions {
  readonly fs: number;
  /** The digit in a name is the linear-phase type: 3 has an even order, and 4 an odd one. */
  readonly response: KaiserResponse;
  /** Hz: both ends of each transition, so two or four. */
  readonly edges: readonly number[];
  /** The least attenuation in the stopbands, in dB. */
  readonly attenuation: number;
}

/**
 * A linear-phase FIR filter by Kaiser's window. Kaiser's formulas are approximate, so they are
 * given a higher attenuation until the stopbands are measured to reach the one asked for.
 * @throws DesignError
 */
export function designKaiser(
  options: KaiserOptions,
  countSteps: StepCounter = IGNORE_STEPS,
): Section[] {
  checkKnownOptions(options, ['fs', 'response', 'edges', 'attenuation']);
  const { fs, response, edges, attenuation } = options;
  checkOneOf('response', response, KAISER_RESPONSES);
  checkFrequencies('edges', edges, fs, { ends: true });
  checkRange('attenuation', attenuation, 1, MAX_ATTENUATION_DB);
  const kind: Kind = KINDS[response];
  const passesZero = kind.passesZero[edges.length];
  if (passesZero === undefined) {
    const counts = Object.keys(kind.passesZero).join(' or ');
    throw new DesignError(
      'edges',
      `A ${response} filter takes ${counts} edges, not ${edges.length}.`,
    );
  }

  const starts = edges.filter((_, k) => k % 2 === 0);
  const width = Math.min(...starts.map((hz, k) => edges[2 * k + 1] - hz)) / fs;
  const spans = spansOf(
    starts.map((hz, k) => (hz + edges[2 * k + 1]) / fs),
    passesZero,
  );
  const stopbands = stopbandsOf(options, passesZero);
  for (let depthDb = attenuation; ;) {
    const order = orderFor(depthDb, width, kind.parity);
    countSteps(MEASURING_STEPS_PER_TAP_SQUARED * order ** 2 + STEPS_PER_TAP * order);
    const window = kaiserWindow(order + 1, betaFor(depthDb));
    const sections = [{ b: windowedTaps(kind.shape, spans, window), a: [1] }];
    const { met, bands } = measureCompliance(sections, stopbands, fs);
    if (met) return sections;
    depthDb += Math.max(LEAST_RAISE_DB, ...bands.map(({ margin }) => -margin));
    if (!(depthDb < 2 * MAX_ATTENUATION_DB)) {
      throw new DesignError(
        'attenuation',
        'Round-off hides a stopband so deep. Lower the attenuation.',
      );
    }
  }
}

function stopbandsOf({ fs, edges, attenuation }: KaiserOptions, passesZero: boolean): Requirement {
  const limits = [0, ...edges, fs / 2];
  const bands = limits
    .map((from, k) => ({ from, to: limits[k + 1], attenuation }))
    .filter(({ from, to }, k) => k % 4 === (passesZero ? 2 : 0) && from < to);
  return { response: 'multiband', bands, isRippleCentred: true };
}

/** @param width The width of the narrowest transition, as a fraction of fs. */
function orderFor(db: number, width: number, parity: number | undefined): number {
  const least = Math.max(Math.ceil(kaiserOrder(db, width)), 2);
  const order = parity === undefined || least % 2 === parity ? least : least + 1;
  if (order <= MAX_FIR_ORDER) return order;
  throw new DesignError(
    'edges',
    `This needs order ${order}, and the limit is ${MAX_FIR_ORDER}. Widen the transition, or lower the attenuation.`,
  );
}
