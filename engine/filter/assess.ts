import { isPassband, isSpecification, isUserDefined } from '../design/bands.js';
import type { Requirement } from '../design/bands.js';
import { stagesOf } from '../design/chain.js';
import type { Warning } from '../design/design-error.js';
import type { Design, Section } from '../design/types.js';
import { morePrecision, precisionName } from '../fixed/format.js';
import { requirementOfDesign, hasSlackToSpend } from '../methods/methods.js';
import { measureCompliance } from '../response/compliance.js';
import type { Compliance } from '../response/compliance.js';
import { isStable, largestPoleRadius } from '../response/stability.js';
import { formatDb, formatHz, formatNumber } from '../units/format.js';

export interface Assessment {
  readonly stable: boolean;
  readonly compliance: Compliance;
  readonly warnings: readonly Warning[];
}

/**
 * Measures sections against their design, and gives a warning for each shortfall.
 * @param ideal The sections before they were rounded, if they were.
 * @param known The compliance of `sections`, if it has been measured already.
 */
export function assess(
  design: Design,
  sections: readonly Section[],
  ideal?: readonly Section[],
  known?: Compliance,
): Assessment {
  const stable = sections.every(isStable);
  const requirement = requirementOfDesign(design);
  const measured = requirement
    ? (known ?? measureCompliance(sections, requirement, design.fs))
    : { met: true, bands: [] };
  const roundingMisses =
    ideal &&
    requirement &&
    stable &&
    !measured.met &&
    measureCompliance(ideal, requirement, design.fs).met;
  const advice = roundingMisses ? roundingAdvice(design) : undefined;
  const explain = ideal?.every(isStable) ? roundedInstability : instability;
  return {
    stable,
    compliance: stable
      ? measured
      : { met: false, bands: measured.bands.map((band) => ({ ...band, met: false })) },
    warnings: [
      ...(stable ? [] : [explain(design, sections)]),
      ...(requirement ? misses(requirement, measured, advice) : []),
    ],
  };
}

function instability({ h1, implementation }: Design, sections: readonly Section[]): Warning {
  const radius = formatNumber(largestPoleRadius(sections), 7);
  const isExpanded =
    !implementation.biquads &&
    !isUserDefined(h1) &&
    sections.slice(0, stagesOf(h1).length).some((one) => !isStable(one) && one.a.length > 3);
  return {
    code: 'unstable',
    message: isExpanded
      ? `As one section this filter is unstable: rounding moves a pole to radius ${radius}. Use biquads.`
      : `The filter is unstable: a pole lies at radius ${radius}, not inside the unit circle.`,
  };
}

function roundedInstability({ implementation }: Design, sections: readonly Section[]): Warning {
  const radius = formatNumber(largestPoleRadius(sections), 7);
  const hasLongSection = sections.some(({ a }) => a.length > 3);
  return {
    code: 'unstable',
    message:
      `Rounding the coefficients to ${precisionName(implementation)} makes the filter unstable: a pole ` +
      `moves to radius ${radius}. Use ${hasLongSection ? 'biquads or ' : ''}${morePrecision(implementation)}.`,
  };
}

/** A design that touches its limits has no room for any rounding, however fine. */
function roundingAdvice({ h1, implementation }: Design): string {
  const cause = `Rounding the coefficients to ${precisionName(implementation)} causes this.`;
  const precision = morePrecision(implementation);
  if (!isSpecification(h1)) return `${cause} Use ${precision}.`;
  return hasSlackToSpend(h1)
    ? `${cause} The design touches its limits: spend its slack as margin, ` +
        `and use ${precision} if that is not enough.`
    : `${cause} Use ${precision} or a higher order.`;
}

function misses({ bands }: Requirement, compliance: Compliance, advice?: string): Warning[] {
  return compliance.bands.flatMap(({ met, margin, worstAt }, index) => {
    if (met) return [];
    const limit = isPassband(bands[index]) ? 'leaves its ripple limits' : 'misses its attenuation';
    const message = `Band ${index + 1} ${limit} by ${formatDb(-margin, 3)} at ${formatHz(worstAt, 6)}.`;
    return [
      { code: 'band-not-met', message, ...(advice && { message: `${message} ${advice}`, advice }) },
    ];
  });
}
