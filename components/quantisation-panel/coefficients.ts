import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { STRUCTURES } from '../../engine/entries/design.js';
import type { Implementation } from '../../engine/entries/design.js';
import {
  coefficientRange,
  fullScale,
  largestPoleRadius,
  qFormat,
} from '../../engine/entries/filter.js';
import type { Filter, FixedPoint } from '../../engine/entries/filter.js';
import { formatDb, formatNumber } from '../../engine/entries/numbers.js';
import { icon, ICONS } from '../shared/controls/icons.js';
import type { Panel } from './panel.js';
import { cells, fact, factorText, WAITING } from './pieces.js';

/** Longer denominators would need their roots found on every step of a drag. */
const BIQUAD_LENGTH = 3;

type Fact = readonly [name: string, value: unknown, hint?: unknown];

function verdict(isGood: boolean, text: string): TemplateResult {
  return html`<span class="verdict ${isGood ? 'good' : 'bad'}"
    >${icon(isGood ? ICONS.good : ICONS.error)}${text}</span
  >`;
}

function format(implementation: Implementation): Fact {
  const { arithmetic, fractionLength } = implementation;
  if (arithmetic !== 'fixed') return ['Format', `${arithmetic === 'single' ? 32 : 64}-bit float`];
  const step = formatNumber(2 ** -fractionLength, 3);
  return ['Format', qFormat(implementation), `±${fullScale(implementation)} in steps of ${step}`];
}

function stability({ stable, sections }: Filter): Fact {
  const isQuick = sections.every(({ a }) => a.length <= BIQUAD_LENGTH);
  const radius = isQuick ? largestPoleRadius(sections) : 0;
  // Enough digits that a pole just inside the circle does not read as 1.
  const digits = radius < 1 ? Math.min(3 - Math.floor(Math.log10(1 - radius)), 16) : 7;
  const hint = radius > 0 ? `poles within ${formatNumber(radius, digits)}` : nothing;
  return ['Stability', verdict(stable, stable ? 'Stable' : 'Unstable'), hint];
}

function compliance(filter: Filter): Fact {
  const {
    compliance: { met },
    chain = [],
    stable,
  } = filter;
  const bands = [filter, ...chain].flatMap((one) => one.compliance.bands);
  if (bands.length === 0) return ['Bands', 'None to meet'];
  const margin = Math.min(...bands.map((band) => band.margin));
  if (!met) {
    const isMeasured = stable && Number.isFinite(margin);
    return ['Bands', verdict(false, 'Missed'), isMeasured ? `by ${formatDb(-margin, 3)}` : nothing];
  }
  const spare = margin < 1e-4 ? 'no margin' : formatDb(margin, 2);
  return ['Bands', verdict(true, 'Met'), `with ${spare} to spare`];
}

function range({ fixedPoint, stages }: Filter): Fact[] {
  if (stages.h1.length === 0) return [];
  const { min, max } = fixedPoint?.coefficientRange ?? coefficientRange(stages.h1);
  return [['Coefficient range', `${formatNumber(min, 5)} to ${formatNumber(max, 5)}`]];
}

function factors(fixedPoint: FixedPoint, { scaling }: Implementation): Fact[] {
  const { postShift, scaleFactors, inputFactor, outputFactor, sections } = fixedPoint;
  const shift = postShift === 0 ? 'none is needed' : `a post-shift of ${postShift}`;
  const postScaling: Fact = ['Post-scaling factor', factorText(2 ** postShift), shift];
  if (scaling === 'none' || !sections.some(({ structure }) => STRUCTURES[structure].needsScaling)) {
    return [postScaling];
  }
  return [
    postScaling,
    ['Scale factors', cells(scaleFactors.map((factor, k) => [`s${k + 1}`, factorText(factor)]))],
    ['Input factor', factorText(inputFactor)],
    ['Output factor', factorText(outputFactor)],
  ];
}

/** What rounding made of the coefficients. All of it is known as soon as the filter is. */
export function coefficientFacts({ filter, pending }: Panel): TemplateResult[] {
  const { implementation } = filter.design;
  return [
    format(implementation),
    stability(filter),
    compliance(filter),
    ...range(filter),
    ...(filter.fixedPoint ? factors(filter.fixedPoint, implementation) : []),
  ].map(([name, value, hint]) => (pending ? fact(name, WAITING) : fact(name, value, hint)));
}
