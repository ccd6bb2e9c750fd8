import { DesignError } from '../../design/design-error.js';
import type { Warning } from '../../design/design-error.js';
import { MAX_FIR_ORDER } from '../../design/limits.js';
import type { CurvePoint, Section } from '../../design/types.js';
import { curveBiquads } from '../../iir/fit/curve-biquads.js';
import { curveError } from '../../iir/fit/curve-error.js';
import type { CurveError } from '../../iir/fit/curve-error.js';
import { linearPhaseTaps, minimumPhaseTaps } from '../../iir/fit/curve-taps.js';
import { formatDb, formatHz } from '../../units/format.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';
import { pointHandles } from './curve-handles.js';

export interface CurveValues {
  readonly points: readonly CurvePoint[];
  readonly kind: 'linear-phase' | 'minimum-phase' | 'biquads';
  readonly order: number;
}

const MOST_POINTS = 1000;
const MAX_BIQUADS_ORDER = 40;
const USUAL_BIQUADS_ORDER = 8;
const USUAL_FIR_ORDER = 512;
const POOR_FIT_DB = 1;
/** A rise beyond the points is reported when it is this far above the highest of them. */
const OVERSHOOT_DB = 6;

function sectionsOf({ points, kind, order }: CurveValues, fs: number): Section[] {
  if (kind === 'biquads') return curveBiquads(points, order, fs);
  const tapsOf = kind === 'linear-phase' ? linearPhaseTaps : minimumPhaseTaps;
  return [{ b: tapsOf(points, order, fs), a: [1] }];
}

function adviceFor({ kind, order }: CurveValues, worstHz: number, fs: number): string {
  const gentler = 'make the curve gentler there';
  if (kind === 'biquads') {
    return order < MAX_BIQUADS_ORDER
      ? `Raise the order, or ${gentler}.`
      : `Fit an FIR of a high order, or ${gentler}.`;
  }
  if (kind === 'linear-phase' && order % 2 === 1 && worstHz > fs / 2 - fs / order) {
    return 'Use an even order, because an odd one has a null at half the sample rate.';
  }
  return order < MAX_FIR_ORDER
    ? 'Raise the order, or fit biquads, which need a far lower order for detail at low frequencies.'
    : `Fit biquads, or ${gentler}.`;
}

function warningsOf(values: CurveValues, error: CurveError, fs: number): Warning[] {
  const warnings: Warning[] = [];
  const warn = (code: string, miss: string, advice: string): void => {
    warnings.push({ code, message: `${miss} ${advice}`, advice });
  };
  if (error.largest > POOR_FIT_DB) {
    warn(
      'poor-fit',
      `The filter is ${formatDb(error.largest, 3)} from the curve at ${formatHz(error.largestAtHz, 3)}.`,
      adviceFor(values, error.largestAtHz, fs),
    );
  }
  if (error.overshoot > OVERSHOOT_DB) {
    warn(
      'peak-beyond-points',
      `Beyond the points, the level rises ${formatDb(error.overshoot, 3)} above the highest of them.`,
      'Add points nearer to 0 Hz and to half the sample rate.',
    );
  }
  return warnings;
}

export const curve: MethodDefinition<CurveValues> = {
  label: 'Fit to a curve',
  group: GROUPS.given,
  tradeOff: 'Follows the levels that you give and is always stable; a higher order fits closer.',
  family: 'IIR or FIR',
  parameters: {
    points: {
      type: 'points',
      label: 'Points',
      hint: 'They are joined by straight lines on a logarithmic frequency axis.',
      longest: MOST_POINTS,
      default: [
        [20, 6],
        [100, 6],
        [500, 0],
        [4000, 0],
        [20_000, -6],
      ],
    },
    kind: {
      type: 'choice',
      label: 'Kind',
      choices: {
        biquads: 'Biquads',
        'minimum-phase': 'Minimum-phase FIR',
        'linear-phase': 'Linear-phase FIR',
      },
      default: 'biquads',
    },
    order: {
      type: 'number',
      label: 'Order',
      min: 1,
      max: MAX_FIR_ORDER,
      isWhole: true,
      default: USUAL_BIQUADS_ORDER,
    },
  },
  // An order that suits biquads is far too low for an FIR.
  adjust({ kind, order }, _fs, before) {
    if (kind === 'biquads') return order > MAX_BIQUADS_ORDER ? { order: USUAL_BIQUADS_ORDER } : {};
    return (before?.kind ?? 'biquads') === 'biquads' ? { order: USUAL_FIR_ORDER } : {};
  },
  check({ kind, order }) {
    if (kind !== 'biquads' || order <= MAX_BIQUADS_ORDER) return;
    throw new DesignError(
      'order',
      `The order of a fit by biquads must be at most ${MAX_BIQUADS_ORDER}. Lower it, or fit an FIR.`,
    );
  },
  handles: ({ points }, fs) => pointHandles(points, fs),
  isSlow: ({ points, kind, order }) =>
    kind === 'biquads' ? order > USUAL_BIQUADS_ORDER || points.length > 64 : order > 256,
  design(values, { fs }) {
    const sections = sectionsOf(values, fs);
    const error = curveError(sections, values.points, fs);
    return {
      sections,
      facts: [
        { name: 'Largest error', value: error.largest, unit: 'dB' },
        { name: 'RMS error', value: error.rms, unit: 'dB' },
        { name: 'Largest error at the points', value: error.largestAtPoints, unit: 'dB' },
        { name: 'RMS error at the points', value: error.rmsAtPoints, unit: 'dB' },
      ],
      warnings: warningsOf(values, error, fs),
    };
  },
};
