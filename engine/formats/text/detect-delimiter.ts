import { isValue } from '../cells/cell-kind.js';
import {
  createSplitter,
  declaredDelimiter,
  filledWidth,
  isComment,
  isDelimiter,
  lineContent,
} from './split-cells.js';
import type { SampleOptions } from '../sample-types.js';
import { lineBatches, type TextFile } from './text-lines.js';
import { quote, type WarningList } from '../warning-list.js';

/** In order of preference. The comma and the space come last, as they also occur inside numbers. */
const CANDIDATES = ['\t', ';', '|', ',', ' '];
const PROBE_LINES = 1000;
const SCORED_LINES = 200;
const PROBE_CHARACTERS = 1000;

interface Line {
  readonly line: number;
  readonly text: string;
}

function probeLines(file: TextFile, options: SampleOptions): { lines: Line[]; declared?: string } {
  const { headerLine, firstDataLine = 1, lastDataLine = Infinity } = options;
  const lines: Line[] = [];
  for (const batch of lineBatches(file)) {
    for (const [index, whole] of batch.lines.entries()) {
      const line = batch.firstLine + index;
      if (line > lastDataLine) return { lines };
      if (line < firstDataLine && line !== headerLine && line > 1) continue;
      const text = lineContent(whole).slice(0, PROBE_CHARACTERS);
      const declared = lines.length === 0 ? declaredDelimiter(text) : undefined;
      if (declared) return { lines, declared };
      if (line < (headerLine ?? firstDataLine) || text.trim() === '' || isComment(text)) continue;
      if (lines.push({ line, text }) === PROBE_LINES) return { lines };
    }
  }
  return { lines };
}

const digitCount = (text: string): number => text.replace(/\D/g, '').length;

/** Counts the digits that end up in valid cells. The right delimiter gets the highest count. */
function score(lines: readonly Line[], delimiter: string): number {
  const { split } = createSplitter(delimiter);
  const rows = lines.map(({ text }) => split(text)).filter((cells) => cells.some(isValue));
  const divided = rows.filter((cells) => cells.length > 1).length;
  if (delimiter !== '' && delimiter !== ',' && divided * 2 < rows.length) return 0;
  if (delimiter !== '' && divided === 0) return 0;
  return digitCount(rows.flat().filter(isValue).join(''));
}

/**
 * Decides whether lines such as `1,5` or `1 500` hold one number or two. Returns the delimiter for
 * two, and an empty string for one.
 */
function oneColumnOrMore(
  lines: readonly Line[],
  delimiter: string,
  options: SampleOptions,
  warnings: WarningList,
): string {
  const { split } = createSplitter(delimiter);
  const whole = createSplitter('');
  const isOneValue = ({ text }: Line): boolean => isValue(whole.split(text)[0]);
  const divided = lines.filter(({ text }) => split(text).length > 1 && split(text).some(isValue));
  const numeric = divided.filter(({ text }) => split(text).filter(Boolean).every(isValue));
  if (!divided.some(isOneValue) || !numeric.every(isOneValue)) return delimiter;
  // If only units, complex numbers or timestamps contain the delimiter, there is one column.
  const example = numeric.find(({ text }) => !/[ij:]/.test(text));
  if (!example) return '';
  if (numeric.every(({ text }) => filledWidth(split(text)) === 1)) return delimiter;

  if (lines.length === 1 && split(example.text).length > 2) return delimiter;
  if (delimiter === options.decimalMark) return '';
  const heading = lines[options.headerLine ? 0 : lines.findIndex(isOneValue) - 1];
  const names = heading ? split(heading.text).length : 0;
  if (delimiter === ',' && names === split(example.text).length) return delimiter;
  if (options.decimalMark === '.' && !/\d[, ]\d{3}/.test(example.text)) return delimiter;
  // A part with a leading zero, as in 1,05, or a start of -0, belongs to one number.
  const paddedLikeDigits = numeric.some(({ text }) => /^\s*-0,|\d[, ]0\d/.test(text));
  const undivided = lines.some((line) => isOneValue(line) && split(line.text).length === 1);
  const single = paddedLikeDigits || undivided || names === 1;
  if (paddedLikeDigits && names === 1) return '';
  warnings.add(
    example.line,
    `${quote(example.text)} may be one number or several, and was read as ` +
      `${single ? 'one' : 'several'}. Set the delimiter if that is wrong.`,
  );
  return single ? '' : delimiter;
}

/**
 * The last of the lines, which are past any heading. If the data starts with numbers, lines that
 * start with a word are left out.
 */
function likelyData(lines: readonly Line[]): Line[] {
  const later = lines.slice(-SCORED_LINES);
  const opensWithNumber = ({ text }: Line): boolean => /^[\s"]*[-+−]?[.,]?\d/.test(text);
  const numeric = later.filter(opensWithNumber);
  const endsInNumbers = later.slice(-Math.min(2, later.length - 1)).every(opensWithNumber);
  return endsInNumbers || numeric.length * 2 > later.length ? numeric : later;
}

function bestDelimiter(lines: readonly Line[]): string {
  const scores = CANDIDATES.map((delimiter) => score(lines, delimiter));
  const best = Math.max(...scores);
  if (best === 0 || best < score(lines, '')) return '';
  const winner = CANDIDATES[scores.indexOf(best)];
  if (winner !== ' ') return winner;
  // Splitting at spaces also finds numbers in text such as "5 Jan 2024". So another delimiter wins
  // if it gives a value on most lines and those lines contain words.
  const isSound = (delimiter: string): boolean => {
    const { split } = createSplitter(delimiter);
    const proves = (cell: string): boolean =>
      isValue(cell) && (delimiter !== ',' || cell.includes('.'));
    const sound = lines.filter(
      ({ text }) => text.includes(delimiter) && split(text).some(proves) && /\p{L}{2}/u.test(text),
    );
    return sound.length * 2 > lines.length;
  };
  return CANDIDATES.find(isSound) ?? winner;
}

export function detectDelimiter(
  file: TextFile,
  options: SampleOptions,
  warnings: WarningList,
): string {
  const { lines, declared } = probeLines(file, options);
  if (declared && isDelimiter(declared)) return declared;
  const delimiter = bestDelimiter(likelyData(lines));
  const inNumbers = delimiter === ',' || delimiter === ' ';
  return inNumbers ? oneColumnOrMore(lines, delimiter, options, warnings) : delimiter;
}
