import { DesignError } from '../../design/design-error.js';
import type { Warning } from '../../design/design-error.js';
import { bandEdges, qOfUpperEdge, qOfWidth } from '../../iir/equalisers/bandwidth.js';
import { bellBiquad } from '../../iir/equalisers/biquads.js';
import { checkPrecision, roundOffWarnings } from '../../iir/round-off.js';
import { toDb } from '../../math/decibels.js';
import { formatHz, roundToDigits } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export interface NotchValues {
  /** Hz. */
  readonly frequency: number;
  /** Hz, between the −3 dB points of each notch. */
  readonly bandwidth: number;
  /** How many multiples of the frequency get a notch, counting the frequency itself. */
  readonly harmonics: number;
}

/** At a null the curve is off the chart, so its handle sits at this level. */
export const NULL_HANDLE_DB = -12;

/** A drag narrows a notch no further than to this Q. */
const HIGHEST_DRAGGED_Q = 1000;
/** A drag stops the highest notch at this fraction of fs. */
const HIGHEST_DRAGGED_NOTCH = 0.499;

const ADVICE = 'Widen the notch, or move it away from 0 Hz and fs/2.';

/** How many multiples of the frequency lie below fs/2. */
function harmonicsBelowHalfRate(frequency: number, fs: number): number {
  const nearest = Math.round(fs / 2 / frequency);
  // A multiple that misses fs/2 only by round-off counts as on it.
  return Math.max(nearest * frequency < (fs / 2) * (1 - 1e-12) ? nearest : nearest - 1, 1);
}

const edgesOf = (hz: number, bandwidth: number, fs: number): number[] =>
  bandEdges(hz, qOfWidth(hz, bandwidth, fs), fs);

export const notch: MethodDefinition<NotchValues> = {
  label: 'Notch',
  group: GROUPS.tones,
  tradeOff: 'Removes a tone, such as hum, and its harmonics. A narrower notch rings for longer.',
  family: 'IIR',
  parameters: {
    frequency: { type: 'frequency', label: 'Frequency', default: 50 },
    bandwidth: {
      type: 'frequency',
      label: 'Bandwidth',
      hint: 'Between the −3 dB points of each notch.',
      default: 2,
    },
    harmonics: {
      type: 'number',
      label: 'Harmonics',
      hint: '1 removes the frequency alone, 2 also twice that frequency, and so on.',
      min: 1,
      max: 200,
      isWhole: true,
      default: 1,
    },
  },
  check({ frequency, harmonics }, fs) {
    const most = harmonicsBelowHalfRate(frequency, fs);
    if (harmonics <= most) return;
    throw new DesignError(
      'harmonics',
      `Harmonic ${harmonics} is at ${formatHz(harmonics * frequency)}, which is not below half ` +
        `the sample rate (${formatHz(fs / 2)}). Ask for at most ${most}.`,
    );
  },
  adjust: ({ frequency, harmonics }, fs) => ({
    harmonics: Math.min(harmonics, harmonicsBelowHalfRate(frequency, fs)),
  }),
  design(values, { fs }) {
    const { frequency, bandwidth, harmonics } = values;
    const centres = Array.from({ length: harmonics }, (_, k) => (k + 1) * frequency);
    const sections = centres.map((hz) => bellBiquad(hz, bandwidth, 0, fs));
    const isTooNarrow = sections[0].a[2] >= 1;
    checkPrecision(sections, isTooNarrow ? 'bandwidth' : 'frequency', ADVICE);
    const roundOff = centres.flatMap((centre, k) => {
      const edges = edgesOf(centre, bandwidth, fs).map((hz) => ({ hz, db: toDb(Math.SQRT1_2) }));
      return roundOffWarnings([sections[k]], edges, fs, ADVICE);
    });
    return { sections, warnings: [...roundOff.slice(0, 1), ...overlapWarnings(values)] };
  },
  handles: ({ frequency, bandwidth, harmonics }, fs) => [
    {
      label: 'Frequency',
      hz: frequency,
      db: NULL_HANDLE_DB,
      atFrequency: (hz) => ({ frequency: Math.min(hz, (HIGHEST_DRAGGED_NOTCH * fs) / harmonics) }),
    },
    {
      label: 'Bandwidth',
      role: 'width',
      hz: edgesOf(frequency, bandwidth, fs)[1],
      atFrequency(hz) {
        const highestQ = Math.max(HIGHEST_DRAGGED_Q, qOfWidth(frequency, bandwidth, fs));
        const q = Math.min(qOfUpperEdge(frequency, hz, fs), highestQ);
        const [low, high] = bandEdges(frequency, q, fs);
        return { bandwidth: roundToDigits(high - low, 4) };
      },
    },
  ],
};

function overlapWarnings({ frequency, bandwidth, harmonics }: NotchValues): Warning[] {
  if (harmonics === 1 || bandwidth <= frequency / 2) return [];
  const advice = `Make the bandwidth less than ${formatHz(frequency / 2, 4)}.`;
  const message = `The notches are so wide that they also lower the level between them. ${advice}`;
  return [{ code: 'notches-overlap', message, advice }];
}
