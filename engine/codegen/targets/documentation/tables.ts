import { isPassband, specificationOf } from '../../../design/bands.js';
import type { Filter } from '../../../filter/types.js';
import { isComplex } from '../../../response/cascade.js';
import type { BandCompliance } from '../../../response/compliance.js';
import { STRUCTURES } from '../../../structures/structures.js';
import { formatHz, formatNumber, roundToDigits } from '../../../units/format.js';
import { cascadeOf } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { arithmeticName, methodName, responseName, structureName } from '../../describe.js';
import { describeStages } from '../../describe-stages.js';
import { gainText } from './gain.js';

export type Cell = string | number;

/** The text, the workbook and the report all lay out the same tables. */
export interface Table {
  readonly title: string;
  readonly head?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Enough digits that a near miss does not round to what was required. */
const MEASURED_DIGITS = { met: 6, missed: 9 };

const CONVENTION =
  'Each section is (B[0] + B[1] z^-1 + ...) / (A[0] + A[1] z^-1 + ...), with the gain included.';
const WORD_CONVENTION =
  'An integer stands for integer * 2^(post-shift - fraction length). Feedback is stored negated, ' +
  'as -A. Scaling multiplies the B integers of section k by s[k] / s[k+1].';

/** How to read the tables of coefficients. */
export function conventions({ sections, fixedPoint }: Filter): string[] {
  if (sections.length === 0) return ['There are no sections: the output is the input.'];
  return fixedPoint ? [CONVENTION, WORD_CONVENTION] : [CONVENTION];
}

export function factsTable(filter: Filter): Table {
  const { design, order, prototypeOrder, sections, stable, compliance } = filter;
  const { lockedGain } = design;
  const hasBands = [filter, ...(filter.chain ?? [])].some((one) => one.compliance.bands.length > 0);
  // The tables of the stages tell what these do.
  const hasStageTables = describeStages(filter).length > 0;
  const plainResponse = !hasStageTables && (sections.length > 0 ? 'User defined' : 'Flat');
  const facts: Record<string, Cell | false | undefined> = {
    Arithmetic: arithmeticName(filter),
    Structure: structureName(filter),
    Response: responseName(design) ?? plainResponse,
    Method: methodName(design),
    Stability: stable ? 'Stable' : 'UNSTABLE',
    'Sample rate': formatHz(design.fs, 15),
    Order: order,
    'Prototype order': prototypeOrder !== order && prototypeOrder,
    Sections: sections.length,
    Coefficients: isComplex(sections) && 'Complex',
    Gain: gainText(sections),
    'Locked gain':
      lockedGain && `${formatNumber(lockedGain.level)} dB at ${formatHz(lockedGain.frequency)}`,
    Specification: hasBands && (compliance.met ? 'Met' : 'NOT MET'),
    ...fixedPointFacts(filter),
  };
  const isGiven = (row: [string, unknown]): row is [string, Cell] =>
    row[1] !== false && row[1] !== undefined;
  return { title: 'Summary', rows: Object.entries(facts).filter(isGiven) };
}

function fixedPointFacts({ fixedPoint, design }: Filter): Record<string, Cell> {
  if (!fixedPoint) return {};
  const { postShift, scaleFactors, inputFactor, outputFactor } = fixedPoint;
  return {
    'Post-scaling': `${2 ** postShift} (post-shift ${postShift})`,
    Scaling: { none: 'None', l1: 'L1', l2: 'L2', linf: 'L-infinity' }[
      design.implementation.scaling
    ],
    'Scaling factors': scaleFactors.join(', '),
    'Input factor': inputFactor,
    'Output factor': outputFactor,
  };
}

/** What was asked and what came of it: the bands of the whole, then each stage with its own. */
export function requestTables(filter: Filter): Table[] {
  const stages = describeStages(filter).flatMap(({ heading, name, rows, alone }, k) => [
    { title: heading ?? 'Parameters', rows: name ? [['Name', name], ...rows] : rows },
    alone && bandsTable(alone, `Bands of stage ${k + 1}`),
  ]);
  return [bandsTable(filter, 'Bands'), ...stages].filter(
    (table): table is Table => table !== undefined && table.rows.length > 0,
  );
}

function bandsTable({ design, compliance }: Filter, title: string): Table | undefined {
  const bands = specificationOf(design)?.bands;
  if (!bands) return undefined;
  const measured = ({ achieved, met }: BandCompliance): Cell =>
    Number.isFinite(achieved)
      ? roundToDigits(achieved, MEASURED_DIGITS[met ? 'met' : 'missed'])
      : formatNumber(achieved);
  return {
    title,
    head: ['Band', 'From (Hz)', 'To (Hz)', 'Required (dB)', 'Achieved (dB)', 'Met'],
    rows: bands.map((band, k) => [
      isPassband(band)
        ? `Pass${band.gain ? ` at ${formatNumber(band.gain)} dB` : ''}, ripple`
        : 'Stop, attenuation',
      band.from,
      band.to,
      isPassband(band) ? band.ripple : band.attenuation,
      measured(compliance.bands[k]),
      compliance.bands[k].met ? 'yes' : 'NO',
    ]),
  };
}

export function sectionTables(filter: Filter): Table[] {
  return cascadeOf(filter).map(sectionTable);
}

function sectionTable({ label, structure, fixed, b, a, bIm, aIm }: CascadeSection): Table {
  const fromSecond = (words?: readonly number[]): Cell[] | undefined =>
    words?.length ? ['', ...words] : undefined;
  const columns = Object.entries({
    B: b,
    'B imaginary': bIm,
    A: a,
    'A imaginary': aIm,
    'B integer': fixed?.b,
    'B imaginary integer': fixed?.bIm,
    '-A integer': fromSecond(fixed?.feedback),
    '-A imaginary integer': fromSecond(fixed?.feedbackIm),
  }).filter(([, values]) => values);
  return {
    title: `${label}: ${STRUCTURES[structure].label}${fixed ? `, post-shift ${fixed.postShift}` : ''}`,
    head: ['k', ...columns.map(([name]) => name)],
    rows: Array.from({ length: Math.max(b.length, a.length) }, (_, k) => [
      k,
      ...columns.map(([, values]) => values?.[k] ?? ''),
    ]),
  };
}
