import { isChain, isParameterStage } from '../design/bands.js';
import { isEnabled, stagesOf } from '../design/chain.js';
import { activeH1 } from '../design/script-stage.js';
import type { H1, ParameterStage, ParameterValue } from '../design/types.js';
import { stageFilter } from '../filter/stage-filter.js';
import type { Filter } from '../filter/types.js';
import { parameterDesignerOf } from '../methods/methods.js';
import { stageTitle } from '../methods/names.js';
import { labelOf } from '../methods/parameters.js';
import type { Parameter } from '../methods/parameters.js';
import { formatDb, formatHz, formatNumber } from '../units/format.js';
import { printableLines } from './comments.js';

type Row = readonly [name: string, value: string];

/** What an export says of one stage of a chain, or of a lone stage with parameters. */
export interface StageDescription {
  /** Such as "Stage 2: Notch". It holds no text of the user's. A lone stage has none. */
  readonly heading?: string;
  /** The user's text, on one line. */
  readonly name?: string;
  /** Its parameters, what its method worked out, its sections and its verdict. */
  readonly rows: readonly Row[];
  /** A stage of a chain as a filter of its own, for its bands. */
  readonly alone?: Filter;
}

const DIGITS = 12;
/** The design at the end of the header holds the rest of a longer list. */
const MOST_LISTED = 16;

function itemText(parameter: Parameter, item: unknown): string {
  switch (parameter.type) {
    case 'choice':
      return parameter.choices[item as string];
    case 'flag':
      return item ? 'Yes' : 'No';
    case 'frequency':
    case 'cutoff':
      return formatHz(item as number, DIGITS);
    case 'points': {
      const [hz, db] = item as number[];
      return `${formatDb(db, DIGITS)} at ${formatHz(hz, DIGITS)}`;
    }
    case 'list':
      return formatNumber(item as number, DIGITS);
    case 'number':
      return `${formatNumber(item as number, DIGITS)} ${parameter.unit ?? ''}`.trim();
  }
}

function valueText(parameter: Parameter, value: ParameterValue): string {
  const items: readonly unknown[] = typeof value === 'object' ? value : [value];
  const listed = items.slice(0, MOST_LISTED).map((item) => itemText(parameter, item));
  const more = items.length - listed.length;
  return listed.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function parameterRows(stage: ParameterStage): Row[] {
  return Object.entries(parameterDesignerOf(stage.method).parameters)
    .filter(([name, { isShown }]) => name in stage && isShown?.(stage) !== false)
    .map(([name, one]) => [labelOf(one, stage), valueText(one, stage[name])]);
}

function factRows({ facts = [] }: Filter): Row[] {
  return facts.map(({ name, value, unit = '' }) => [
    name,
    `${formatNumber(value, 6)} ${unit}`.trim(),
  ]);
}

function verdictOf({ stable, compliance, warnings }: Filter): string {
  if (!stable) return 'UNSTABLE';
  if (!compliance.met) return 'Bands NOT MET';
  if (warnings.length > 0) return 'See its warnings';
  return compliance.bands.length > 0 ? 'Bands met' : 'Stable';
}

function sectionRange(before: number, count: number): string {
  if (count === 0) return 'None';
  return count === 1 ? `${before + 1}` : `${before + 1} to ${before + count}`;
}

export function describeStages(filter: Filter): StageDescription[] {
  const h1 = activeH1(filter.design);
  if (isParameterStage(h1)) return [{ rows: [...parameterRows(h1), ...factRows(filter)] }];
  if (!isChain(h1)) return [];
  let sectionsBefore = 0;
  return stagesOf(h1).map((stage, index) => {
    const alone = stageFilter(filter, index);
    const sections = sectionRange(sectionsBefore, alone.sections.length);
    sectionsBefore += alone.sections.length;
    return {
      heading: `Stage ${index + 1}: ${stageTitle(stage as H1)}`,
      name:
        printableLines(stage.name ?? '')
          .join(' ')
          .trim() || undefined,
      rows: [
        ...(isParameterStage(stage) ? parameterRows(stage) : []),
        ...factRows(alone),
        ['Sections of H1', sections],
        ['Verdict', isEnabled(stage) ? verdictOf(alone) : 'Bypassed'],
      ],
      alone,
    };
  });
}
