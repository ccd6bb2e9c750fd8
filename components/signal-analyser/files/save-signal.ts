import { csvPieces, wavSteps } from '../../../engine/entries/files.js';
import type { CsvColumn, CsvOptions, WavEncoding } from '../../../engine/entries/files.js';
import { formatHz } from '../../../engine/entries/numbers.js';
import type { Samples } from '../../../engine/entries/numbers.js';
import { saveFile } from '../../shared/files/save-file.js';
import { formatCount } from '../labels.js';
import type { TaskList } from '../run/task-list.js';

export type SaveFormat = 'csv' | WavEncoding;

export interface Signals {
  readonly input: Samples;
  readonly output?: Samples | undefined;
}

export function* csvSteps(
  columns: readonly CsvColumn[],
  options: CsvOptions,
): Generator<number, Blob> {
  const parts: Blob[] = [];
  let rows = 0;
  for (const piece of csvPieces(columns, options)) {
    parts.push(new Blob([piece]));
    for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) rows++;
    yield rows / columns[0].re.length;
  }
  return new Blob(parts);
}

/** Saves the signals, and returns a warning about the file if there is one. */
export async function saveSignals(
  name: string,
  signals: Signals,
  fs: number,
  format: SaveFormat,
  tasks: Pick<TaskList, 'run'>,
): Promise<string | undefined> {
  if (format === 'csv') {
    const { input, output } = signals;
    const columns = [
      { name: 'input', ...input },
      ...(output ? [{ name: 'output', ...output }] : []),
    ];
    const steps = csvSteps(columns, { sampleRate: fs });
    saveFile(`${name}.csv`, await tasks.run('Saving…', steps), 'text/csv');
    return undefined;
  }
  if (!signals.output) throw new Error('There is no output to save.');
  const { re, im } = signals.output;
  const audio = { sampleRate: fs, channels: im ? [re, im] : [re] };
  const wav = await tasks.run('Saving…', wavSteps(audio, format));
  saveFile(`${name}.wav`, wav.bytes, 'audio/wav');
  const notes = [
    wav.clippedCount > 0 &&
      `${formatCount(wav.clippedCount, 'sample')} beyond ±1 had to be clipped. Lower the gain, or save as float.`,
    wav.sampleRate !== fs &&
      `WAV holds whole hertz, so the file says ${formatHz(wav.sampleRate)} for ${formatHz(fs)}.`,
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}
