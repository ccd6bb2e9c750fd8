import { bandEdges, qOfUpperEdge } from '../../iir/equalisers/bandwidth.js';
import { cookbookLevelDb, cookbookSection } from '../../iir/equalisers/cookbook.js';
import type { BiquadType, CookbookBiquad } from '../../iir/equalisers/cookbook.js';
import { checkPrecision, roundOffWarnings } from '../../iir/round-off.js';
import { clamp } from '../../math/clamp.js';
import { roundToDigits } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { Handle, MethodDefinition } from '../types.js';
import { NULL_HANDLE_DB } from './notch.js';

export type BiquadValues = CookbookBiquad;

interface TypeInfo {
  readonly label: string;
  readonly title: string;
  /** If it has a gain: the share of that gain, in dB, that it has at its frequency. */
  readonly gainShare?: number;
  /** The level of its handle, if that cannot sit on the curve. */
  readonly handleDb?: number;
}

const TYPES: Record<BiquadType, TypeInfo> = {
  lowpass: { label: 'Lowpass', title: 'Biquad lowpass' },
  highpass: { label: 'Highpass', title: 'Biquad highpass' },
  bandpass: { label: 'Bandpass', title: 'Biquad bandpass' },
  notch: { label: 'Notch', title: 'Biquad notch', handleDb: NULL_HANDLE_DB },
  allpass: { label: 'All-pass', title: 'Biquad all-pass' },
  peaking: { label: 'Peaking', title: 'Peaking EQ', gainShare: 1 },
  lowshelf: { label: 'Low shelf', title: 'Low shelf', gainShare: 0.5 },
  highshelf: { label: 'High shelf', title: 'High shelf', gainShare: 0.5 },
};

/** A drag takes Q no further than this, so that the handle stays apart from the centre and fs/2. */
const DRAGGED_Q = { min: 0.05, max: 100 };

const ADVICE = 'Move the frequency away from 0 Hz and fs/2, or bring Q nearer to 1.';

export const biquad: MethodDefinition<BiquadValues> = {
  label: 'Biquad EQ',
  group: GROUPS.tones,
  tradeOff: 'One section of the Audio EQ Cookbook: a peak, a shelf, or a gentle resonant filter.',
  family: 'IIR',
  parameters: {
    type: {
      type: 'choice',
      label: 'Type',
      choices: Object.fromEntries(Object.entries(TYPES).map(([id, { label }]) => [id, label])),
      default: 'peaking',
    },
    frequency: { type: 'frequency', label: 'Frequency', default: 1000 },
    q: {
      type: 'number',
      label: 'Q',
      hint: 'A higher Q is narrower. Above 0.7071 a shelf, a lowpass or a highpass overshoots.',
      min: 0.001,
      max: 10_000,
      default: 0.7071,
    },
    gain: {
      type: 'number',
      label: 'Gain',
      unit: 'dB',
      min: -100,
      max: 100,
      default: 6,
      isShown: ({ type }) => TYPES[type].gainShare !== undefined,
    },
  },
  title: ({ type }) => TYPES[type].title,
  design(values, { fs }) {
    const { frequency, q } = values;
    const sections = [cookbookSection(values, fs)];
    checkPrecision(sections, 'frequency', ADVICE);
    const levels = [0, frequency, ...bandEdges(frequency, q, fs), fs / 2].map((hz) => ({
      hz,
      db: cookbookLevelDb(values, hz, fs),
    }));
    return { sections, warnings: roundOffWarnings(sections, levels, fs, ADVICE) };
  },
  handles: (values, fs) => [mainHandle(values), qHandle(values, fs)],
};

function mainHandle({ type, frequency, gain = 0 }: BiquadValues): Handle<BiquadValues> {
  const { gainShare, handleDb } = TYPES[type];
  const handle = { hz: frequency, atFrequency: (hz: number) => ({ frequency: hz }) };
  if (!gainShare) return { ...handle, label: 'Frequency', ...(handleDb && { db: handleDb }) };
  return {
    ...handle,
    label: 'Frequency and gain',
    db: gainShare * gain,
    atLevel: (db) => ({ gain: db / gainShare }),
  };
}

function qHandle({ frequency, q }: BiquadValues, fs: number): Handle<BiquadValues> {
  const [min, max] = [Math.min(q, DRAGGED_Q.min), Math.max(q, DRAGGED_Q.max)];
  return {
    label: 'Q',
    role: 'width',
    hz: bandEdges(frequency, q, fs)[1],
    atFrequency: (hz) => ({
      q: roundToDigits(clamp(qOfUpperEdge(frequency, hz, fs), min, max), 4),
    }),
  };
}
