import type { Chain, ChainStage } from '../design/types.js';
import type { PartialDesign } from '../validation/partial-design.js';

export interface Preset {
  readonly name: string;
  /** The heading that the menu lists it under. */
  readonly group: string;
  /** What it comes to, so that a page's highest order can be respected without designing it. */
  readonly order: number;
  readonly design: PartialDesign;
}

const chain = (...stages: ChainStage[]): Chain => ({ method: 'chain', stages });

// prettier-ignore
export const PRESETS: readonly Preset[] = [
  {
    name: 'ECG',
    group: 'Biosignals and hum',
    order: 8,
    design: {
      fs: 360,
      h1: chain(
        { name: 'Baseline wander', method: 'butterworth', response: 'highpass', order: 2, cutoff: 0.5 },
        { name: 'Mains hum', method: 'notch', frequency: 60, bandwidth: 4, harmonics: 2 },
        { name: 'Muscle noise', method: 'butterworth', response: 'lowpass', order: 2, cutoff: 100 },
      ),
      notes: 'Removes baseline wander, 60 Hz hum with its harmonic, and noise above 100 Hz. Filter a recording with zero phase, so that its waves keep their shape.',
    },
  },
  {
    name: 'EMG',
    group: 'Biosignals and hum',
    order: 14,
    design: {
      fs: 2000,
      h1: chain(
        { name: 'Movement', method: 'butterworth', response: 'highpass', order: 4, cutoff: 20 },
        { name: 'Mains hum', method: 'notch', frequency: 50, bandwidth: 2, harmonics: 3 },
        { name: 'Noise', method: 'butterworth', response: 'lowpass', order: 4, cutoff: 450 },
      ),
      notes: 'Keeps surface EMG from 20 to 450 Hz, without 50 Hz hum. Set the notch to 60 Hz where the mains is.',
    },
  },
  {
    name: '50 Hz mains hum',
    group: 'Biosignals and hum',
    order: 10,
    design: {
      fs: 1000,
      h1: chain(
        { name: 'Mains hum', method: 'notch', frequency: 50, bandwidth: 3, harmonics: 5 },
      ),
      notes: 'Notches at 50 Hz and its multiples up to 250 Hz. Widen them if the mains frequency drifts.',
    },
  },
  {
    name: '60 Hz mains hum',
    group: 'Biosignals and hum',
    order: 10,
    design: {
      fs: 1000,
      h1: chain(
        { name: 'Mains hum', method: 'notch', frequency: 60, bandwidth: 3, harmonics: 5 },
      ),
      notes: 'Notches at 60 Hz and its multiples up to 300 Hz. Widen them if the mains frequency drifts.',
    },
  },
  {
    name: 'ECG lowpass',
    group: 'Biosignals and hum',
    order: 6,
    design: {
      fs: 360,
      h1: { method: 'elliptic', bands: [{ from: 0, to: 40, ripple: 0.5 }, { from: 55, to: 180, attenuation: 60 }] },
      notes: 'Keeps the heartbeat and removes 60 Hz mains hum.',
    },
  },
  {
    name: '50 Hz mains notch',
    group: 'Biosignals and hum',
    order: 8,
    design: {
      fs: 1000,
      h1: { method: 'chebyshev2', bands: [{ from: 0, to: 45, ripple: 0.5 }, { from: 49, to: 51, attenuation: 50 }, { from: 55, to: 500, ripple: 0.5 }] },
      notes: 'Wide enough for the mains frequency to drift by 1 Hz.',
    },
  },
  {
    name: 'Three-band EQ',
    group: 'Audio',
    order: 6,
    design: {
      fs: 48_000,
      h1: chain(
        { name: 'Bass', method: 'biquad', type: 'lowshelf', frequency: 100, q: 0.7071, gain: 4 },
        { name: 'Middle', method: 'biquad', type: 'peaking', frequency: 1000, q: 1, gain: -3 },
        { name: 'Treble', method: 'biquad', type: 'highshelf', frequency: 8000, q: 0.7071, gain: 3 },
      ),
      notes: 'Three biquads of the Audio EQ Cookbook. Select a band, and drag its handle to set its frequency and gain.',
    },
  },
  {
    name: 'Crossover, low side',
    group: 'Audio',
    order: 4,
    design: {
      fs: 48_000,
      h1: chain(
        { name: 'Woofer', method: 'linkwitz-riley', response: 'lowpass', order: 4, cutoff: 2000 },
      ),
      notes: '6 dB down at 2 kHz. Its output and that of the high side add up to a flat level.',
    },
  },
  {
    name: 'Crossover, high side',
    group: 'Audio',
    order: 4,
    design: {
      fs: 48_000,
      h1: chain(
        { name: 'Tweeter', method: 'linkwitz-riley', response: 'highpass', order: 4, cutoff: 2000 },
      ),
      notes: '6 dB down at 2 kHz. Its output and that of the low side add up to a flat level.',
    },
  },
  {
    name: 'A-weighting',
    group: 'Audio',
    order: 6,
    design: {
      fs: 48_000,
      h1: chain(
        { name: 'A-weighting', method: 'weighting', curve: 'a' },
      ),
      notes: 'The weighting of sound level meters, with 0 dB at 1 kHz.',
    },
  },
  {
    name: 'K-weighting (loudness)',
    group: 'Audio',
    order: 4,
    design: {
      fs: 48_000,
      h1: chain(
        { name: 'Head', method: 'biquad', type: 'highshelf', frequency: 1500.9, q: 0.7073, gain: 4 },
        { name: 'Low cut', method: 'biquad', type: 'highpass', frequency: 38.135, q: 0.5003 },
      ),
      lockedGain: { frequency: 997, level: 0.691 },
      notes: 'The weighting of ITU-R BS.1770 for loudness in LUFS, within 0.01 dB. The locked gain gives it the level of the standard.',
    },
  },
  {
    name: 'Rumble highpass',
    group: 'Audio',
    order: 4,
    design: {
      fs: 48_000,
      h1: { method: 'butterworth', bands: [{ from: 0, to: 10, attenuation: 36 }, { from: 30, to: 24_000, ripple: 3 }] },
      notes: '3 dB down at 30 Hz.',
    },
  },
  {
    name: 'Telephone band',
    group: 'Audio',
    order: 8,
    design: {
      fs: 8000,
      h1: { method: 'elliptic', bands: [{ from: 0, to: 150, attenuation: 40 }, { from: 300, to: 3400, ripple: 0.5 }, { from: 3700, to: 4000, attenuation: 40 }] },
    },
  },
  {
    name: 'Decimate by 4 (FIR)',
    group: 'Signal processing',
    order: 138,
    design: {
      fs: 48_000,
      h1: { method: 'equiripple', bands: [{ from: 0, to: 4800, ripple: 0.1 }, { from: 6000, to: 24_000, attenuation: 80 }] },
      notes: 'Keep every fourth sample after this filter. Aliases stay 80 dB down.',
    },
  },
  {
    name: 'Hilbert transformer (FIR)',
    group: 'Signal processing',
    order: 53,
    design: { fs: 8000, h1: { response: 'hilbert', bands: [{ from: 200, to: 3800, ripple: 0.1 }] } },
  },
  {
    name: 'Differentiator (FIR)',
    group: 'Signal processing',
    order: 48,
    design: {
      fs: 1000,
      h1: { response: 'differentiator', bands: [{ from: 0, to: 100, ripple: 0.1 }, { from: 160, to: 500, attenuation: 60 }] },
      notes: 'The output is the change per sample. Multiply it by fs for the change per second.',
    },
  },
];
