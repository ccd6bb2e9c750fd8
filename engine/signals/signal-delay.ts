import { spectrumSteps } from '../analysis/signal/spectrum.js';
import type { ChainSetup } from '../design/analyser.js';
import type { Filter } from '../filter/types.js';
import type { Samples } from '../math/samples.js';
import { Cascade } from '../response/cascade.js';
import { analyticDelay } from './analytic-stage.js';
import { probeFilter } from './probe-filter.js';
import { inputFunctionSteps } from './run-block.js';

const FRAME_LENGTH = 8192;
const BINS_PER_STEP = 64;
const HALVINGS = 4;
/** Less power than this share of the first sample's is only the round-off of a constant signal. */
const ROUND_OFF_POWER = 1e-20;

interface Bin {
  readonly delay: number;
  readonly power: number;
}

/** Of bins sorted by delay, those in the narrowest range of delays that holds half of the power. */
function densestHalf(bins: readonly Bin[]): readonly Bin[] {
  const half = bins.reduce((sum, { power }) => sum + power, 0) / 2;
  let best = { first: 0, last: bins.length - 1, width: Infinity };
  for (let first = 0, last = 0, held = 0; last < bins.length; last++) {
    held += bins[last].power;
    while (first < last && held - bins[first].power >= half) held -= bins[first++].power;
    const width = bins[last].delay - bins[first].delay;
    if (held >= half && width < best.width) best = { first, last, width };
  }
  return bins.slice(best.first, best.last + 1);
}

/** The delay around which the power is densest (the half-sample mode), or nothing without power. */
function commonestDelay(bins: readonly Bin[]): number | undefined {
  let kept: readonly Bin[] = bins.toSorted((a, b) => a.delay - b.delay);
  for (let round = 0; round < HALVINGS; round++) kept = densestHalf(kept);
  return kept[kept.length >> 1]?.delay;
}

/**
 * The samples by which a filter, run forwards, delays this signal: the group delay that the most
 * of the passing power shares. A mean or a median would be pulled off by the power near a cut-off,
 * where the delay is long and spread out. An offset shows no delay, so it does not count.
 * @param isTransient Whether a window would hide a part of the signal, as it would an impulse.
 */
export function* signalDelaySteps(
  filter: Filter,
  setup: ChainSetup,
  input: Samples,
  isTransient: boolean,
): Generator<number, number> {
  const signal = yield* inputFunctionSteps(setup, input);
  const window = isTransient ? 'rectangular' : 'hann';
  const frameLength = isTransient ? undefined : FRAME_LENGTH;
  const spectrum = yield* spectrumSteps(signal, { window, detrend: 'mean' }, frameLength);
  const cascade = new Cascade(filter.sections);
  const count = spectrum.complex || cascade.complex ? spectrum.size : spectrum.size / 2;
  const floor = ROUND_OFF_POWER * (signal.re[0] * spectrum.size) ** 2;
  const bins: Bin[] = [];
  for (let bin = 1; bin < count; bin++) {
    if (bin % BINS_PER_STEP === 0) yield bin / count;
    const inputPower = spectrum.powerInBin(bin);
    if (!(inputPower > floor)) continue;
    const cycles = bin / spectrum.size;
    const power = inputPower * 10 ** (cascade.magnitudeDb(cycles) / 10);
    const delay = cascade.groupDelay(cycles);
    if (power > 0 && Number.isFinite(power + delay)) bins.push({ delay, power });
  }
  const delay = commonestDelay(bins) ?? probeFilter(filter).delay;
  return Math.max(delay, 0) + (setup.analytic ? analyticDelay(filter) : 0);
}
