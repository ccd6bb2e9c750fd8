import { AMBIGUOUS_NUMBER, parseNumber } from '../cells/number-cell.js';
import type { DecimalMark, Steps } from '../sample-types.js';
import type { TextFile } from './text-lines.js';
import { rowBatches } from './text-rows.js';
import { unitSuffix, withoutSuffix } from '../cells/unit-names.js';
import { quote, type WarningList } from '../warning-list.js';

const ENOUGH_VOTES = 200;

interface Evidence {
  readonly votes: Record<DecimalMark, number>;
  ambiguous?: { line: number; text: string };
  /** Whether a three-digit integer was seen. That suggests that 1.234 may mean 1234. */
  hundreds: boolean;
}

/** A cell votes for a mark if it is a number with that mark and not with the other. */
function addEvidence(evidence: Evidence, cell: string, line: number): void {
  if (!/[.,]/.test(cell)) {
    evidence.hundreds ||= cell.length > 2 && /^-?\d{3}$/.test(cell);
    return;
  }
  const text = withoutSuffix(cell, unitSuffix(cell));
  if (AMBIGUOUS_NUMBER.test(text)) {
    evidence.ambiguous ??= { line, text };
    return;
  }
  const withPoint = parseNumber(text, '.') !== undefined;
  const withComma = parseNumber(text, ',') !== undefined;
  if (withPoint !== withComma) evidence.votes[withPoint ? '.' : ',']++;
}

function decide(evidence: Evidence, delimiter: string, warnings: WarningList): DecimalMark {
  const { votes, ambiguous, hundreds } = evidence;
  if (votes['.'] + votes[','] > 0 || !ambiguous) return votes[','] > votes['.'] ? ',' : '.';
  const hasComma = ambiguous.text.includes(',');
  const mark = hasComma && delimiter !== ',' ? ',' : '.';
  // A number such as 1.234 needs no warning, unless something suggests a decimal-comma locale.
  const doubtful = hasComma || delimiter === ';' || (hundreds && delimiter !== ',');
  // If the separator is read as thousands instead, `ColumnReader` gives the warning.
  if (doubtful && ambiguous.text.includes(mark)) {
    warnings.add(
      ambiguous.line,
      `the "${mark}" in ${quote(ambiguous.text)} may mark decimals or thousands, and was read as ` +
        'the decimal mark. Set the decimal mark if that is wrong.',
    );
  }
  return mark;
}

/** The decimal mark, if all cells that have one use the same and none is ambiguous. */
export function unanimousMark(cells: readonly string[]): DecimalMark | undefined {
  const evidence: Evidence = { votes: { '.': 0, ',': 0 }, hundreds: false };
  for (const cell of cells) addEvidence(evidence, cell, 0);
  const { votes, ambiguous } = evidence;
  if (ambiguous || votes['.'] > 0 === votes[','] > 0) return undefined;
  return votes['.'] > 0 ? '.' : ',';
}

/** Reads until a cell shows the mark, since a recording may start with minutes of integers. */
export function* detectDecimalMark(
  file: TextFile,
  table: { delimiter: string; firstDataLine: number },
  warnings: WarningList,
): Steps<DecimalMark> {
  const contains = (character: string): boolean => file.bytes.includes(character.charCodeAt(0));
  if (table.delimiter === ',' ? !contains('"') : !contains(',') && !contains('.')) return '.';
  const evidence: Evidence = { votes: { '.': 0, ',': 0 }, hundreds: false };
  const voteCount = (): number => evidence.votes['.'] + evidence.votes[','];
  for (const { rows } of rowBatches(file, table.delimiter)) {
    for (const { line, cells } of rows) {
      if (line < table.firstDataLine) continue;
      for (const cell of cells) if (voteCount() < ENOUGH_VOTES) addEvidence(evidence, cell, line);
    }
    if (voteCount() > 0) break;
    yield 0;
  }
  return decide(evidence, table.delimiter, warnings);
}
