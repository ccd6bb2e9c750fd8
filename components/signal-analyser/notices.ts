import { html, nothing } from 'lit';
import { fitToSampleRate } from '../../engine/entries/editing.js';
import { formatHz } from '../../engine/entries/numbers.js';
import { FILE_SLOTS, WAVE_NAMES } from '../../engine/entries/signals.js';
import type { Edit } from '../../src/store/design-store.js';
import { button } from '../shared/controls/controls.js';
import { message } from '../shared/controls/messages.js';
import type { FileLoader, LoadFailure } from './files/file-loader.js';
import type { LoadedFile } from './files/types.js';
import type { ImportController } from './import/import-controller.js';
import { formatCount, SOURCE_LABELS } from './labels.js';
import type { RunConfig } from './run/run-config.js';
import type { Notify, ShownSignals } from './types.js';

/** Rates this close count as equal, since one worked out from rounded times is seldom closer. */
const RATE_TOLERANCE = 1e-4;
const MOST_OPEN_WARNINGS = 3;

type Loader = Pick<FileLoader, 'failure' | 'cancel' | 'mend'>;
type Importer = Pick<ImportController, 'open' | 'shows'>;

/** The design's sample rate, and the means to change it to a file's. */
interface DesignRate {
  readonly fs: number;
  readonly isLocked: boolean;
  /** Returns why the edit is refused, if it is. */
  readonly tryEdit: (edit: Edit) => string | undefined;
  readonly notify: Notify;
}

function importAction(file: LoadedFile | LoadFailure, importer: Importer): unknown {
  if (!file.bytes || importer.shows(file)) return nothing;
  return button('Open the import view', () => importer.open(file));
}

function adoptRate({ tryEdit, notify }: DesignRate, hz: number): void {
  let notes: readonly string[] = [];
  const refusal = tryEdit((design) => {
    const fitted = fitToSampleRate(design, hz, 'keep');
    notes = fitted.notes;
    return fitted.design;
  });
  if (refusal) notify('error', refusal);
  else if (notes.length > 0) notify('info', notes.join(' '));
}

function rateNotice({ name, sampleRate }: LoadedFile, rate: DesignRate): unknown {
  const { fs, isLocked } = rate;
  if (!sampleRate || Math.abs(sampleRate / fs - 1) <= RATE_TOLERANCE) return nothing;
  const offer = button(`Use ${formatHz(sampleRate)}`, () => adoptRate(rate, sampleRate));
  return message(
    'warning',
    html`${name} was sampled at ${formatHz(sampleRate)}, but is played at the design's
    ${formatHz(fs)}. ${isLocked ? nothing : offer}`,
  );
}

function invalidNotice(file: LoadedFile, loader: Loader, importer: Importer): unknown {
  if (file.invalidCount === 0) return nothing;
  return message(
    'error',
    html`${file.name} has ${formatCount(file.invalidCount, 'bad sample')}, so it is not filtered.
    ${button('Interpolate', () => loader.mend(file, 'interpolate'))}
    ${button('Leave out', () => loader.mend(file, 'remove'))} ${importAction(file, importer)}`,
  );
}

export function warningList({ name, warnings }: Pick<LoadedFile, 'name' | 'warnings'>): unknown {
  const lines = warnings.map((warning) => message('warning', warning.message));
  if (lines.length <= MOST_OPEN_WARNINGS) return lines;
  return html`${lines[0]}
    <details>
      <summary>${formatCount(lines.length - 1, 'more warning')} about ${name}</summary>
      <div class="warnings" tabindex="0" role="group" aria-label="Warnings">${lines.slice(1)}</div>
    </details>`;
}

export function generatorNotices(
  { plan, fs, recordings }: RunConfig,
  pickFile: () => void,
): unknown[] {
  const { generator } = plan;
  const files = FILE_SLOTS.filter((slot) => generator.sources.includes(slot)).map((slot) => {
    const length = recordings[slot]?.re.length;
    const kind = SOURCE_LABELS[slot].toLowerCase();
    if (length === undefined) {
      return message('info', html`No ${kind} is loaded. ${button('Open one', pickFile)}`);
    }
    if (generator[slot].offset < length) return nothing;
    return message(
      'warning',
      `The ${kind} has ${formatCount(length, 'sample')}, so nothing follows its start offset. Lower that under Signal.`,
    );
  });
  const aliases = WAVE_NAMES.filter((name) => generator.sources.includes(name)).map((name) => {
    const { frequency } = generator[name];
    if (Math.abs(frequency) <= fs / 2) return nothing;
    const alias = formatHz(Math.abs(frequency - fs * Math.round(frequency / fs)));
    return message(
      'info',
      `${SOURCE_LABELS[name]} is beyond half the sample rate, so it aliases to ${alias}.`,
    );
  });
  return [files, aliases];
}

export function runNotices({ config, frame }: ShownSignals, error: Error | undefined): unknown[] {
  const { clippedInputs = 0, overflows = 0, nonFinite = 0 } = frame?.faults ?? {};
  const texts = [
    clippedInputs > 0 &&
      `${formatCount(clippedInputs, 'input sample')} did not fit the fixed-point word. Lower the amplitude, or the fraction length.`,
    overflows > 0 &&
      `${formatCount(overflows, 'overflow')} in the fixed-point filter. Lower the amplitude, or choose a scaling.`,
    nonFinite > 0 &&
      `${formatCount(nonFinite, 'output sample')} outgrew the arithmetic. Lower the amplitude, or use biquads in double precision.`,
  ];
  return [
    config.filter.stable
      ? nothing
      : message(
          'error',
          'The filter is unstable, so only the input is shown. Move its poles inside the unit circle.',
        ),
    texts.map((text) => (text ? message('warning', text) : nothing)),
    error ? message('error', `The signal could not be analysed: ${error.message}`) : nothing,
  ];
}

/** The file that failed to load, and what is wrong with those that are played. */
export function fileNotices(
  played: readonly LoadedFile[],
  loader: Loader,
  importer: Importer,
  rate: DesignRate,
): unknown[] {
  const { failure } = loader;
  const dismiss = button('Dismiss', () => loader.cancel());
  return [
    failure && !importer.shows(failure)
      ? message(
          'error',
          html`${failure.name}: ${failure.message} ${importAction(failure, importer)} ${dismiss}`,
        )
      : nothing,
    played.map((file) => [
      invalidNotice(file, loader, importer),
      rateNotice(file, rate),
      importer.shows(file) ? nothing : warningList(file),
    ]),
  ];
}
