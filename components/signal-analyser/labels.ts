import { formatNumber, formatQuantity } from '../../engine/entries/numbers.js';
import type { SourceName } from '../../engine/entries/signals.js';
import { counted } from '../shared/controls/messages.js';

export const SOURCE_LABELS: Readonly<Record<SourceName, string>> = {
  sineA: 'Sine A',
  sineB: 'Sine B',
  square: 'Square',
  sawtooth: 'Sawtooth',
  noise: 'Noise',
  impulse: 'Impulse',
  step: 'Step',
  sweep: 'Sweep',
  data: 'Data file',
  audio: 'Audio file',
};

/** A count with its thousands marked, such as `21,600 samples`. */
export function formatCount(count: number, noun: string): string {
  return counted(count, noun).replace(/\B(?=(\d{3})+ )/g, ',');
}

/** Times under a second take an SI prefix. Longer ones stay in seconds, never kiloseconds. */
export function formatSeconds(seconds: number, digits: number): string {
  return seconds < 1 ? formatQuantity(seconds, 's', digits) : `${formatNumber(seconds, digits)} s`;
}
