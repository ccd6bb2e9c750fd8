import { formatNumber, formatQuantity } from '../../engine/entries/numbers.js';
import type { SourceName } from '../../engine/entries/signals.js';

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

/** Such as `1 sample` or `21,600 samples`. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Times under a second take an SI prefix. Longer ones stay in seconds, never kiloseconds. */
export function formatSeconds(seconds: number, digits: number): string {
  return seconds < 1 ? formatQuantity(seconds, 's', digits) : `${formatNumber(seconds, digits)} s`;
}
