import { nothing } from 'lit';
import type { SampleOptions } from '../../../engine/entries/files.js';
import { NumberError } from '../../../engine/entries/numbers.js';
import { selectField } from '../../shared/controls/controls.js';
import { numberField } from '../../shared/controls/number-field.js';
import type { TableDraft } from './table-draft.js';

const CHOICES = {
  delimiter: {
    ',': 'Comma',
    ';': 'Semicolon',
    '\t': 'Tab',
    ' ': 'Blanks',
    '|': 'Pipe',
    ':': 'Colon',
    '': 'None',
  },
  decimalMark: { '.': 'Point', ',': 'Comma' },
  encoding: {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16 LE',
    'utf-16be': 'UTF-16 BE',
    'windows-1252': 'Western',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    macintosh: 'Mac Roman',
    shift_jis: 'Shift JIS',
    gb18030: 'GB 18030',
    big5: 'Big5',
    'euc-kr': 'Korean',
  },
};

/** A number field passes only numbers, so these stand for `auto` and `none`. */
const [AUTO, NONE] = [-1, 0];

/** A line as it may be typed: `12000`, or `12,000` as the view prints it. */
export function parseLine(text: string): number {
  const digits = text.replace(/\(auto\)|,(?=\d{3})/g, '').trim();
  if (/^\d{1,10}$/.test(digits) && Number(digits) > 0) return Number(digits);
  throw new NumberError('Type the number of a line, from 1.');
}

function choiceField(draft: TableDraft, key: keyof typeof CHOICES, label: string): unknown {
  const names: Record<string, string> = CHOICES[key];
  const given = draft.options[key];
  const used = { ...draft.result?.format, ...draft.pages.format }[key];
  const isDetected = given === undefined && used !== undefined;
  return selectField({
    label,
    value: given ?? 'auto',
    options: { auto: isDetected ? `${names[used] ?? used} (auto)` : 'Automatic', ...names },
    onChange: (value) => draft.setOptions({ [key]: value === 'auto' ? undefined : value }),
  });
}

function sheetField(draft: TableDraft): unknown {
  const { sheets, sheet } = draft;
  if (!sheets || !sheet) return nothing;
  return selectField({
    label: 'Sheet',
    value: String(sheets.indexOf(sheet)),
    options: Object.fromEntries(sheets.map(({ name }) => name).entries()),
    onChange: (index) => draft.setSheet(sheets[Number(index)]),
  });
}

function refuseRange(options: SampleOptions, lineCount = Infinity): string | undefined {
  const { headerLine, firstDataLine, lastDataLine = Infinity } = options;
  const first = firstDataLine ?? (headerLine ?? 0) + 1;
  if ((headerLine ?? 0) >= first) return 'The names must come before the first line.';
  if (first > lineCount) return `The file ends at line ${lineCount}.`;
  return first > lastDataLine ? 'The first line must not come after the last.' : undefined;
}

function lineField(
  draft: TableDraft,
  key: 'headerLine' | 'firstDataLine' | 'lastDataLine',
  label: string,
): unknown {
  const { options, result, pages } = draft;
  const isAuto = options[key] === undefined;
  const used = isAuto ? { lastDataLine: undefined, ...result?.format }[key] : options[key];
  const unset = key === 'lastDataLine' ? 'end' : 'auto';
  const text = used === undefined ? unset : `${used ?? 'none'}${isAuto ? ' (auto)' : ''}`;
  return numberField({
    label,
    value: used ?? NONE,
    format: () => text,
    parse: (typed) => {
      if (/^\s*(auto|end)?\s*$/i.test(typed)) return AUTO;
      return key === 'headerLine' && /^\s*(none|0\s*$)/i.test(typed) ? NONE : parseLine(typed);
    },
    onCommit: (line) => {
      const change = { [key]: line === AUTO ? undefined : line || null };
      const refusal = refuseRange({ ...options, ...change }, pages.lineCount);
      if (!refusal) draft.setOptions(change);
      return refusal;
    },
  });
}

export function formatFields(draft: TableDraft): unknown[] {
  if (draft.isWorkbook) return [sheetField(draft)];
  return [
    choiceField(draft, 'delimiter', 'Delimiter'),
    choiceField(draft, 'decimalMark', 'Decimal mark'),
    choiceField(draft, 'encoding', 'Encoding'),
  ];
}

export function rangeFields(draft: TableDraft): unknown[] {
  return [
    lineField(draft, 'headerLine', 'Names'),
    lineField(draft, 'firstDataLine', 'First line'),
    lineField(draft, 'lastDataLine', 'Last line'),
  ];
}
