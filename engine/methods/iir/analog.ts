import type { Warning } from '../../design/design-error.js';
import type { Section } from '../../design/types.js';
import {
  analogLevelDb,
  analogRoots,
  bilinearOfRoots,
  bilinearRate,
  matchedZOfRoots,
  MAX_ANALOG_ORDER,
} from '../../iir/analog/discretise.js';
import type { AnalogFilter, AnalogRoots } from '../../iir/analog/discretise.js';
import { roundOffWarnings } from '../../iir/round-off.js';
import { warp } from '../../iir/transforms.js';
import { abs } from '../../math/complex.js';
import { isStable } from '../../response/stability.js';
import { checkSections } from '../../sections/check-sections.js';
import { GROUPS } from '../groups.js';
import type { MethodDefinition } from '../types.js';

export interface AnalogValues extends AnalogFilter {
  readonly transform: 'bilinear' | 'matched-z';
  /** Hz. The bilinear transform keeps the response there exactly. */
  readonly prewarp?: number;
}

const ROUND_OFF_ADVICE = 'Choose a sample rate nearer to the frequencies of the poles.';

export const analog: MethodDefinition<AnalogValues> = {
  label: 'Analog H(s)',
  group: GROUPS.given,
  tradeOff: 'Copies a circuit or a controller. The copy is close only well below fs/2.',
  family: 'IIR',
  parameters: {
    numerator: {
      type: 'list',
      label: 'Numerator',
      hint: 'In descending powers of s, with s in rad/s.',
      longest: MAX_ANALOG_ORDER + 1,
      default: [1],
    },
    denominator: {
      type: 'list',
      label: 'Denominator',
      hint: 'For 0.001·s + 1, type 0.001 1.',
      longest: MAX_ANALOG_ORDER + 1,
      default: [0.001, 1],
    },
    transform: {
      type: 'choice',
      label: 'Transform',
      choices: { bilinear: 'Bilinear', 'matched-z': 'Matched z' },
      default: 'bilinear',
    },
    prewarp: {
      type: 'frequency',
      label: 'Pre-warp',
      hint: 'Optional. The response there equals the analog one.',
      isShown: ({ transform }) => transform === 'bilinear',
    },
  },
  // Finding the roots of a long polynomial takes several frames.
  isSlow: ({ numerator, denominator }) => numerator.length + denominator.length > 64,
  design(values, { fs }) {
    const roots = analogRoots(values);
    const { sections, warnings } = (values.transform === 'bilinear' ? bilinear : matchedZ)(
      roots,
      fs,
      values.prewarp,
    );
    const cause = instabilityWarnings(roots, sections, values);
    return {
      sections: checkSections(sections, 'h1'),
      warnings: cause.length > 0 ? cause : warnings,
    };
  },
};

interface Discretised {
  readonly sections: Section[];
  readonly warnings: Warning[];
}

const warning = (code: string, fault: string, advice: string): Warning => ({
  code,
  message: `${fault} ${advice}`,
  advice,
});

function bilinear(roots: AnalogRoots, fs: number, prewarp?: number): Discretised {
  const rate = bilinearRate(fs, prewarp);
  const sections = bilinearOfRoots(roots, rate);
  const levels = roots.poles.map((pole) => {
    const hz = (Math.atan(abs(pole) / rate) * fs) / Math.PI;
    return { hz, db: analogLevelDb(roots, rate * warp(hz, fs)) };
  });
  return { sections, warnings: roundOffWarnings(sections, levels, fs, ROUND_OFF_ADVICE) };
}

function matchedZ(roots: AnalogRoots, fs: number, prewarp?: number): Discretised {
  const warnings: Warning[] = [];
  if ([...roots.zeros, ...roots.poles].some(({ im }) => Math.abs(im) > Math.PI * fs)) {
    warnings.push(
      warning(
        'aliased-root',
        'H(s) has a pole or a zero above fs/2, which the matched z-transform folds to a lower frequency.',
        'Raise the sample rate, or use the bilinear transform.',
      ),
    );
  }
  if (prewarp !== undefined) {
    warnings.push(
      warning(
        'unused-prewarp',
        'The matched z-transform has no pre-warping.',
        'Remove the pre-warp frequency, or use the bilinear transform.',
      ),
    );
  }
  return { sections: matchedZOfRoots(roots, fs), warnings };
}

/** Says why the filter is unstable. It is still built, since an integrator is a fair request. */
function instabilityWarnings(
  { zeros, poles }: AnalogRoots,
  sections: readonly Section[],
  { transform }: AnalogValues,
): Warning[] {
  if (sections.every(isStable)) return [];
  const because = (fault: string, advice: string): Warning[] => [
    warning('analog-unstable', fault, advice),
  ];
  if (poles.some((pole) => pole.re >= -Number.EPSILON * abs(pole))) {
    return because(
      'H(s) itself is not stable: it has a pole on the imaginary axis or to the right of it.',
      'If that is not meant, check the signs and the order of the denominator’s coefficients.',
    );
  }
  if (transform === 'bilinear' && zeros.length > poles.length) {
    return because(
      'H(s) has more zeros than poles, so the bilinear transform puts a pole at fs/2.',
      'Add a pole above the band of interest, or use the matched z-transform.',
    );
  }
  return because(
    'H(s) is stable, but double precision cannot keep its poles inside the unit circle.',
    ROUND_OFF_ADVICE,
  );
}
